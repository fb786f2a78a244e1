import type { Day } from '../../shared/dates/calendars.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import type { Protection } from '../../shared/results/protection.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { anonymise } from './anonymise.ts';
import type { ReduceOptions } from './options.ts';
import { protectedPeople } from './protect.ts';

export interface Reduction {
  /** What may be published. */
  readonly tree: Tree;
  readonly protection: Protection;
}

export function reduceTree(tree: Tree, options: ReduceOptions, today: Day): Reduction {
  const genealogy = new Genealogy(tree, options.interpret);
  const reasons = protectedPeople(genealogy, options, today);
  return {
    tree: anonymise(genealogy, (person) => reasons.has(person)),
    protection: {
      schemaVersion: 1,
      people: [...reasons].map(([{ id }, reason]) => ({ id, reason })),
    },
  };
}
