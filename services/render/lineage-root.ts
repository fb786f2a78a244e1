import { highest } from '../../shared/highest.ts';
import { ancestorsOf, descendantsOf } from '../../shared/kinship/walk.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { Person } from '../../shared/people/person.ts';
import { findPerson } from './person-option.ts';

/** Near relatives are enough to tell a full chart from an empty one, and are quickly counted. */
const NEAR = { generations: 3 };

/**
 * The person that a lineage starts from. If none is chosen and the home person has no relatives
 * in that direction, it is whoever has the most.
 */
export function findRoot(
  genealogy: Genealogy,
  reference: string | undefined,
  lineage: 'ancestors' | 'descendants',
): Person {
  const sizeOf = (person: Person): number =>
    (lineage === 'ancestors' ? ancestorsOf(person, NEAR) : descendantsOf([person], NEAR)).size;
  const root = findPerson(genealogy, reference);
  if (reference !== undefined || sizeOf(root) > 1) return root;
  return highest(genealogy.people, sizeOf) ?? root;
}
