import type { Day } from '../dates/calendars.ts';
import { DAYS_PER_YEAR } from '../dates/interval.ts';
import type { Genealogy } from './genealogy.ts';
import type { Family, Person } from './person.ts';

/** How far apart the births of close relatives can be, in years. `Infinity` turns a limit off. */
export interface KinLimits {
  readonly youngestParent: number;
  readonly oldestMother: number;
  readonly oldestFather: number;
  readonly widestPartnerGap: number;
}

/** Per person index: a bound on the day of birth, infinite where there is none. */
export interface BirthBounds {
  readonly days: Float64Array;
  /** The relative that the bound came through; absent where it is the person's own. */
  readonly via: readonly (Person | undefined)[];
}

/** Ancestry cycles would tighten their bounds for ever. */
const MAX_VISITS = 64;

/**
 * Carries the earliest or latest possible birth from each person to relatives at any distance,
 * along birth links and partnerships.
 *
 * @param ownBound What a person's own record says; infinite if nothing.
 * @param isFixed People whose own bound stands, whatever their relatives imply.
 */
export function inferBirthBounds(
  { people }: Genealogy,
  side: 'earliest' | 'latest',
  limits: KinLimits,
  ownBound: (person: Person) => Day,
  isFixed: (person: Person) => boolean = () => false,
): BirthBounds {
  const sign = side === 'latest' ? 1 : -1;
  const days = Float64Array.from(people, ownBound);
  const via = new Array<Person | undefined>(people.length);
  const visits = new Uint8Array(people.length);
  const queue = people.filter(({ index }) => Number.isFinite(days[index]));
  const queued = new Uint8Array(people.length);
  for (const { index } of queue) queued[index] = 1;

  /** `relative` was born between `least` and `most` years after `person`. */
  const tighten = (person: Person, relative: Person, least: number, most: number): void => {
    const { index } = relative;
    const bound = days[person.index]! + Math.round((sign > 0 ? most : least) * DAYS_PER_YEAR);
    if (sign * bound >= sign * days[index]! || relative === person || isFixed(relative)) return;
    days[index] = bound;
    via[index] = person;
    if (queued[index] === 0 && visits[index]! < MAX_VISITS) {
      queued[index] = 1;
      queue.push(relative);
    }
  };
  const oldestParent = (family: Family, parent: Person): number =>
    parent === family.wife && parent.sex !== 'male' ? limits.oldestMother : limits.oldestFather;

  for (const person of queue) {
    queued[person.index] = 0;
    visits[person.index]!++;

    for (const { family, toHusband, toWife } of person.childIn) {
      for (const parent of family.partners) {
        if ((parent === family.wife ? toWife : toHusband) !== 'birth') continue;
        tighten(person, parent, -oldestParent(family, parent), -limits.youngestParent);
      }
    }
    for (const family of person.partnerIn) {
      for (const partner of family.partners) {
        tighten(person, partner, -limits.widestPartnerGap, limits.widestPartnerGap);
      }
      for (const { child, toHusband, toWife } of family.childLinks) {
        if ((person === family.wife ? toWife : toHusband) !== 'birth') continue;
        tighten(person, child, limits.youngestParent, oldestParent(family, person));
      }
    }
  }
  return { days, via };
}
