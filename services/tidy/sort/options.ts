import { z } from 'zod';
import { Tag } from '../tag-option.ts';
import { FAMILY_TAGS, hasFixedPlace, PERSON_TAGS } from './tag-lists.ts';

const MovableTag = Tag.refine(
  (tag) => !hasFixedPlace(tag),
  'has a fixed place and cannot be listed',
);

const RecordOrder = z.strictObject({
  byType: z
    .boolean()
    .default(false)
    .describe('Whether records are grouped by type: people, families, notes, sources and so on.'),
  people: z
    .enum(['keep', 'id', 'surname-given-birth', 'surname-birth-given'])
    .default('keep')
    .describe('The order of people.'),
  families: z.enum(['keep', 'id', 'marriage']).default('keep').describe('The order of families.'),
  sources: z.enum(['keep', 'id', 'title']).default('keep').describe('The order of sources.'),
  places: z.enum(['keep', 'id', 'name']).default('keep').describe('The order of _LOC records.'),
  others: z
    .enum(['keep', 'id'])
    .default('keep')
    .describe('The order of notes, repositories and media.'),
});

export const SortOptions = z.strictObject({
  events: z
    .boolean()
    .default(true)
    .describe('Whether repeats of an event or attribute are ordered by date.'),
  unions: z
    .boolean()
    .default(true)
    .describe('Whether a person’s families are ordered by marriage date.'),
  children: z
    .boolean()
    .default(true)
    .describe('Whether a family’s children are ordered by birth date.'),
  undated: z
    .enum(['first', 'last'])
    .default('first')
    .describe('Where undated children, families and people go.'),
  baptismForBirth: z
    .boolean()
    .default(true)
    .describe('Whether a baptism stands in for a missing birth date.'),
  preferSortDate: z.boolean().default(true).describe('Whether SDATE counts instead of DATE.'),
  tags: z
    .enum(['keep', 'listed', 'as-found'])
    .default('keep')
    .describe(
      'The order of the tags in a record: by the lists, or by their first use in the file.',
    ),
  personTags: z
    .array(MovableTag)
    .default(PERSON_TAGS)
    .describe('The order of tags between a person’s names and family links.'),
  familyTags: z
    .array(MovableTag)
    .default(FAMILY_TAGS)
    .describe('The order of tags after a family’s members.'),
  subtags: z
    .boolean()
    .default(false)
    .describe('Whether the tags below names, events and attributes are ordered.'),
  subtagsOf: z
    .array(MovableTag.refine((tag) => tag !== 'ADDR', 'keeps the order of its parts'))
    .default([])
    .describe('More level-1 tags whose subtags are ordered like an event’s.'),
  records: RecordOrder.prefault({}),
  trimSpaces: z
    .boolean()
    .default(false)
    .describe('Whether spaces at the end of a line of text are dropped.'),
  dropEmptyLines: z
    .boolean()
    .default(false)
    .describe('Whether empty continuation lines are dropped.'),
});

export type SortOptions = z.output<typeof SortOptions>;
