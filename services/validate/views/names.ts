import type { PersonName } from '../../../shared/people/name.ts';
import type { Person } from '../../../shared/people/person.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { RuleContext } from '../context.ts';

/** One NAME line, with its given names and surname normalised. */
export interface CheckedName {
  readonly person: Person;
  readonly node: NodeRef;
  readonly written: PersonName;
  readonly given: string;
  readonly surname: string;
}

export function names({ genealogy, normalise }: RuleContext): CheckedName[] {
  const all: CheckedName[] = [];
  for (const person of genealogy.people) {
    for (const written of person.names) {
      const given = normalise.given(written.given);
      all.push({
        person,
        node: written.node,
        written,
        given,
        surname: normalise.surname(written.surname),
      });
    }
  }
  return all;
}
