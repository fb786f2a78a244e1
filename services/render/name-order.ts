import type { Collation } from '../../shared/language/collation.ts';
import { surnameOf } from '../../shared/language/wording.ts';
import type { Person } from '../../shared/people/person.ts';
import { sortDay } from './entries/kin-order.ts';

/** People by surname, given names and birth. */
export function inNameOrder(people: readonly Person[], collation: Collation): Person[] {
  const surnames = collation.ranks(people.map(({ name }) => surnameOf(name)));
  const givenNames = collation.ranks(people.map(({ name }) => name?.given ?? ''));
  return people
    .map((person) => ({
      person,
      rank:
        surnames.get(surnameOf(person.name))! * givenNames.size +
        givenNames.get(person.name?.given ?? '')!,
      day: sortDay(person.birthOrBaptism) ?? 0,
    }))
    .sort((a, b) => a.rank - b.rank || a.day - b.day)
    .map(({ person }) => person);
}
