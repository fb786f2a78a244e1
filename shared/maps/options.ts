import { z } from 'zod';

export const PlaceRow = z
  .strictObject({
    place: z.string().min(1).describe('The place as the tree writes it.'),
    latitude: z.number().min(-90).max(90).optional().describe('Degrees; south is negative.'),
    longitude: z.number().min(-180).max(180).optional().describe('Degrees; west is negative.'),
    gov: z.string().optional().describe('Its id in the GOV historical gazetteer.'),
  })
  .refine((row) => (row.latitude === undefined) === (row.longitude === undefined), {
    error: 'needs both latitude and longitude, or neither',
  });

export type PlaceRow = z.output<typeof PlaceRow>;

/** The command line reads such a file and puts its rows in its place before it checks the options. */
export const PlaceTableFile = z.strictObject({
  file: z.string().describe('A CSV or TSV file, relative to the options file. Command line only.'),
  encoding: z.string().optional().describe('Its code page, such as windows-1250, if not Unicode.'),
});

const PlaceTableText = z.strictObject({
  text: z.string().describe('The content of a CSV or TSV file.'),
});

/** Where coordinates come from for the places that have none in the tree. */
export const PlaceOptions = z.strictObject({
  table: z
    .union([z.array(PlaceRow), PlaceTableText, PlaceTableFile])
    .refine((table) => !('file' in table), {
      error: 'names a file, which only the command line can read; send its content as {"text": …}',
    })
    .default([])
    .describe('Your own table of places, coordinates and GOV ids: rows, a text or a file.'),
  gazetteer: z
    .boolean()
    .default(true)
    .describe('Guess the remaining coordinates from the built-in gazetteer, marked as guesses.'),
});

export type PlaceOptions = z.output<typeof PlaceOptions>;
