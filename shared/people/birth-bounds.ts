import type { Day } from '../dates/calendars.ts';
import { DAYS_PER_YEAR } from '../dates/interval.ts';
import type { Genealogy } from './genealogy.ts';
import type { ChildLink, Family, Person } from './person.ts';

/** How far apart the births of close relatives can be, in years. `Infinity` turns a limit off. */
export interface KinLimits {
  readonly youngestParent: number;
  readonly oldestMother: number;
  readonly oldestFather: number;
  readonly widestPartnerGap: number;
  /** Between the children of a family without parents. Without it, they say nothing of each other. */
  readonly widestSiblingGap?: number;
  /** For adoptive, foster and uncertain parents. Without it, only birth links count. */
  readonly oldestOtherParent?: number;
  /** Extremes do not repeat for ever: after two steps away from the evidence, each counts this much. */
  readonly usualStep?: number;
  /** Whether a person's place in a family counts. By default every one does. */
  readonly trusts?: (person: Person, family: Family) => boolean;
}

/** Per person index: a bound on the day of birth, infinite where there is none. */
export interface BirthBounds {
  readonly days: Float64Array;
  /** The relative that the bound came through; absent where it is the person's own. */
  readonly via: readonly (Person | undefined)[];
}

/** Both keep the work linear in a file whose links are absurd. */
const MAX_VISITS = 64;
const MAX_SIBLINGS = 40;

/** John Tyler, born in 1790, had a grandson born in 1928. */
const EXTREME_STEPS = 2;

/**
 * Carries the earliest or latest possible birth from each person to relatives at any distance.
 *
 * @param ownBound What a person's own record says; infinite if nothing.
 * @param refuses Whether a person's bound stands, although a relative implies this tighter one.
 */
export function inferBirthBounds(
  { people }: Genealogy,
  side: 'earliest' | 'latest',
  limits: KinLimits,
  ownBound: (person: Person) => Day,
  refuses: (person: Person, bound: Day) => boolean = () => false,
): BirthBounds {
  const sign = side === 'latest' ? 1 : -1;
  const days = Float64Array.from(people, ownBound);
  const via = new Array<Person | undefined>(people.length);
  const visits = new Uint8Array(people.length);
  const looseSteps = new Uint8Array(people.length);
  const usualStep = Math.round((limits.usualStep ?? Infinity) * DAYS_PER_YEAR);
  const queue = people.filter(({ index }) => Number.isFinite(days[index]));
  const queued = new Uint8Array(people.length);
  for (const { index } of queue) queued[index] = 1;

  // Someone who is their own ancestor would otherwise grow older with every round.
  const cameThrough = (person: Person, relative: Person): boolean => {
    let source = via[person.index];
    for (let steps = 0; source && source !== relative && steps < MAX_VISITS; steps++) {
      source = via[source.index];
    }
    return source === relative;
  };

  for (const person of queue) {
    queued[person.index] = 0;
    visits[person.index]!++;
    forEachCloseRelative(person, limits, (relative, least, most) => {
      const { index } = relative;
      const steps = looseSteps[person.index]!;
      const step = Math.min(sign > 0 ? most : -least, steps < EXTREME_STEPS ? Infinity : usualStep);
      const bound = days[person.index]! + sign * step;
      if (sign * bound >= sign * days[index]! || refuses(relative, bound)) return;
      if (cameThrough(person, relative)) return;
      days[index] = bound;
      via[index] = person;
      looseSteps[index] = Math.min(steps + Number(step > 0), EXTREME_STEPS);
      if (queued[index] === 0 && visits[index]! < MAX_VISITS) {
        queued[index] = 1;
        queue.push(relative);
      }
    });
  }
  return { days, via };
}

/** Visits each relative with the least and the most days by which they were born after a person. */
export function forEachCloseRelative(
  person: Person,
  limits: KinLimits,
  visit: (relative: Person, least: number, most: number) => void,
): void {
  const { trusts, widestPartnerGap, widestSiblingGap } = limits;
  const offer = (relative: Person, family: Family, least: number, most: number): void => {
    if (relative === person || (trusts && !(trusts(person, family) && trusts(relative, family)))) {
      return;
    }
    visit(relative, Math.round(least * DAYS_PER_YEAR), Math.round(most * DAYS_PER_YEAR));
  };

  for (const link of person.childIn) {
    const { family } = link;
    for (const parent of family.partners) {
      const ages = parentAges(link, parent, limits);
      if (ages) offer(parent, family, -ages[1], -ages[0]);
    }
    if (widestSiblingGap === undefined || family.partners.length > 0) continue;
    for (const { child } of family.childLinks.slice(0, MAX_SIBLINGS)) {
      offer(child, family, -widestSiblingGap, widestSiblingGap);
    }
  }
  for (const family of person.partnerIn) {
    for (const partner of family.partners) {
      offer(partner, family, -widestPartnerGap, widestPartnerGap);
    }
    for (const link of family.childLinks) {
      const ages = parentAges(link, person, limits);
      if (ages) offer(link.child, family, ages[0], ages[1]);
    }
  }
}

function parentAges(
  { family, toHusband, toWife }: ChildLink,
  parent: Person,
  limits: KinLimits,
): [youngest: number, oldest: number] | undefined {
  const isWife = parent === family.wife;
  if ((isWife ? toWife : toHusband) !== 'birth') {
    return limits.oldestOtherParent === undefined ? undefined : [0, limits.oldestOtherParent];
  }
  const isMother = isWife && parent.sex !== 'male';
  return [limits.youngestParent, isMother ? limits.oldestMother : limits.oldestFather];
}
