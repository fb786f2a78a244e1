import { z } from 'zod';
import { TagPathSchema } from '../../../shared/filter/schema.ts';
import type { TagPath } from '../../../shared/filter/tag-path.ts';
import { lastTagOf, pathsMeantBy } from './data-paths.ts';
import { flag } from './flag.ts';

const Data = z.strictObject({
  drop: z
    .array(TagPathSchema)
    .default([])
    .describe('Tag paths to leave out with all below them, such as NOTE or INDI.EVEN[Military].'),
  keep: z
    .array(TagPathSchema)
    .default([])
    .describe('Exceptions from drop. With EVEN there, EVEN[Military] here keeps only such events.'),
  families: z
    .enum(['full', 'minimal'])
    .default('full')
    .describe('Whether families keep their events, notes and sources, or only their members.'),
  associations: z
    .enum(['none', 'people', 'all'])
    .default('people')
    .describe('Whose ASSO and ALIA links stay: nobody’s, those of people, or of families too.'),
  placeParts: z
    .int()
    .min(0)
    .default(0)
    .describe('Cut every place to this many comma-separated parts; 0 keeps all.'),
  yearsOnly: flag('Cut every date to its year.'),
  logYears: flag('With yearsOnly, list each date that was cut, as it was and as it is.'),
  voidLinks: flag('Keep @VOID@ under HUSB, WIFE and CHIL.', true),
  stamps: flag('Keep the dates on which records were created and changed.'),
  unknownRecords: flag('Keep records of unknown types that nothing points to, such as _PLAC_DEFN.'),
});

export const DataOptions = Data.superRefine((data, context) => {
  for (const message of uselessExceptions(data)) {
    context.addIssue({ code: 'custom', path: ['keep'], message });
  }
});

export type DataOptions = z.output<typeof Data>;

/** Lines that are reached only through others. */
const NEEDS = new Map([
  ['REPO', 'SOUR'],
  ['_LOC', 'PLAC'],
]);

function* uselessExceptions({ drop, keep, associations }: DataOptions): Generator<string> {
  const [dropped, kept] = [drop, keep].map((paths) => paths.flatMap(pathsMeantBy)) as [
    TagPath[],
    TagPath[],
  ];
  const names = (paths: readonly TagPath[], tag: string): boolean =>
    paths.some((path) => path.at(-1)!.tag(tag));
  const everywhere = dropped.filter(([first, second]) => !second && !first!.type && !first!.value);

  for (const path of keep) {
    const tag = lastTagOf(path);
    const needed = NEEDS.get(tag);
    if (needed !== undefined && names(everywhere, needed) && !names(kept, needed)) {
      yield `${path} needs ${needed}, which drop leaves out`;
    } else if (tag.endsWith('ASSO') && associations === 'none') {
      yield `${path} needs associations other than none`;
    } else if (drop.length === 0 || (!tag.includes('*') && !names(dropped, tag))) {
      yield `${path} is no exception, since drop does not name it`;
    }
  }
}
