import type { z } from 'zod';
import { CommonOptions } from '../../shared/options/common.ts';
import { InputOptions } from '../../shared/options/input.ts';

export const ParseOptions = CommonOptions.extend({ input: InputOptions.prefault({}) });

export type ParseOptions = z.output<typeof ParseOptions>;
