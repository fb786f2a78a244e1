import { z } from 'zod';
import { LANGUAGES } from '../language/language.ts';
import { InterpretationOptions } from './interpretation.ts';
import { OutputOptions } from './output.ts';

/**
 * The options that several services read. Each service extends them with its own section and
 * passes over the sections of the others.
 */
export const CommonOptions = z.object({
  language: z.enum(LANGUAGES).default('en').describe('The language of findings and reports.'),
  interpret: InterpretationOptions.prefault({}),
  output: OutputOptions.prefault({}),
});

export type CommonOptions = z.output<typeof CommonOptions>;
