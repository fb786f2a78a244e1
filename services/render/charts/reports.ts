import { z } from 'zod';
import { defineLabels } from '../../../shared/language/labels.ts';
import { personOption } from '../person-option.ts';
import { defineReport } from '../report.ts';

export const PEDIGREE_LABELS = defineLabels('pedigree-chart', {
  title: ['Pedigree chart', 'Ahnentafel', 'Arbre d’ascendance', 'Árvore de costados'],
  repeated: ['see no. {number}', 'siehe Nr. {number}', 'voir n° {number}', 'ver n.º {number}'],
});

export const DESCENDANT_CHART_LABELS = defineLabels('descendant-chart', {
  title: ['Descendant chart', 'Nachkommentafel', 'Arbre de descendance', 'Árvore de descendentes'],
  repeated: ['shown elsewhere', 'an anderer Stelle', 'figure ailleurs', 'consta noutro ponto'],
});

export const FAN_LABELS = defineLabels('fan-chart', {
  title: ['Fan chart', 'Fächerdiagramm', 'Éventail d’ascendance', 'Leque de antepassados'],
});

const CHART = {
  audience: 'public',
  formats: ['html', 'svg', 'pdf'],
  defaultFormats: ['html', 'svg', 'pdf'],
} as const;

const generations = (usual: number, most: number): z.ZodDefault<z.ZodInt> =>
  z.int().min(1).max(most).default(usual).describe('How many generations to draw, with the root.');

const BoxOptions = z.strictObject({
  root: personOption('The person whom the chart starts from.'),
  places: z.boolean().default(true).describe('Give places beside the dates.'),
});

const PedigreeOptions = BoxOptions.extend({ generations: generations(5, 40) });

export type PedigreeOptions = z.output<typeof PedigreeOptions>;

export const pedigreeChart = defineReport({
  name: 'pedigree-chart',
  description: "A person's ancestors in boxes, with their Sosa numbers.",
  ...CHART,
  labels: [PEDIGREE_LABELS],
  options: PedigreeOptions,
  build: async (context, options) => [(await import('./pedigree.ts')).pedigree(context, options)],
});

const DescendantOptions = BoxOptions.extend({
  generations: generations(4, 40),
  partners: z.boolean().default(true).describe('Name the partners below each person.'),
});

export type DescendantOptions = z.output<typeof DescendantOptions>;

export const descendantChart = defineReport({
  name: 'descendant-chart',
  description: "A person's descendants in boxes, union by union.",
  ...CHART,
  labels: [DESCENDANT_CHART_LABELS],
  options: DescendantOptions,
  build: async (context, options) => [
    (await import('./descendants.ts')).descendants(context, options),
  ],
});

const FanOptions = z.strictObject({
  root: personOption('The person in the middle.'),
  generations: generations(6, 10),
  angle: z.int().min(180).max(360).default(220).describe('How far the fan opens, in degrees.'),
});

export type FanOptions = z.output<typeof FanOptions>;

export const fanChart = defineReport({
  name: 'fan-chart',
  description: "A person's ancestors in rings, coloured by grandparent.",
  ...CHART,
  labels: [FAN_LABELS],
  options: FanOptions,
  build: async (context, options) => [(await import('./fan.ts')).fan(context, options)],
});
