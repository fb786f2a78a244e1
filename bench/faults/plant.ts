import { applyEdits, type Edit } from '../../services/validate/edit.ts';
import { CALENDARS, dateOn, type Day } from '../../shared/dates/calendars.ts';
import { type DayInterval, intervalOf } from '../../shared/dates/interval.ts';
import { bestEvent, type LifeEvent } from '../../shared/people/event.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { Person } from '../../shared/people/person.ts';
import { pointerStructure } from '../../shared/tree/structure.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import type { Random } from '../population/random.ts';

const YEAR = 366;

export interface PlantedFault {
  readonly kind: string;
  /** A finding counts only if it disputes this line. */
  readonly line: number;
}

/** The edit that makes something impossible about a person, if their record has what it takes. */
type Fault = (person: Person, random: Random) => Edit | undefined;

type EventOf = (person: Person) => LifeEvent | undefined;

const own =
  (tag: string): EventOf =>
  (person) =>
    bestEvent(person.events, tag);
const of =
  (relative: (person: Person) => Person | undefined, tag: string): EventOf =>
  (person) => {
    const other = relative(person);
    return other && own(tag)(other);
  };
const marriage: EventOf = (person) => person.partnerIn[0]?.marriage;
const mother = (person: Person): Person | undefined => person.mother;
const father = (person: Person): Person | undefined => person.father;

function grandfatherBeyondUndated({ father }: Person): Person | undefined {
  return father?.birthOrBaptism?.date ? undefined : father?.father;
}

/** Moves one event to a day that no reading of another allows, by at least `least` days. */
function move(event: EventOf, side: 'before' | 'after', anchor: EventOf, least: number): Fault {
  return (person, random) => {
    const node = event(person)?.dateNode;
    const interval: DayInterval | undefined = intervalOf(anchor(person)?.date, 2);
    if (node === undefined || interval === undefined) return undefined;
    // From a day to decades, each order of size as often.
    const days = least + Math.floor(20_000 ** random.next());
    const day = side === 'before' ? interval.earliest - days : interval.latest + days;
    return Number.isFinite(day)
      ? { action: 'change', node, payload: { value: dateText(day) } }
      : undefined;
  };
}

function dateText(day: Day): string {
  const date = dateOn('gregorian', day);
  const year = date.year > 0 ? date.year : `${1 - date.year} B.C.`;
  return `${date.day} ${CALENDARS.gregorian.months[date.month - 1]!} ${year}`;
}

const setBirth =
  (value: string): Fault =>
  (person) => {
    const node = person.birth?.dateNode;
    return node === undefined ? undefined : { action: 'change', node, payload: { value } };
  };

const FAULTS: Readonly<Record<string, Fault>> = {
  'death before birth': move(own('DEAT'), 'before', own('BIRT'), 0),
  'baptism before birth': move(own('CHR'), 'before', own('BIRT'), 0),
  'burial before death': move(own('BURI'), 'before', own('DEAT'), 0),
  'death at over 130': move(own('DEAT'), 'after', own('BIRT'), 130 * YEAR),
  'marriage before birth': move(marriage, 'before', own('BIRT'), 0),
  'marriage after death': move(marriage, 'after', own('DEAT'), 0),
  'birth before the father’s': move(own('BIRT'), 'before', of(father, 'BIRT'), 0),
  'mother over 70': move(own('BIRT'), 'after', of(mother, 'BIRT'), 70 * YEAR),
  'birth after the mother died': move(own('BIRT'), 'after', of(mother, 'DEAT'), 0),
  'birth a year after the father died': move(own('BIRT'), 'after', of(father, 'DEAT'), YEAR),
  'birth before a grandfather’s, father undated': move(
    own('BIRT'),
    'before',
    of(grandfatherBeyondUndated, 'BIRT'),
    0,
  ),
  'a day that never was': setBirth('31 APR 1850'),
  'birth in the future': setBirth('2150'),
  'own ancestor': ({ father, partnerIn: [family] }) => {
    const grandfather = father?.father;
    return (
      grandfather &&
      family && {
        action: 'add',
        node: family.node,
        child: pointerStructure('CHIL', grandfather.id),
      }
    );
  },
};

/** Plants up to `each` faults of every kind, no two among close relatives, so that none undoes another. */
export function plantFaults(
  genealogy: Genealogy,
  each: number,
  random: Random,
): { tree: Tree; faults: PlantedFault[] } {
  const { tree, people } = genealogy;
  const taken = new Set<Person | undefined>();
  const edits: Edit[] = [];
  const faults: PlantedFault[] = [];

  for (const [kind, fault] of Object.entries(FAULTS).reverse()) {
    for (let planted = 0, tries = 0; planted < each && tries < people.length; tries++) {
      const person = random.pick(people);
      const circle = [
        person,
        person.father,
        person.mother,
        person.father?.father,
        ...person.partners,
      ].filter(Boolean);
      const edit = circle.some((relative) => taken.has(relative))
        ? undefined
        : fault(person, random);
      if (edit === undefined) continue;
      for (const relative of circle) taken.add(relative);
      edits.push(edit);
      faults.push({ kind, line: tree.line(edit.action === 'change' ? edit.node : person.node) });
      planted++;
    }
  }
  return { tree: applyEdits(tree, edits), faults };
}
