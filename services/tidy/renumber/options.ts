import { z } from 'zod';
import { ID_LETTERS, RECORD_TYPES } from '../records.ts';

const RecordType = z.enum(RECORD_TYPES);

export const RenumberOptions = z
  .strictObject({
    types: z
      .array(RecordType)
      .default(RECORD_TYPES)
      .describe('The types of record that get new ids. NOTE covers SNOTE.'),
    prefixes: z
      .partialRecord(RecordType, z.string().regex(/^[A-Z]$/, 'must be one capital letter'))
      .default({})
      .describe('The letter that the ids of a type start with, instead of I, F, N, S, R, L and M.'),
    starts: z
      .partialRecord(RecordType, z.int().min(0).max(1e12))
      .default({})
      .describe('The first number of a type, instead of 1.'),
    people: z
      .enum(['file', 'surname-given-date', 'date-surname-given', 'refn'])
      .default('file')
      .describe(
        'The order in which people are numbered; refn takes each person’s REFN as the number.',
      ),
    dateOf: z
      .array(z.enum(['BIRT', 'CHR', 'BAPM', 'DEAT', 'BURI']))
      .min(1)
      .default(['BIRT', 'CHR', 'BAPM'])
      .describe('The events whose date orders people; the first that has one counts.'),
    undated: z
      .enum(['first', 'last'])
      .default('first')
      .describe('Where people without such a date go.'),
    logGaps: z
      .boolean()
      .default(false)
      .describe('Whether the numbers that no REFN uses are logged.'),
    orderPeople: z
      .boolean()
      .default(false)
      .describe('Whether people are written in the order of their new ids.'),
    missingRecords: z
      .enum(['continue', 'stop'])
      .default('continue')
      .describe(
        'What a pointer to a missing record does. On continuing, its id gets the ending _OR.',
      ),
  })
  .refine(
    ({ types, prefixes }) =>
      new Set(types.map((type) => prefixes[type] ?? ID_LETTERS[type])).size === new Set(types).size,
    { path: ['prefixes'], error: 'must differ from type to type' },
  );

export type RenumberOptions = z.output<typeof RenumberOptions>;
