import { z } from 'zod';
import { InterpretationOptions } from './interpretation.ts';
import { OutputOptions } from './output.ts';

/**
 * The options that several services read. Each service extends them with its own section and
 * passes over the sections of the others.
 */
export const CommonOptions = z.object({
  interpret: InterpretationOptions.prefault({}),
  output: OutputOptions.prefault({}),
});

export type CommonOptions = z.output<typeof CommonOptions>;
