import { foldedWords } from '../text/fold.ts';
import type { Person } from './person.ts';

/** Names a person by their data, so that the name outlasts an export with other ids. */
export function identityOf(person: Person): string {
  const { name, birthOrBaptism: birth, deathOrBurial: death } = person;
  return [
    name?.surname,
    name?.given,
    birth?.date?.text,
    birth?.place,
    death?.date?.text,
    death?.place,
  ]
    .map((part) => foldedWords(part ?? '').join(' '))
    .join(';');
}
