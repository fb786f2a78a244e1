import { z } from 'zod';
import { MergeOptions } from '../../shared/merge/options.ts';
import { CommonOptions } from '../../shared/options/common.ts';
import { NormaliseOptions } from '../../shared/text/normalise-options.ts';
import { fold } from '../../shared/text/fold.ts';

const MAX_SEPARATORS = 5;

const Separators = z
  .array(z.string().regex(/^(oo|[^\p{L}\p{N}])$/u, 'must be oo, or one sign or space'))
  .max(MAX_SEPARATORS);

const AliasTable = z.strictObject({
  enabled: z.boolean().default(true).describe('Whether the table is used.'),
  names: z
    .record(z.string(), z.array(z.string()))
    .default({})
    .superRefine((names, context) => {
      const seen = new Set<string>();
      for (const name of Object.entries(names).flat(2)) {
        if (seen.has(fold(name))) context.addIssue(`${name} is in the table twice`);
        seen.add(fold(name));
      }
    })
    .describe('The variants of each main form, such as {"Margarete": ["Greta", "Gretl"]}.'),
});

export type AliasTable = z.output<typeof AliasTable>;

const Criteria = z
  .strictObject({
    compare: z
      .array(z.enum(['surname', 'given-name', 'date', 'place']))
      .refine((list) => new Set(list).size === list.length, 'must name each criterion once')
      .min(2, 'needs at least two of surname, given-name, date and place')
      .default(['surname', 'given-name', 'date'])
      .describe('The criteria, of which none may disagree.'),
    minWithData: z
      .int()
      .min(1)
      .optional()
      .describe('How many criteria need data on both sides; all of them if not set.'),
    sameSex: z.boolean().default(false).describe('Pair only people of the same sex.'),
    phonetics: z
      .enum(['cologne', 'refined-soundex', 'exact'])
      .default('cologne')
      .describe('How words are compared: Cologne phonetics suits German, Soundex English.'),
    stopWords: z
      .array(z.string().regex(/^\S+$/, 'must be a single word'))
      .default([])
      .describe('Words to pass over in surnames and places, such as van and den.'),
    surnameParts: z
      .enum(['all', 'any'])
      .default('all')
      .describe('Whether all parts of a compound surname must agree, or one.'),
    surnameSeparators: Separators.default(['-']).describe('Where compound surnames are split.'),
    placeParts: z
      .enum(['all', 'any'])
      .default('all')
      .describe('Whether all parts of a place must agree, or one.'),
    placeSeparators: Separators.default(['-']).describe('Where places are split.'),
    givenNames: z
      .enum(['same-order', 'any-order', 'all-but-one', 'all-but-one-of-three', 'any'])
      .default('any-order')
      .describe(
        'Which given names must agree. With all-but-one-of-three, one may differ only if two others agree.',
      ),
    days: z.int().min(0).max(36_500).default(10).describe('How many days dates may lie apart.'),
    precision: z
      .enum(['day', 'month', 'year'])
      .default('year')
      .describe('The coarsest date that counts.'),
    qualifiedDates: z
      .boolean()
      .default(true)
      .describe('Whether dates with ABT, BEF, FROM and the like count.'),
    dropDateRemarks: z.boolean().default(false).describe('Pass over text in brackets in dates.'),
    events: z
      .enum(['both', 'birth-then-death', 'birth', 'death'])
      .default('birth-then-death')
      .describe('Whose dates are compared.'),
    missingDateAgrees: z
      .boolean()
      .default(false)
      .describe('With both events: a date that one side lacks counts as agreement.'),
    discardChildDeaths: z
      .boolean()
      .default(false)
      .describe('Discard a pair if one died as a child and the other had a partner.'),
    childAge: z.int().min(8).max(25).default(13).describe('The oldest age that counts as a child.'),
  })
  .refine(({ compare, minWithData = 1 }) => minWithData <= compare.length, {
    path: ['minWithData'],
    error: 'must not exceed the number of criteria',
  });

export type Criteria = z.output<typeof Criteria>;

const Listing = z.strictObject({
  formats: z
    .array(z.enum(['txt', 'html']))
    .default(['txt', 'html'])
    .describe('The readable lists that a job writes beside duplicates.json.'),
  idTag: z.string().optional().describe('A level-1 tag, such as REFN, to show beside each id.'),
  placeLength: z.int().min(0).default(20).describe('Where the page shortens places; 0 for never.'),
  maxPairs: z.int().min(100).max(9999).default(1000).describe('The most pairs on the page.'),
  datesAsWritten: z
    .boolean()
    .default(true)
    .describe('Whether the page shows a date with its qualifier, such as ABT, or without.'),
  notes: z
    .array(z.enum(['free-text-dates', 'repeated-entries', 'discarded']))
    .default(['discarded'])
    .describe('What the text list ends with, besides faults of encoding and dates.'),
});

export type ListingOptions = z.output<typeof Listing>;

const Search = z.strictObject({
  mode: z
    .enum(['probabilistic', 'criteria', 'uid'])
    .default('probabilistic')
    .describe('Weigh all evidence, apply fixed criteria, or pair people who share a UID.'),
  minScore: z.number().min(0.01).max(1).default(0.5).describe('The lowest score that is listed.'),
  normalise: NormaliseOptions.prefault({}).describe('How names and places are evened out first.'),
  givenNameAliases: AliasTable.prefault({}).describe('Given names that count as one.'),
  surnameAliases: AliasTable.prefault({}).describe('Surnames that count as one.'),
  criteria: Criteria.prefault({}).describe('The settings of the criteria mode.'),
  listing: Listing.prefault({}).describe('The readable lists of pairs.'),
});

export const DedupeOptions = CommonOptions.extend({
  dedupe: Search.prefault({}).describe('The search for people who were entered twice.'),
  merge: MergeOptions.prefault({}).describe(
    'How duplicates are merged, or two trees kept in step.',
  ),
});

export type DedupeOptions = z.output<typeof DedupeOptions>;
