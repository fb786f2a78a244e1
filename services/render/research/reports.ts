import { z } from 'zod';
import { personOption } from '../person-option.ts';
import { defineReport } from '../report.ts';
import {
  DATE_PROBLEM_LABELS,
  LINE_LABELS,
  OUTSIDE_MARRIAGE_LABELS,
  PARENT_AGE_LABELS,
  RELATIONSHIP_LABELS,
  RESEARCH_LABELS,
} from './labels.ts';

const LIST_FORMATS = {
  formats: ['html', 'pdf', 'docx', 'csv', 'tsv', 'xlsx'],
  defaultFormats: ['html', 'pdf', 'csv', 'xlsx'],
} as const;

const LineOptions = z.strictObject({
  root: personOption('The person whom the lines start from.'),
  line: z
    .enum(['paternal', 'maternal', 'most-distant'])
    .optional()
    .describe('Which line to follow. Unset: the one to the chosen ancestor, else the paternal.'),
  to: personOption('The ancestor whom the line leads to.'),
  deepestGenerations: z
    .int()
    .min(1)
    .default(1)
    .describe(
      'For most-distant: a line counts if it ends in this many of the deepest generations.',
    ),
});

export type LineOptions = z.output<typeof LineOptions>;

export const lines = defineReport({
  name: 'lines',
  description: 'The paternal or maternal line, or the lines to a chosen or the remotest ancestors.',
  audience: 'public',
  labels: [LINE_LABELS, RESEARCH_LABELS],
  ...LIST_FORMATS,
  options: LineOptions,
  build: async (context, options) => (await import('./lines.ts')).lineDocuments(context, options),
});

const RelationshipOptions = z.strictObject({
  root: personOption('The first person.'),
  to: personOption('The person whose relationship to the first is wanted.'),
  limit: z
    .int()
    .min(1)
    .max(100)
    .default(5)
    .describe('The most relationships to show, nearest first.'),
});

export type RelationshipOptions = z.output<typeof RelationshipOptions>;

export const relationship = defineReport({
  name: 'relationship',
  description: 'How two people are related, in words and step by step.',
  audience: 'private',
  labels: [RELATIONSHIP_LABELS, RESEARCH_LABELS],
  ...LIST_FORMATS,
  options: RelationshipOptions,
  build: async (context, options) => [
    (await import('./relationship.ts')).relationshipDocument(context, options),
  ],
});

const OutsideMarriageOptions = z.strictObject({
  placeholders: z
    .array(
      z
        .strictObject({
          surname: z.string().optional().describe('Unset: any surname.'),
          given: z.string().optional().describe('Unset: any given name.'),
        })
        .refine(({ surname, given }) => (surname ?? given) !== undefined, {
          error: 'needs a surname, a given name or both',
        }),
    )
    .default([])
    .describe('Names that stand for an unknown father, such as {"surname": "Unknown"}.'),
  withoutParents: z
    .boolean()
    .default(false)
    .describe("Also list people who are nobody's child in the tree."),
});

export type OutsideMarriageOptions = z.output<typeof OutsideMarriageOptions>;

export const outsideMarriage = defineReport({
  name: 'outside-marriage',
  description: 'Children who may have been born outside marriage.',
  audience: 'private',
  labels: [OUTSIDE_MARRIAGE_LABELS, RESEARCH_LABELS],
  ...LIST_FORMATS,
  options: OutsideMarriageOptions,
  build: async (context, options) => [
    (await import('./outside-marriage.ts')).outsideMarriageDocument(context, options),
  ],
});

const DATED_EVENTS = ['birth', 'death', 'marriage', 'separation'] as const;

const DateProblemOptions = z.strictObject({
  events: z
    .array(z.enum(DATED_EVENTS))
    .min(1)
    .default([...DATED_EVENTS])
    .describe('The events whose dates are checked.'),
  otherCalendars: z.boolean().default(false).describe('Also list valid non-Gregorian dates.'),
  nonStandard: z
    .boolean()
    .default(false)
    .describe('Also list dates that are understood but not standard, such as 4.7.1850.'),
  deadTexts: z
    .array(z.string())
    .default(['DECEASED', 'DEAD'])
    .describe('Texts that mean "dead, date unknown" and are no problem as a date of death.'),
  bothSpouses: z.boolean().default(false).describe("List a couple's date under each spouse."),
});

export type DateProblemOptions = z.output<typeof DateProblemOptions>;

export const dateProblems = defineReport({
  name: 'date-problems',
  description: 'Dates of births, deaths, marriages and separations that are malformed.',
  audience: 'private',
  labels: [DATE_PROBLEM_LABELS, RESEARCH_LABELS],
  ...LIST_FORMATS,
  options: DateProblemOptions,
  build: async (context, options) => [
    (await import('./date-problems.ts')).dateProblemDocument(context, options),
  ],
});

const ParentAgeOptions = z.strictObject({
  root: personOption('The person to start from, who is generation 0.'),
  lineage: z.enum(['ancestors', 'descendants']).default('ancestors').describe('Which way to go.'),
  through: z
    .enum(['fathers', 'mothers', 'both'])
    .default('both')
    .describe('Which parents the walk through the ancestors follows.'),
  generations: z.int().min(0).default(0).describe('How many generations to go; 0 is all.'),
  includeRoot: z.boolean().default(true).describe("Include the births of the root's own children."),
  children: z
    .enum(['all', 'first', 'last'])
    .default('all')
    .describe("Which of a couple's children."),
  parents: z.enum(['father', 'mother', 'both']).default('both').describe('Whose age to give.'),
  ids: z.boolean().default(false).describe('Give record ids after the names.'),
  generationNumbers: z.boolean().default(true).describe("Give the parents' generation."),
});

export type ParentAgeOptions = z.output<typeof ParentAgeOptions>;

export const parentAges = defineReport({
  name: 'parent-ages',
  description: "The parents' ages at each birth, among a person's ancestors or descendants.",
  audience: 'private',
  labels: [PARENT_AGE_LABELS, RESEARCH_LABELS],
  ...LIST_FORMATS,
  defaultFormats: ['html', 'pdf', 'tsv', 'xlsx'],
  options: ParentAgeOptions,
  build: async (context, options) => [
    (await import('./parent-ages.ts')).parentAgeDocument(context, options),
  ],
});
