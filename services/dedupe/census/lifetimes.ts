import { DAYS_PER_YEAR } from '../../../shared/dates/interval.ts';
import { NOBODY, type PersonNumber } from '../roster.ts';
import { type DateSpan, FAR, yearOf } from './date-span.ts';
import type { Census, Profile } from './profile.ts';

/** A typical number of years, and its standard deviation. */
type Gap = readonly [years: number, spread: number];

const AGE_AT_DEATH: Gap = [50, 24];
const AGE_AT_EVENT: Gap = [35, 20];
const AGE_AT_MARRIAGE: Gap = [25, 9];
const GENERATION: Gap = [30, 10];
const BETWEEN_PARTNERS: Gap = [0, 10];
const BETWEEN_SIBLINGS: Gap = [0, 9];

/** How many relatives an estimate is passed through. */
const ROUNDS = 4;

/** Gives everyone the best estimate of their year of birth, from their own dates or relatives'. */
export function estimateEras({ roster, profiles, marriages }: Census): void {
  const offer = (person: PersonNumber, year: number, yearSpread: number, gap: Gap): void => {
    if (person === NOBODY) return;
    const profile = profiles.at(person)!;
    const spread = Math.ceil(Math.sqrt(yearSpread ** 2 + gap[1] ** 2));
    if (profile.eraSpread !== 0 && profile.eraSpread <= spread) return;
    profile.era = Math.floor(year - gap[0]);
    profile.eraSpread = spread;
  };
  const offerDates = (person: PersonNumber, dates: readonly DateSpan[], gap: Gap): void => {
    for (const date of dates) offer(person, yearOf(date), spreadOf(date), gap);
  };
  const pass = (from: PersonNumber, to: PersonNumber, gap: Gap, sign = 1): void => {
    const source = from === NOBODY ? undefined : profiles.at(from);
    if (source === undefined || source.eraSpread === 0) return;
    offer(to, source.era + (sign < 0 ? 2 * gap[0] : 0), source.eraSpread, gap);
  };

  for (let person = 0; person < roster.ids.length; person++) {
    const { births, deaths, otherDates } = profiles.at(person)!;
    offerDates(person, births, [0, 0]);
    offerDates(person, deaths, AGE_AT_DEATH);
    offerDates(person, otherDates, AGE_AT_EVENT);
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const [number, { husband, wife, children }] of roster.households.entries()) {
      offerDates(husband, marriages[number]!, AGE_AT_MARRIAGE);
      offerDates(wife, marriages[number]!, AGE_AT_MARRIAGE);
      pass(husband, wife, BETWEEN_PARTNERS);
      pass(wife, husband, BETWEEN_PARTNERS);
      for (const [at, child] of children.entries()) {
        pass(child, husband, GENERATION);
        pass(child, wife, GENERATION);
        pass(husband, child, GENERATION, -1);
        pass(wife, child, GENERATION, -1);
        pass(children.at(at - 1)!, child, BETWEEN_SIBLINGS);
      }
    }
  }
}

/** Finds the last day on which each person was certainly alive, and the first certainly dead. */
export function boundLives({ roster, profiles, marriages, marginYears }: Census): void {
  // Estimates are further off than their authors think, and these bounds rule pairs out.
  const slack = ({ precision }: DateSpan): number =>
    precision === 'approximate' ? Math.round((2 * marginYears + 1) * DAYS_PER_YEAR) : 0;
  const notBefore = (dates: readonly DateSpan[]): number =>
    dates.reduce((day, date) => Math.min(day, date.earliest - slack(date)), dates[0] ? FAR : -FAR);
  const notAfter = (dates: readonly DateSpan[]): number =>
    dates.reduce((day, date) => Math.max(day, date.latest + slack(date)), dates[0] ? -FAR : FAR);

  const lastSignOfLife = ({ births, partnerIn }: Profile): number => {
    let day = notBefore(births);
    for (const household of partnerIn) {
      day = Math.max(day, notBefore(marriages[household]!));
      for (const child of roster.households[household]!.children) {
        day = Math.max(day, notBefore(profiles.at(child)!.births) - 366);
      }
    }
    return day;
  };

  for (let person = 0; person < roster.ids.length; person++) {
    const profile = profiles.at(person)!;
    const aliveOn = lastSignOfLife(profile);
    const deadBy = notAfter(profile.deaths);
    // A record that contradicts itself proves nothing about another.
    if (aliveOn <= deadBy) Object.assign(profile, { aliveOn, deadBy });
  }
}

function spreadOf({ precision, earliest, latest }: DateSpan): number {
  if (precision === 'open') return 15;
  return (latest - earliest) / DAYS_PER_YEAR / 3 + (precision === 'approximate' ? 3 : 1);
}
