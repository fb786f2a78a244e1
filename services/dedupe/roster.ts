import { type NotDuplicate, PersonFinder } from '../../shared/decisions/duplicates.ts';
import { addToGroup } from '../../shared/group-by.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { Family, LinkedRecord, Person } from '../../shared/people/person.ts';
import type { SearchSummary } from '../../shared/results/duplicates.ts';

/** A person's position in the roster. */
export type PersonNumber = number;

export const NOBODY: PersonNumber = -1;

/** A family, by the numbers of its members. */
export interface Household {
  readonly id: string;
  readonly husband: PersonNumber;
  readonly wife: PersonNumber;
  readonly children: readonly PersonNumber[];
}

/**
 * The people and families of the searched files as plain data. They are numbered by file and then
 * by id, which is why no result depends on the order of the records.
 */
export interface Roster {
  readonly ids: readonly string[];
  /** The first number in the second file, if there is one. */
  readonly secondFrom: PersonNumber | undefined;
  readonly households: readonly Household[];
  /** Those who are no duplicates by decision: two groups each, since keys may fit several people. */
  readonly dismissals: readonly (readonly [PersonNumber[], PersonNumber[]])[];
  readonly files: SearchSummary['files'];
}

/** A roster with the records behind its numbers. */
export interface Enrolment {
  readonly roster: Roster;
  readonly people: readonly Person[];
  readonly families: readonly Family[];
}

export function enrol(
  genealogies: readonly Genealogy[],
  decisions: readonly NotDuplicate[],
): Enrolment {
  const ids: string[] = [];
  const people: Person[] = [];
  const families: Family[] = [];
  const households: Household[] = [];
  const dismissals = decisions.map((): [PersonNumber[], PersonNumber[]] => [[], []]);
  let secondFrom: PersonNumber | undefined;

  for (const [side, genealogy] of genealogies.entries()) {
    if (side === 1) secondFrom = people.length;
    const numbers = new Int32Array(genealogy.people.length).fill(NOBODY);
    const numberOf = (person: Person | undefined): PersonNumber =>
      person ? numbers[person.index]! : NOBODY;
    const numbersOf = (list: readonly Person[]): PersonNumber[] =>
      list
        .map(numberOf)
        .filter((number) => number !== NOBODY)
        .sort((a, b) => a - b);

    for (const { id, record } of inIdOrder(genealogy.people)) {
      numbers[record.index] = people.length;
      people.push(record);
      ids.push(id);
    }
    for (const { id, record } of inIdOrder(genealogy.families)) {
      families.push(record);
      households.push({
        id,
        husband: numberOf(record.husband),
        wife: numberOf(record.wife),
        children: numbersOf(record.children),
      });
    }

    const finder = new PersonFinder(genealogy);
    for (const [at, { people: references }] of decisions.entries()) {
      for (const end of [0, 1] as const) {
        dismissals[at]![end] = dismissals[at]![end].concat(numbersOf(finder.all(references[end])));
      }
    }
  }

  const files = genealogies.map(({ tree, people: { length } }) => ({
    lines: tree.origin.lineCount,
    records: tree.records().length,
    people: length,
  }));
  return { roster: { ids, secondFrom, households, dismissals, files }, people, families };
}

export function inSameFile({ secondFrom = 0 }: Roster, a: PersonNumber, b: PersonNumber): boolean {
  return a < secondFrom === b < secondFrom;
}

/** Whether the search looks at this pair: any within one file, only those across two. */
export function isSought(roster: Roster, a: PersonNumber, b: PersonNumber): boolean {
  return a !== b && (roster.secondFrom === undefined || !inSameFile(roster, a, b));
}

/** One number for a pair, in either order. */
export function pairKey({ ids }: Roster, a: PersonNumber, b: PersonNumber): number {
  return a < b ? a * ids.length + b : b * ids.length + a;
}

export function dismissalTest({
  dismissals,
}: Roster): (a: PersonNumber, b: PersonNumber) => boolean {
  const opposites = new Map<PersonNumber, Set<PersonNumber>[]>();
  for (const [one, other] of dismissals) {
    const group = new Set(other);
    for (const person of one) addToGroup(opposites, person, group);
  }
  const opposes = (a: PersonNumber, b: PersonNumber): boolean =>
    opposites.get(a)?.some((group) => group.has(b)) ?? false;
  return (a, b) => opposes(a, b) || opposes(b, a);
}

/** I2 comes before I10. A record that no id of its own names cannot be reported, and is left out. */
function inIdOrder<Record extends LinkedRecord>(
  records: readonly Record[],
): { id: string; record: Record }[] {
  return records
    .map((record) => ({ id: record.id, record }))
    .sort(({ id: a }, { id: b }) => a.length - b.length || (a < b ? -1 : a > b ? 1 : 0))
    .filter(({ id }, at, sorted) => id !== '' && id !== sorted[at - 1]?.id);
}
