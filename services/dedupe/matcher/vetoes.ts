import { DAYS_PER_YEAR } from '../../../shared/dates/interval.ts';
import type { Census, Profile } from '../census/profile.ts';
import { NOBODY, type PersonNumber } from '../roster.ts';
import type { DateMatch } from './compare-dates.ts';
import { compareTexts } from './compare-text.ts';
import { NO_PHRASE } from '../census/vocabulary.ts';
import type { Scales, Tally, Veto } from './tally.ts';

/** A veto is as strong as the data behind it is reliable: dates hold slips, links rarely do. */
const WEIGHTS: Readonly<Record<Veto, number>> = {
  'close-kin': -200,
  twins: -30,
  cousins: -12,
  'born-after-death': -14,
  'active-after-death': -10,
  'died-young': -10,
};

const OLDEST_CHILD = 12 * DAYS_PER_YEAR;
const GENERATIONS_CHECKED = 3;

function veto(tally: Tally, level: Veto): void {
  tally.add({ topic: 'veto', level }, WEIGHTS[level]);
}

/** Lives that cannot be one, such as those of a dead child and the sibling named after it. */
export function weighLifeVetoes(
  a: Profile,
  b: Profile,
  birth: DateMatch | undefined,
  death: DateMatch | undefined,
  tally: Tally,
): void {
  if (death?.level === 'same') return;
  const first = a.deadBy <= b.deadBy ? a : b;
  const other = first === a ? b : a;

  if (other.aliveOn > first.deadBy) {
    const bornLater = other.births.some(({ earliest }) => earliest > first.deadBy);
    if (bornLater && birth?.level !== 'same') veto(tally, 'born-after-death');
    else if (!death) veto(tally, 'active-after-death');
  } else if (!death && other.partnerIn.length > 0 && first.partnerIn.length === 0) {
    const born = first.births[0];
    if (born && first.deadBy - born.earliest < OLDEST_CHILD) veto(tally, 'died-young');
  }
}

/** What the links of one file say against two of its people being one. */
export function weighKinVetoes(
  scales: Scales,
  a: PersonNumber,
  b: PersonNumber,
  tally: Tally,
): void {
  const { census } = scales;
  if (sharesAny(census.profiles.at(a)!.partnerIn, census.profiles.at(b)!.partnerIn)) {
    veto(tally, 'close-kin');
  } else if (descendsFrom(census, a, b) || descendsFrom(census, b, a)) {
    veto(tally, 'close-kin');
  } else if (areNamedSiblings(scales, a, b)) {
    veto(tally, 'twins');
  } else if (areCousins(scales, a, b)) {
    veto(tally, 'cousins');
  }
}

export function parentsOf({ roster, profiles }: Census, person: PersonNumber): PersonNumber[] {
  const parents: PersonNumber[] = [];
  for (const household of profiles.at(person)!.childIn) {
    const { husband, wife } = roster.households[household]!;
    if (husband !== NOBODY) parents.push(husband);
    if (wife !== NOBODY) parents.push(wife);
  }
  return parents;
}

export function sharesAny(left: readonly number[], right: readonly number[]): boolean {
  return left.some((item) => right.includes(item));
}

function descendsFrom(
  census: Census,
  person: PersonNumber,
  ancestor: PersonNumber,
  generations = GENERATIONS_CHECKED,
): boolean {
  return parentsOf(census, person)
    .slice(0, 4)
    .some(
      (parent) =>
        parent === ancestor ||
        (generations > 1 && descendsFrom(census, parent, ancestor, generations - 1)),
    );
}

/** Children of one family with different names are two children, even if born on the same day. */
function areNamedSiblings(scales: Scales, personA: PersonNumber, personB: PersonNumber): boolean {
  const a = scales.census.profiles.at(personA)!;
  const b = scales.census.profiles.at(personB)!;
  if (!sharesAny(a.childIn, b.childIn)) return false;
  const level = compareTexts(scales, 'given', a.given, b.given, {
    own: 2,
    surname: NO_PHRASE,
  })?.level;
  return level === 'different' || level === 'overlap';
}

/** Cousins are often named after the same grandparent. */
function areCousins(scales: Scales, a: PersonNumber, b: PersonNumber): boolean {
  const parentsA = parentsOf(scales.census, a);
  const parentsB = parentsOf(scales.census, b);
  return (
    !sharesAny(parentsA, parentsB) &&
    parentsA.some((x) => parentsB.some((y) => areNamedSiblings(scales, x, y)))
  );
}
