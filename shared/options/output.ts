import { z } from 'zod';
import { ENCODING_NAMES } from '../gedcom/encoding/names.ts';

/** How GEDCOM files are written. */
export const OutputOptions = z.strictObject({
  encoding: z
    .enum([...ENCODING_NAMES, 'input'])
    .default('UTF-8')
    .describe(
      'The encoding of GEDCOM 5 files; `input` keeps that of the upload. GEDCOM 7 is always UTF-8.',
    ),
  unencodable: z
    .enum(['refuse', 'replace'])
    .default('refuse')
    .describe(
      'What happens if the encoding lacks a character: an error, or a question mark in its place.',
    ),
  lineEnd: z.enum(['lf', 'crlf']).default('lf').describe('The end of each line.'),
  lineLength: z
    .int()
    .min(20)
    .max(246)
    .default(246)
    .describe('Characters of text on a GEDCOM 5 line before it continues with CONC.'),
});

export type OutputOptions = z.output<typeof OutputOptions>;
