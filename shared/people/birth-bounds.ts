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
  const days = new Float64Array(people.length);
  for (const person of people) days[person.index] = ownBound(person);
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

  const carryFrom = relativeVisitor(limits, (person, relative, { least, most }) => {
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

  for (const person of queue) {
    queued[person.index] = 0;
    visits[person.index]!++;
    carryFrom(person);
  }
  return { days, via };
}

/** The least and the most days by which a relative was born after a person. */
export interface BirthGap {
  readonly least: number;
  readonly most: number;
}

/** The gap from a parent to a child, and back. */
interface Generation {
  readonly down: BirthGap;
  readonly up: BirthGap;
}

/** Makes the function that visits each close relative of a person. */
export function relativeVisitor(
  limits: KinLimits,
  visit: (person: Person, relative: Person, gap: BirthGap) => void,
): (person: Person) => void {
  const { trusts, widestPartnerGap, widestSiblingGap, oldestOtherParent } = limits;
  const partners = gapOf(-widestPartnerGap, widestPartnerGap);
  const siblings =
    widestSiblingGap === undefined ? undefined : gapOf(-widestSiblingGap, widestSiblingGap);
  const mother = generation(limits.youngestParent, limits.oldestMother);
  const father = generation(limits.youngestParent, limits.oldestFather);
  const otherParent =
    oldestOtherParent === undefined ? undefined : generation(0, oldestOtherParent);

  const generationOf = (link: ChildLink, parent: Person): Generation | undefined => {
    const isWife = parent === link.family.wife;
    if ((isWife ? link.toWife : link.toHusband) !== 'birth') return otherParent;
    return isWife && parent.sex !== 'male' ? mother : father;
  };
  const offer = (person: Person, relative: Person, family: Family, gap?: BirthGap): void => {
    if (gap === undefined || relative === person) return;
    if (!trusts || (trusts(person, family) && trusts(relative, family)))
      visit(person, relative, gap);
  };

  return (person) => {
    for (const link of person.childIn) {
      const { family } = link;
      for (const parent of family.partners)
        offer(person, parent, family, generationOf(link, parent)?.up);
      if (siblings === undefined || family.partners.length > 0) continue;
      for (const { child } of family.childLinks.slice(0, MAX_SIBLINGS)) {
        offer(person, child, family, siblings);
      }
    }
    for (const family of person.partnerIn) {
      for (const partner of family.partners) offer(person, partner, family, partners);
      for (const link of family.childLinks) {
        offer(person, link.child, family, generationOf(link, person)?.down);
      }
    }
  };
}

function generation(youngest: number, oldest: number): Generation {
  return { down: gapOf(youngest, oldest), up: gapOf(-oldest, -youngest) };
}

function gapOf(leastYears: number, mostYears: number): BirthGap {
  return {
    least: Math.round(leastYears * DAYS_PER_YEAR),
    most: Math.round(mostYears * DAYS_PER_YEAR),
  };
}
