import { yearOf } from '../census/date-span.ts';
import { canBeSameOrdinal } from '../census/name-parts.ts';
import { type Census, MALE, type Profile, UNKNOWN_SEX } from '../census/profile.ts';
import { NO_PHRASE, type Phrase } from '../census/vocabulary.ts';
import { NOBODY, type PersonNumber } from '../roster.ts';
import { bitsOfDates, compareDates, compareSpans, type DateMatch } from './compare-dates.ts';
import { compareTexts, type TextContext, type TextMatch } from './compare-text.ts';
import { birthsPerYear, ownCount } from './frequencies.ts';
import { SIBLINGS_GIVEN_NAMES } from './model.ts';
import type { Occasion, Scales, Tally } from './tally.ts';
import { weighLifeVetoes } from './vetoes.ts';

/**
 * Whose records are compared. A relative's time and place follow from those of the pair itself,
 * and so does the surname, unless the relative married in.
 */
export type Role = 'pair' | 'kin' | 'in-law';

/** Once the time of a family or the birth is known, so many years are left for a date to fall in. */
const YEARS_FOR_A_RELATIVES_BIRTH = 22;
const YEARS_FOR_A_SIBLINGS_BIRTH = 18;
const YEARS_FOR_A_DEATH = 50;
const YEARS_FOR_AN_INFANTS_DEATH = 4;
const YEARS_FOR_ANOTHER_EVENT = 15;
const TWINS_AMONG_SIBLINGS = 0.012;

const SAME_UID = 25;
const SAME_ORDINAL = 2;
const DIFFERENT_ORDINAL = -5;
/** The cost of a surname being the married name, or of given name and surname changing places. */
const MARRIED_NAME = -3;
const SWAPPED_NAMES = -6;

/** Below this, dates and names have settled the matter, and the rest is not looked at. */
const HOPELESS = -11;

const DETAILS = ['birthplace', 'deathplace', 'residence', 'title', 'occupation'] as const;

/** Weighs what two people's own records say. Missing data is neither agreement nor conflict. */
export function weighRecords(
  scales: Scales,
  personA: PersonNumber,
  personB: PersonNumber,
  role: Role,
  tally: Tally,
): void {
  const a = scales.census.profiles.at(personA)!;
  const b = scales.census.profiles.at(personB)!;
  const isHopeless = (): boolean => tally.againstStrangers < HOPELESS && !tally.notes;

  if (a.uids.some((uid) => b.uids.includes(uid))) {
    tally.add({ topic: 'circumstance', level: 'same-uid' }, SAME_UID);
  }
  if (a.sex !== UNKNOWN_SEX && b.sex !== UNKNOWN_SEX) {
    const level = a.sex === b.sex ? 'same' : 'different';
    tally.add({ topic: 'sex', level }, Math.log2(2 * scales.model.agreement.sex[level]));
  }
  weighLifeDates(scales, a, b, role, tally);
  if (isHopeless()) return;

  const own = ownCount(scales.frequencies, personA, personB);
  const surname = weighNames(scales, a, b, role, own, tally);
  if (isHopeless()) return;

  weighDetails(scales, a, b, role, { own, surname }, tally);
  weighOtherDates(scales, a, b, tally);
}

function weighLifeDates(scales: Scales, a: Profile, b: Profile, role: Role, tally: Tally): void {
  const add = (occasion: Occasion, match: DateMatch, perYear: number, forSiblings: number): void =>
    tally.add(
      { topic: match.topic, level: match.level, occasion },
      bitsOfDates(match, perYear),
      forSiblings,
    );
  const perYear =
    role === 'pair'
      ? birthsPerYear(scales.frequencies, (a.era + b.era) / 2)
      : 1 / YEARS_FOR_A_RELATIVES_BIRTH;

  const birth = compareDates(scales, a.births, b.births);
  if (birth) add('birth', birth, perYear, birthAgainstSiblings(birth));

  const death = compareDates(scales, a.deaths, b.deaths);
  if (death) {
    const inLife =
      1 /
      (diedAsInfant(a) && diedAsInfant(b) && birth
        ? YEARS_FOR_AN_INFANTS_DEATH
        : YEARS_FOR_A_DEATH);
    add('death', death, birth || role !== 'pair' ? inLife : perYear, bitsOfDates(death, inLife));
  }

  if (!birth && !death) weighEras(a, b, perYear, role, tally);
  weighLifeVetoes(a, b, birth, death, tally);
}

/** Siblings are born on the same day or at least most of a year apart. */
function birthAgainstSiblings(birth: DateMatch): number {
  const perYear = 1 / YEARS_FOR_A_SIBLINGS_BIRTH;
  if (birth.level !== 'same' || birth.topic === 'approximateDates')
    return bitsOfDates(birth, perYear);
  return Math.log2(birth.chance / (TWINS_AMONG_SIBLINGS + (birth.years * perYear) / 4));
}

function diedAsInfant({ births: [birth], deaths: [death] }: Profile): boolean {
  return birth !== undefined && death !== undefined && yearOf(death) - yearOf(birth) < 3;
}

/** Without two dates of a kind, the times in which the two lived can still be compared. */
function weighEras(a: Profile, b: Profile, perYear: number, role: Role, tally: Tally): void {
  if (a.eraSpread === 0 || b.eraSpread === 0) return;
  const spread = Math.hypot(a.eraSpread, b.eraSpread);
  const density =
    Math.exp(-0.5 * ((a.era - b.era) / spread) ** 2) / (spread * Math.sqrt(2 * Math.PI));
  const bits = Math.log2(density / (role === 'pair' ? perYear : 1 / (2.5 * spread)) + 0.004);
  tally.add({ topic: 'circumstance', level: bits >= 0 ? 'same-era' : 'different-era' }, bits, 0);
}

