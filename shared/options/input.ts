import { z } from 'zod';
import { ENCODING_NAMES } from '../gedcom/encoding/names.ts';
import { DEFAULT_INPUT } from './input-defaults.ts';

const { spaceAtConc, dropBlankCont, limits } = DEFAULT_INPUT;

const Limits = z.strictObject({
  megabytes: z
    .number()
    .positive()
    .max(2000)
    .default(limits.megabytes)
    .describe('The most GEDCOM text, once unpacked.'),
  lines: z.int().positive().max(200_000_000).default(limits.lines).describe('The most lines.'),
  levels: z.int().min(2).max(1000).default(limits.levels).describe('The deepest nesting of lines.'),
  archiveEntries: z
    .int()
    .positive()
    .default(limits.archiveEntries)
    .describe('The most files in an archive.'),
  archiveMegabytes: z
    .number()
    .positive()
    .default(limits.archiveMegabytes)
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
    .default(spaceAtConc)
    .describe(
      'Puts a space between CONC lines that have none, for programs that split between words.',
    ),
  dropBlankCont: z.boolean().default(dropBlankCont).describe('Drops CONT lines without text.'),
  limits: Limits.prefault({}),
});

export type InputOptions = z.output<typeof InputOptions>;
