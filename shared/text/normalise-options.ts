import { z } from 'zod';

const characters = (where: string): z.ZodDefault<z.ZodString> =>
  z.string().default('').describe(`Characters to pass over in ${where}.`);

/** How names and places are evened out before they are checked or compared. */
export const NormaliseOptions = z.strictObject({
  stripFromGivenNames: characters('given names'),
  stripFromSurnames: characters('surnames'),
  stripFromPlaces: characters('places'),
  placeholders: z
    .array(z.string())
    .default([
      ...['N.N.', 'N. N.', 'NN', '?', '??', '???', '...', '-', '--', '---', '_____'],
      ...['unknown', '(unknown)', 'unbekannt', 'inconnu', 'inconnue', 'desconhecido'],
    ])
    .describe('Names and places that count as absent, in any letter case.'),
  numerals: z
    .enum(['keep', 'arabic', 'drop'])
    .default('arabic')
    .describe('What becomes of a Roman or Arabic numeral after a given name.'),
  placeParts: z
    .int()
    .min(0)
    .default(0)
    .describe('How many parts of a place count, from the smallest; 0 for all.'),
});

export type NormaliseOptions = z.output<typeof NormaliseOptions>;
