import { describeRelationship } from '../../../shared/kinship/describe.ts';
import type { Relationship } from '../../../shared/kinship/relationship.ts';
import type { Wording } from '../../../shared/language/wording.ts';
import type { Person } from '../../../shared/people/person.ts';

/** A relationship in the output language. The label `value.KIN.<term>` replaces a term. */
export function kinWords(wording: Wording, relationship: Pick<Relationship, 'steps'>): string {
  return describeRelationship(relationship, wording.language, (term) => wording.value('KIN', term));
}

/** What an ancestor is called who lies `up` generations back, or a descendant `down` forward. */
export function linealWords(wording: Wording, person: Person, up: number, down = 0): string {
  if (up + down === 0) return '';
  return kinWords(wording, { steps: [{ kind: 'blood', up, down, half: false, person }] });
}
