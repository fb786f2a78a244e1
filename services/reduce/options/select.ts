import { z } from 'zod';
import { FilterSchema } from '../../../shared/filter/schema.ts';
import { flag } from './flag.ts';

export const RELATIVE_GROUPS = [
  'partners',
  'children',
  'parents',
  'siblings',
  'associates',
  'partners-parents',
  'partners-partners',
  'childrens-partners',
  'childrens-partners-parents',
  'childrens-partners-partners',
] as const;

export type RelativeGroup = (typeof RELATIVE_GROUPS)[number];

/** The groups that are relatives of another group, not of the starting people and their lineage. */
export const BUILDS_ON: Partial<Record<RelativeGroup, RelativeGroup>> = {
  'partners-parents': 'partners',
  'partners-partners': 'partners',
  'childrens-partners': 'children',
  'childrens-partners-parents': 'childrens-partners',
  'childrens-partners-partners': 'childrens-partners',
};

const generations = (who: string): z.ZodOptional<z.ZodInt> =>
  z.int().min(0).max(60).optional().describe(`Add this many generations of ${who}; 0 adds all.`);

export const SelectOptions = z
  .strictObject({
    people: FilterSchema.optional().describe('The filter that finds the starting people.'),
    ids: z
      .array(z.string())
      .min(1)
      .optional()
      .describe('The record ids of the starting people. With a filter, a choice among its hits.'),
    ancestors: generations('ancestors'),
    descendants: generations('descendants'),
    line: z
      .enum(['all', 'male', 'female'])
      .default('all')
      .describe('Follow ancestors and descendants only through men, or only through women.'),
    uncertainLineage: flag('Follow uncertain links to ancestors and descendants too.'),
    relatives: z
      .array(z.enum(RELATIVE_GROUPS))
      .default([])
      .describe('The relatives to add to the starting people and their lineage.'),
    relativeLinks: z
      .array(z.enum(['uncertain', 'adopted', 'foster', 'other']))
      .default([])
      .describe('The links beside birth by which parents, children and siblings are added.'),
    exclude: FilterSchema.optional().describe('A filter of people who are left out in the end.'),
    oneMemberFamilies: flag('Keep a family that is left with one member, as a bare link.'),
    strict: flag('Fail on a repeated record id or on a family link that only one side states.'),
  })
  .superRefine((select, context) => {
    const fault = (key: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [key], message });

    const hasLineage = select.ancestors !== undefined || select.descendants !== undefined;
    const addsPeople = hasLineage || select.relatives.length > 0;
    if (addsPeople && select.people === undefined && select.ids === undefined) {
      fault('people', 'or ids must say whose ancestors, descendants or relatives are added');
    }
    if (!hasLineage && select.line !== 'all') fault('line', 'needs ancestors or descendants');
    for (const group of select.relatives) {
      const base = BUILDS_ON[group];
      if (base && !select.relatives.includes(base)) fault('relatives', `${group} needs ${base}`);
    }
  });

export type SelectOptions = z.output<typeof SelectOptions>;

/** Whether the options ask for a part of the tree. */
export function selectsPart({ people, ids, exclude }: SelectOptions): boolean {
  return (people ?? ids ?? exclude) !== undefined;
}
