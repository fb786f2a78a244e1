import { z } from 'zod';
import { MAX_PATTERN_LENGTH } from '../filter/wildcard.ts';

/** The tables of each section, in the order in which they appear. */
export const SECTIONS = {
  overview: ['summary', 'events', 'generations'],
  births: ['birth-months', 'mother-ages', 'father-ages', 'children-per-person', 'multiple-births'],
  names: ['male-names', 'female-names', 'name-counts', 'surnames'],
  marriages: [
    'marriage-ages',
    'groom-ages',
    'bride-ages',
    'age-differences',
    'marriage-months',
    'marriage-weekdays',
    'first-births',
    'children-per-couple',
    'unions',
    'spouse-origins',
  ],
  deaths: [
    'mortality',
    'infant-mortality',
    'child-mortality',
    'maternal-mortality',
    'death-months',
    'oldest',
    'causes',
  ],
  society: ['occupations', 'religions', 'emigration', 'register-gaps'],
} as const;

export type SectionName = keyof typeof SECTIONS;
export type StatisticName = (typeof SECTIONS)[SectionName][number];

export const STATISTIC_NAMES: readonly StatisticName[] = Object.values(SECTIONS).flat();

export const ILLEGITIMACY = ['one-parent', 'mother-only', 'before-wedding', 'unmarried'] as const;

const between = (least: number, most: number, usual: number): z.ZodDefault<z.ZodInt> =>
  z.int().min(least).max(most).default(usual);

const DecadeStep = z.literal([5, 10, 15, 20]).default(10).describe('Years in each band.');

const SCOPE = {
  from: z.int().describe('The first year that counts.'),
  to: z.int().describe('The last year that counts.'),
  interval: z.int().min(0).describe('Years in each period; 0 chooses a width that suits the data.'),
  top: z.int().min(1).max(1000).describe('How many entries a ranking has.'),
  homeOnly: z.boolean().describe('Count only what happened in the home places.'),
  counts: z.boolean().describe('Give counts instead of percentages.'),
  totals: z.boolean().describe('End tables with a row for all periods. Data files never have it.'),
  hideEmpty: z.boolean().describe('Leave out periods without data. Leading ones always are.'),
};

const ageBands = (oldest: number): z.ZodPrefault<z.ZodType<AgeBands, Partial<AgeBands>>> =>
  z
    .strictObject({
      from: between(10, 40, 20).describe('Where the first band starts. Younger people join it.'),
      to: between(40, oldest, 50).describe('Where the band for all older people starts.'),
      step: DecadeStep,
    })
    .prefault({});

export interface AgeBands {
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

export interface Steps {
  readonly limit: number;
  readonly step: number;
}

const steps = (
  unit: string,
  limit: z.ZodDefault<z.ZodInt>,
  step: z.ZodDefault<z.ZodType<number, number>>,
): z.ZodPrefault<z.ZodType<Steps, Partial<Steps>>> =>
  z
    .strictObject({
      limit: limit.describe(`Where the bands end, in ${unit}. It is rounded up to a whole step.`),
      step: step.describe(`The width of a band, in ${unit}.`),
    })
    .prefault({});

export const StatisticsOptions = z.strictObject({
  tables: z
    .array(z.enum(STATISTIC_NAMES))
    .default([...STATISTIC_NAMES])
    .describe('The tables to make. One without data is left out.'),
  from: SCOPE.from.optional(),
  to: SCOPE.to.optional(),
  interval: SCOPE.interval.default(0),
  top: SCOPE.top.default(10),
  homeOnly: SCOPE.homeOnly.default(false),
  counts: SCOPE.counts.default(false),
  totals: SCOPE.totals.default(true),
  hideEmpty: SCOPE.hideEmpty.default(false),
  overrides: z
    .partialRecord(z.enum(STATISTIC_NAMES), z.strictObject(SCOPE).partial())
    .default({})
    .describe('The eight settings above, for single tables by name.'),
  homePlaces: z
    .array(z.string().max(MAX_PATTERN_LENGTH))
    .default([])
    .describe('Patterns for the home places. One must match a place or one of its levels.'),
  approximateRecords: z
    .boolean()
    .default(false)
    .describe('Let ABT, CAL, EST and INT dates count for multiple births and the oldest people.'),
  presumeDeadAfter: z
    .int()
    .min(50)
    .max(150)
    .optional()
    .describe('In the summary, count as dead those born more than this many years ago.'),
  illegitimate: z
    .array(z.enum(ILLEGITIMACY))
    .default([])
    .describe('Add a column of births outside marriage, recognised in these ways.'),
  generationsApart: between(1, 100, 20).describe('Later generations are pooled in one row.'),
  multipleBirthDeaths: z.boolean().default(false).describe('Give the deaths of twins as well.'),
  rankings: z
    .strictObject({
      minCount: z.int().min(1).default(1).describe('Leave out what occurs less often in a period.'),
      minLetters: between(1, 3, 2).describe('Leave out shorter names, such as initials.'),
      stopWords: z.array(z.string()).default([]).describe('Words that are passed over.'),
      stopCharacters: z.string().default('?"()[]').describe('Characters that are passed over.'),
    })
    .prefault({})
    .describe('The rankings of names, occupations, religions, causes and places.'),
  parentAges: ageBands(80).describe('Bands for the age at the first child.'),
  marriageAges: ageBands(100).describe('Bands for the age at marriage.'),
  ageDifferences: steps('years', between(10, 30, 20), between(1, 5, 2)).describe(
    'Bands for the difference in age between spouses.',
  ),
  firstBirths: steps('months', between(12, 36, 12), between(1, 3, 1)).describe(
    'Bands for the time from the wedding to the first birth.',
  ),
  infantMortality: steps('months', between(6, 18, 12), between(1, 3, 1)).describe(
    'Bands for the deaths of infants.',
  ),
  maternalMortality: steps('weeks', between(2, 10, 7), between(1, 2, 1)).describe(
    'Bands for the deaths of mothers after giving birth.',
  ),
  childMortality: steps('years', between(3, 12, 5), between(1, 2, 1)).describe(
    'Bands for the deaths of children.',
  ),
  mortality: steps('years', between(50, 120, 80), DecadeStep).describe(
    'Bands for the age at death.',
  ),
  spouseOrigins: z
    .strictObject({
      require: z
        .enum(['nothing', 'local-partner', 'local-wedding'])
        .default('nothing')
        .describe('What must tie a couple to the home places.'),
      unknown: z.boolean().default(false).describe('Count unknown birthplaces too.'),
    })
    .prefault({})
    .describe('The birthplaces of spouses from outside the home places.'),
  registerGaps: z
    .strictObject({
      minDays: z.int().min(1).default(1825).describe('The shortest span that is a gap.'),
      minEntries: z.int().min(2).default(30).describe('Pass over registers with fewer entries.'),
      pooled: z.boolean().default(false).describe('Take baptisms, burials and marriages together.'),
    })
    .prefault({})
    .describe('Spans without entries in the parish registers.'),
});

export type StatisticsOptions = z.output<typeof StatisticsOptions>;

/** The settings that each table can have of its own. */
export type Scope = Pick<StatisticsOptions, keyof typeof SCOPE>;