/** @returns The surname that the two share. */
function weighNames(
  scales: Scales,
  a: Profile,
  b: Profile,
  role: Role,
  own: number,
  tally: Tally,
): Phrase {
  const alone = { own, surname: NO_PHRASE };
  const surname = compareTexts(scales, 'surname', a.surname, b.surname, alone);
  const shared = surname && surname.level !== 'different' ? surname.phrase : NO_PHRASE;
  const given = compareTexts(scales, 'given', a.given, b.given, { own, surname: shared });

  if (given?.level === 'different' && shared === NO_PHRASE && role === 'pair') {
    const swapped = compareSwapped(scales, a, b, alone);
    if (swapped > 0) {
      tally.add({ topic: 'circumstance', level: 'swapped-names' }, swapped, 0);
      return NO_PHRASE;
    }
  }

  if (given) {
    const { level, bits } = given;
    const forSiblings = Math.log2(
      scales.model.agreement.given[level] / SIBLINGS_GIVEN_NAMES[level],
    );
    tally.add({ topic: 'given', level }, bits, Math.min(forSiblings, Math.max(bits, 0) + 3));
  }
  if (surname && role !== 'kin') {
    const married = shared === NO_PHRASE ? compareMarried(scales, a, b, alone) : -Infinity;
    if (married > surname.bits)
      tally.add({ topic: 'circumstance', level: 'married-name' }, married, 0);
    else tally.add({ topic: 'surname', level: surname.level }, surname.bits, 0);
  }
  if (a.ordinal !== 0 && b.ordinal !== 0) {
    if (a.ordinal === b.ordinal) {
      tally.add({ topic: 'circumstance', level: 'same-ordinal' }, SAME_ORDINAL);
    } else if (!canBeSameOrdinal(a.ordinal, b.ordinal)) {
      tally.add({ topic: 'circumstance', level: 'different-ordinal' }, DIFFERENT_ORDINAL);
    }
  }
  return shared;
}

function agreeing(match: TextMatch | undefined): number {
  return match === undefined || match.level === 'different' || match.level === 'initials'
    ? -Infinity
    : match.bits;
}

/** One record has the surname that the other took in marriage. */
function compareMarried(scales: Scales, a: Profile, b: Profile, context: TextContext): number {
  if (a.sex === MALE || b.sex === MALE) return -Infinity;
  const oneWay = (wife: Profile, other: Profile): number => {
    if (wife.marriedNames.length === 0 || bearsFathersName(scales.census, other)) return -Infinity;
    const bits = agreeing(
      compareTexts(scales, 'surname', wife.marriedNames, other.surname, context),
    );
    // Where both have a husband, his surname is weighed with him.
    return other.partnerIn.length > 0 ? Math.min(bits, 1) : bits;
  };
  return Math.max(oneWay(a, b), oneWay(b, a)) + MARRIED_NAME;
}

function bearsFathersName({ roster, profiles }: Census, { childIn, surname }: Profile): boolean {
  return childIn.some((household) => {
    const { husband } = roster.households[household]!;
    return husband !== NOBODY && profiles.at(husband)!.surname[0] === surname[0];
  });
}

/** The surname of one stands as the given name of the other, whose surname is then gone or swapped. */
function compareSwapped(scales: Scales, a: Profile, b: Profile, context: TextContext): number {
  const oneWay = (right: Profile, wrong: Profile): number => {
    if (!right.surname.some((surname) => wrong.given.includes(surname))) return -Infinity;
    const surname = agreeing(compareTexts(scales, 'surname', right.surname, wrong.given, context));
    const given = compareTexts(scales, 'given', right.given, wrong.surname, context);
    return surname + (given ? agreeing(given) : 0);
  };
  return Math.max(oneWay(a, b), oneWay(b, a)) + SWAPPED_NAMES;
}

/** People tend to stay in one place, so each further place in common counts half the one before. */
function weighDetails(
  scales: Scales,
  a: Profile,
  b: Profile,
  role: Role,
  context: TextContext,
  tally: Tally,
): void {
  let placeFactor = role === 'pair' ? 1 : 0.3;
  for (const topic of DETAILS) {
    const match = compareTexts(scales, topic, a[topic], b[topic], context);
    if (match === undefined) continue;

    let { bits } = match;
    if (bits > 0 && topic !== 'title' && topic !== 'occupation') {
      bits *= placeFactor;
      placeFactor /= 2;
    } else if (bits > 0 && role !== 'pair') {
      bits /= 2;
    }
    const forSiblings = topic === 'birthplace' ? bits / 8 : bits / 3;
    tally.add({ topic, level: match.level }, bits, forSiblings);
  }
}

/** Other events can be repeated, so only agreement counts. Kin share a census or an emigration. */
function weighOtherDates(scales: Scales, a: Profile, b: Profile, tally: Tally): void {
  let best: DateMatch | undefined;
  for (const left of a.otherDates) {
    for (const right of b.otherDates) {
      const match = left.event === right.event ? compareSpans(scales, left, right) : undefined;
      if (match?.level === 'same' && match.years < (best?.years ?? 2)) best = match;
    }
  }
  if (best === undefined) return;
  const bits = bitsOfDates(best, 1 / YEARS_FOR_ANOTHER_EVENT) / 2;
  tally.add({ topic: best.topic, level: 'same', occasion: 'another event' }, bits, 0);
}
