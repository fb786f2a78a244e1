import { z } from 'zod';
import { FilterSchema } from '../../../shared/filter/schema.ts';
import { peopleOption, personOption } from '../person-option.ts';
import { defineReport } from '../report.ts';
import {
  ANCESTOR_MAP_LABELS,
  DESCENDANT_MAP_LABELS,
  MAP_LABELS,
  PLACE_LABELS,
  PLACE_UPDATE_LABELS,
} from './labels.ts';

const IndexOptions = z.strictObject({
  order: z
    .enum(['smallest-first', 'largest-first'])
    .default('smallest-first')
    .describe('Sort by town, or by country and so on down.'),
  events: z.boolean().default(true).describe("List each place's events, and each person's places."),
});

export type IndexOptions = z.output<typeof IndexOptions>;

export const places = defineReport({
  name: 'places',
  description: 'An index of places with their levels, coordinates and events.',
  audience: 'public',
  labels: [PLACE_LABELS],
  formats: ['html', 'pdf', 'docx', 'csv', 'tsv', 'xlsx'],
  defaultFormats: ['html', 'csv'],
  options: IndexOptions,
  build: async (context, options) => [
    await (await import('./index-document.ts')).placeIndex(context, options),
  ],
});

const UpdateOptions = z.strictObject({
  form: z
    .array(z.string().regex(/^[^,]*$/, 'must not hold a comma'))
    .min(1)
    .optional()
    .describe('Convert to these levels, smallest first. One that the old form lacks starts empty.'),
  spaced: z.boolean().default(false).describe('Write converted places with a space after commas.'),
  coordinates: z
    .array(z.enum(['table', 'file', 'guess']))
    .default(['table'])
    .describe(
      "Where missing coordinates may come from: your table, other uses of the place in the file, the gazetteer's guess of a town.",
    ),
  gov: z
    .boolean()
    .default(false)
    .describe("Add your table's GOV ids as _GOV where they are missing."),
});

export type UpdateOptions = z.output<typeof UpdateOptions>;

export const placeUpdate = defineReport({
  name: 'place-update',
  description:
    'A copy of the tree with coordinates added or places converted, and what is left to do.',
  audience: 'private',
  needsEveryLine: true,
  labels: [PLACE_UPDATE_LABELS, PLACE_LABELS],
  formats: ['html', 'pdf', 'csv', 'tsv', 'xlsx'],
  defaultFormats: ['html', 'csv'],
  options: UpdateOptions,
  build: async (context, options) =>
    (await import('./update-document.ts')).placeUpdate(context, options),
});

const MAP = {
  audience: 'public',
  formats: ['html', 'pdf', 'svg', 'tsv', 'csv', 'xlsx'],
  defaultFormats: ['html', 'tsv'],
} as const;

const MapOptions = z.strictObject({
  people: FilterSchema.optional().describe('Show only the people who match this filter.'),
  events: z
    .array(z.string().toUpperCase())
    .default([])
    .describe('The tags of the events to show, such as BIRT. Empty: all.'),
  exports: z
    .array(z.enum(['geojson', 'kml']))
    .default(['geojson', 'kml'])
    .describe('Files for other mapping programs.'),
});

export type MapOptions = z.output<typeof MapOptions>;

const LineageMapOptions = MapOptions.extend({
  generations: z.int().min(0).default(0).describe('How many generations from the root; 0 is all.'),
  moves: z.boolean().default(true).describe("Draw a line from a parent's birthplace to a child's."),
});

const maps = (): Promise<typeof import('./maps.ts')> => import('./maps.ts');

export const map = defineReport({
  name: 'map',
  description: 'A map of all events, with a time slider.',
  ...MAP,
  labels: [MAP_LABELS, PLACE_LABELS],
  options: MapOptions,
  build: async (context, options) => (await maps()).mapOfEveryone(context, options),
});

const AncestorMapOptions = LineageMapOptions.extend({
  root: personOption('The person whose ancestors are shown.'),
});

export type AncestorMapOptions = z.output<typeof AncestorMapOptions>;

export const ancestorMap = defineReport({
  name: 'ancestor-map',
  description: "Where a person's ancestors came from.",
  ...MAP,
  labels: [ANCESTOR_MAP_LABELS, MAP_LABELS, PLACE_LABELS],
  options: AncestorMapOptions,
  build: async (context, options) => (await maps()).mapOfAncestors(context, options),
});

const DescendantMapOptions = LineageMapOptions.extend({
  root: personOption('The person whose descendants are shown.'),
  group: peopleOption('Several people whose descendants are shown together.'),
});

export type DescendantMapOptions = z.output<typeof DescendantMapOptions>;

export const descendantMap = defineReport({
  name: 'descendant-map',
  description: 'Where the descendants of a person or a group went.',
  ...MAP,
  labels: [DESCENDANT_MAP_LABELS, MAP_LABELS, PLACE_LABELS],
  options: DescendantMapOptions,
  build: async (context, options) => (await maps()).mapOfDescendants(context, options),
});
