import { z } from 'zod';
import { MAX_PATTERN_LENGTH } from '../../../shared/filter/wildcard.ts';
import { toggle } from '../toggle.ts';
import { INDEX_TITLES, type IndexName } from './labels.ts';

const Name = z.enum(Object.keys(INDEX_TITLES.texts) as IndexName[]);

export const INDEX_FORMS = ['plain', 'grouped', 'short', 'navigation'] as const;

export type IndexForm = (typeof INDEX_FORMS)[number];

export function patterns(description: string): z.ZodDefault<z.ZodArray<z.ZodString>> {
  return z.array(z.string().max(MAX_PATTERN_LENGTH)).default([]).describe(description);
}

const Replacement = z.strictObject({
  from: z.string().min(1).describe('The letters, in this case.'),
  to: z.string().describe('What they become.'),
  at: z.enum(['anywhere', 'end', 'interior']).default('anywhere').describe('Where in the name.'),
});

const PhoneticRules = z.strictObject({
  keep: z.array(z.string()).default([]).describe('Whole names that stay as they are.'),
  aliases: z
    .record(z.string(), z.array(z.string()))
    .default({})
    .describe('Main names, each with the names that file under it.'),
  variants: z
    .array(z.array(z.string()))
    .default([])
    .describe('Sets of names, each of which is listed under all the others.'),
  absentVariants: toggle(false, 'Also list the variants that nobody in the tree bears.'),
  shield: z
    .array(Replacement.omit({ to: true }))
    .default([])
    .describe('Fragments that no later step changes.'),
  doubles: z.array(Replacement).default([]).describe('Rules for double letters, applied first.'),
  collapseDoubles: toggle(false, 'Make the remaining double letters single.'),
  replace: z.array(Replacement).default([]).describe('Replacements, applied in order.'),
  strip: z
    .enum(['nothing', 'nonLetters', 'nonLettersAndSpaces'])
    .default('nothing')
    .describe('What is removed at the end.'),
});

export type PhoneticRules = z.output<typeof PhoneticRules>;

export const IndexOptions = z
  .strictObject({
    include: z
      .array(Name)
      .default(['people', 'surnames', 'places', 'occupations'])
      .describe('The indexes to make, in order. An empty one is left out.'),
    forms: z
      .partialRecord(Name, z.enum(INDEX_FORMS))
      .default({})
      .describe(
        'For an index: terms with links, people under each term, the same without repeating the term, or with links to each term.',
      ),
    order: z
      .enum(['name', 'birth', 'death'])
      .default('name')
      .describe('The order of people under a term.'),
    extras: z
      .array(z.enum(['marriedName', 'marriagePlace', 'places', 'id', 'partners']))
      .default([])
      .describe('What each line adds to a name and life span.'),
    columns: z.int().min(1).max(3).default(2).describe('Columns on a page.'),
    linesPerPage: z.int().min(10).default(4000).describe('About how many lines a web page holds.'),

    excludeSurnames: patterns('Surnames that no index lists.'),
    excludePlaces: patterns('Places that no index lists.'),
    alternativeSurnames: toggle(false, 'Also list people under the surnames of their other names.'),
    compoundNames: toggle(false, 'List each part of a compound name by itself.'),
    compoundSeparators: z
      .string()
      .default('-')
      .describe('The characters, beside the space, that part a compound name.'),
    placeParts: z
      .int()
      .min(0)
      .default(0)
      .describe('How many comma-separated parts of a place count; 0 for all.'),
    dropBrackets: toggle(false, 'Leave out text in brackets.'),
    splitAt: z
      .partialRecord(z.enum(['places', 'occupations', 'causesOfDeath']), z.string().length(1))
      .default({})
      .describe('A character that parts several values in one text.'),

    phonetic: z
      .union([z.enum(['cologne', 'soundex']), PhoneticRules])
      .default('cologne')
      .describe('How phoneticSurnames groups names: a method, or your own rules.'),
    exportPhoneticKeys: toggle(false, 'Write each surname with its key to phonetic-keys.csv.'),
    anniversaryOrder: z
      .enum(['year', 'event', 'name'])
      .default('year')
      .describe('The order within a day.'),
    home: patterns('The places that count as home for arrivals and departures.'),
    changedSince: z
      .union([z.iso.date(), z.int().min(0)])
      .default(30)
      .describe(
        'The first day that the index of changes covers, or a number of days before today.',
      ),
    showChangeDate: toggle(true, 'The index of changes gives the date of each.'),
  })
  .refine(
    ({ include, home }) =>
      home.length > 0 || !include.some((name) => /^(arrivals|departures)$/.test(name)),
    { path: ['home'], error: 'is needed for arrivals and departures' },
  );

export type IndexOptions = z.output<typeof IndexOptions>;
