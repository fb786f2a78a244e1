import { addToGroup } from '../../../shared/group-by.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import { uidsOf } from '../../../shared/people/identity.ts';
import type { Person } from '../../../shared/people/person.ts';
import { foldedWords } from '../../../shared/text/fold.ts';
import { exactDays } from './event-dates.ts';

const BIRTH = new Set(['BIRT']);

/**
 * The other records of some people, each with the person it repeats: those linked by ALIA, with the
 * same UID, or with the same name and the same day of birth.
 */
export function otherEntries(genealogy: Genealogy, wanted: readonly Person[]): Map<Person, Person> {
  const { tree, people } = genealogy;
  const entries = new Map<Person, Person>();
  if (wanted.length === 0) return entries;

  const isWanted = new Set(wanted);
  const link = (entry: Person | undefined, person: Person | undefined): void => {
    if (entry && person && isWanted.has(person) && !isWanted.has(entry)) entries.set(entry, person);
  };
  for (const alias of tree.nodesTagged('ALIA')) {
    const [a, b] = [tree.parent(alias), tree.target(alias)].map((node) => genealogy.personAt(node));
    link(a, b);
    link(b, a);
  }

  const hasUids = tree.countTagged('_UID') + tree.countTagged('UID') > 0;
  const byUid = new Map(
    (hasUids ? wanted : []).flatMap((one) => uidsOf(tree, one).map((uid) => [uid, one] as const)),
  );
  const byBirthday = new Map<number | undefined, Person[]>();
  for (const person of wanted) addToGroup(byBirthday, birthdayOf(person), person);
  byBirthday.delete(undefined);

  for (const entry of people) {
    if (isWanted.has(entry)) continue;
    if (byUid.size > 0) for (const uid of uidsOf(tree, entry)) link(entry, byUid.get(uid));
    const bornTogether = byBirthday.get(birthdayOf(entry));
    const name = bornTogether && nameOf(entry);
    if (name)
      link(
        entry,
        bornTogether.find((person) => nameOf(person) === name),
      );
  }
  return entries;
}

function birthdayOf(person: Person): number | undefined {
  return exactDays([person], BIRTH)[0];
}

function nameOf({ name }: Person): string {
  return name?.given ? foldedWords(`${name.given} ${name.surname}`).join(' ') : '';
}
