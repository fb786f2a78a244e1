import { z } from 'zod';

/** How GEDCOM files are written. */
export const OutputOptions = z.strictObject({
  lineLength: z
    .int()
    .min(20)
    .max(246)
    .default(246)
    .describe('Characters of text on a GEDCOM 5 line before it continues with CONC.'),
});

export type OutputOptions = z.output<typeof OutputOptions>;
