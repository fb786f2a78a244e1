import type { Day } from '../../../shared/dates/calendars.ts';
import type { Roster } from '../roster.ts';
import type { DateSpan } from './date-span.ts';
import type { Phrase, Vocabulary } from './vocabulary.ts';

export const TEXT_FIELDS = [
  'given',
  'surname',
  'birthplace',
  'deathplace',
  'residence',
  'title',
  'occupation',
] as const;

export type TextField = (typeof TEXT_FIELDS)[number];

export const UNKNOWN_SEX = 0;
export const MALE = 1;
export const FEMALE = 2;

/** Most lists of a profile are empty, and they share this one. */
export const NONE: readonly never[] = [];

/** All that the matcher knows of one person. A text field lists every value, the preferred first. */
export interface Profile extends Record<TextField, readonly Phrase[]> {
  sex: number;
  /** A regnal number or generation; 0 for none. */
  ordinal: number;
  /** Stated as married names, or borne by a husband. */
  marriedNames: readonly Phrase[];
  /** Hashes of the UIDs. */
  uids: readonly number[];
  /** With baptisms. */
  births: readonly DateSpan[];
  /** With burials. */
  deaths: readonly DateSpan[];
  otherDates: readonly DateSpan[];
  /** Positions among the roster's households. */
  childIn: readonly number[];
  partnerIn: readonly number[];
  /** The likely year of birth, stated or inferred, and its standard deviation; 0 if unknown. */
  era: number;
  eraSpread: number;
  /** Certainly alive on or after this day, and dead by that one; far out if unknown. */
  aliveOn: Day;
  deadBy: Day;
}

/** The searched files, reduced to what the matcher compares. */
export interface Census {
  readonly roster: Roster;
  readonly vocabulary: Vocabulary;
  readonly profiles: { at(person: number): Profile | undefined };
  /** By person: the same for all whom any chain of families connects. */
  readonly islands: Int32Array;
  /** By household. */
  readonly marriages: readonly (readonly DateSpan[])[];
  /** How many years an approximate date may be off. */
  readonly marginYears: number;
}
