import { z } from 'zod';
import { ContentOptions } from '../entries/options.ts';
import { personOption } from '../person-option.ts';
import { toggle } from '../toggle.ts';

const ListOptions = ContentOptions.extend({
  root: personOption('The person to start from.'),
  generations: z
    .int()
    .min(0)
    .max(60)
    .default(0)
    .describe('How many generations beyond the root; 0 for all.'),
  sort: z
    .enum(['number', 'surname'])
    .default('number')
    .describe('By number, or by surname and then number.'),
  partners: toggle(true, 'Show partnerships.'),
  children: toggle(true, 'List children.'),
  childrenFirst: toggle(true, 'List all children before the partners, instead of below each.'),
}).refine(({ volumes, sort }) => volumes.length === 0 || sort === 'surname', {
  path: ['volumes'],
  error: 'needs entries that are sorted by surname',
});

export const AncestorOptions = ListOptions.safeExtend({
  children: toggle(false, 'List children.'),
  siblings: toggle(false, "Name the root's brothers and sisters."),
  repeats: z
    .enum(['link', 'count', 'all'])
    .default('link')
    .describe(
      'An ancestor with several numbers: a link where a line joins, a count in one entry, or an entry for each.',
    ),
});

export const EndOfLineOptions = AncestorOptions.safeExtend({
  oneParentUnknown: toggle(false, 'Also list ancestors who lack only one parent.'),
});

export const DescendantOptions = ListOptions.safeExtend({
  numbering: z
    .enum(['daboville', 'saragossa'])
    .default('daboville')
    .describe(
      'Dotted ranks, with (1.a2) or without (1.2) a letter where there are several partnerships.',
    ),
  byGeneration: toggle(true, 'In number order, finish each generation before the next.'),
});

export const LineageOptions = ListOptions.safeExtend({
  direction: z
    .enum(['ascending', 'descending'])
    .default('ascending')
    .describe('Towards the ancestors or the descendants.'),
  line: z.enum(['fathers', 'mothers']).default('fathers').describe('Through the men or the women.'),
});

export type ListOptions = z.output<typeof ListOptions>;
export type AncestorOptions = z.output<typeof AncestorOptions>;
export type EndOfLineOptions = z.output<typeof EndOfLineOptions>;
export type DescendantOptions = z.output<typeof DescendantOptions>;
export type LineageOptions = z.output<typeof LineageOptions>;
