import { z } from 'zod';
import { ENCODING_NAMES } from '../gedcom/encoding/names.ts';

const Limits = z.strictObject({
  megabytes: z
    .number()
    .positive()
    .max(2000)
    .default(1000)
    .describe('The most GEDCOM text, once unpacked.'),
  lines: z.int().positive().max(200_000_000).default(60_000_000).describe('The most lines.'),
  levels: z.int().min(2).max(1000).default(250).describe('The deepest nesting of lines.'),
  archiveEntries: z.int().positive().default(50_000).describe('The most files in an archive.'),
  archiveMegabytes: z
    .number()
    .positive()
    .default(8000)
    .describe('The most that an archive may unpack to, media included.'),
});

/** How an upload is read. */
export const InputOptions = z.strictObject({
  encoding: z
    .enum(ENCODING_NAMES)
    .optional()
    .describe('Reads the file in this encoding, whatever it declares or looks like.'),
  spaceAtConc: z
    .boolean()
    .default(false)
    .describe(
      'Puts a space between CONC lines that have none, for programs that split between words.',
    ),
  dropBlankCont: z.boolean().default(false).describe('Drops CONT lines without text.'),
  limits: Limits.prefault({}),
});

export type InputOptions = z.output<typeof InputOptions>;

export const DEFAULT_INPUT: InputOptions = InputOptions.parse({});
