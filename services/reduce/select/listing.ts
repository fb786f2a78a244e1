import { intervalOf } from '../../../shared/dates/interval.ts';
import type { LifeEvent } from '../../../shared/people/event.ts';
import { lifeSpan } from '../../../shared/people/label.ts';
import type { Person } from '../../../shared/people/person.ts';
import { fold } from '../../../shared/text/fold.ts';
import type { ListOrder } from '../options/list-order.ts';

const dayOf = (event: LifeEvent | undefined): number => {
  const days = intervalOf(event?.date);
  if (!days) return Infinity;
  return Number.isFinite(days.earliest) ? days.earliest : days.latest;
};

const SORT_KEYS: Readonly<Record<string, (person: Person) => string | number>> = {
  surname: ({ name }) => fold(name?.surname ?? ''),
  given: ({ name }) => fold(name?.given ?? ''),
  birth: ({ birthOrBaptism }) => dayOf(birthOrBaptism),
  death: ({ deathOrBurial }) => dayOf(deathOrBurial),
};

/** People without the date come last. */
export function sortPeople(people: Iterable<Person>, order: ListOrder): Person[] {
  const readers = order.split('-').map((key) => SORT_KEYS[key]!);
  const rows = Array.from(people, (person) => ({
    person,
    keys: readers.map((read) => read(person)),
  }));
  rows.sort((a, b) => {
    const at = a.keys.findIndex((key, position) => key !== b.keys[position]);
    return at < 0 ? 0 : a.keys[at]! < b.keys[at]! ? -1 : 1;
  });
  return rows.map(({ person }) => person);
}

/** "Thorne, Ada (1819–1901)". */
export function listLabel(person: Person): string {
  const span = lifeSpan(person);
  return `${person.name?.surname ?? ''}, ${person.name?.given ?? ''}${span === '' ? '' : ` (${span})`}`;
}
