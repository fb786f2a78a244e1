import { type Census, type Profile, TEXT_FIELDS, type TextField } from '../census/profile.ts';
import { NO_PHRASE, type Phrase } from '../census/vocabulary.ts';
import { mixHash } from '../hash.ts';
import type { PersonNumber } from '../roster.ts';

/** What is counted in a field: a whole phrase, or a word as `wordTerm` gives it. */
export type Term = number;

/** Anyone who has a value in the field. */
const ANY: Term = -1;

export const wordTerm = (word: number): Term => -2 - word;

/**
 * How common each name, place and date is among the people of the searched files. Records known
 * to be one person count once, so that a much-copied name is not taken for a common one.
 */
export interface Frequencies {
  /** Pairs of key and count, open-addressed. A typed array passes between stages as it is. */
  readonly table: Int32Array;
  /** The records that each person's record was counted with share a number here. */
  readonly groups: Int32Array;
  /** The share of people who have relatives in the file. */
  readonly linkedShare: number;
}

const FIELD_NUMBERS = Object.fromEntries(TEXT_FIELDS.map((field, at) => [field, at])) as Record<
  TextField,
  number
>;
const DECADES = TEXT_FIELDS.length;
const DAYS_OF_YEAR = DECADES + 1;

export function countFrequencies(census: Census, groups: Int32Array): Frequencies {
  const { profiles, vocabulary } = census;
  const counter = new Counter(groups.length);
  const order = Int32Array.from(groups.keys()).sort((a, b) => groups[a]! - groups[b]! || a - b);
  let linked = 0;

  const countText = (profile: Profile, field: TextField, surname: Phrase): void => {
    const number = FIELD_NUMBERS[field];
    for (const phrase of profile[field]) {
      counter.add(keyOf(number, ANY, surname));
      counter.add(keyOf(number, phrase, surname));
      if (surname !== NO_PHRASE && field !== 'given' && field !== 'title') continue;
      for (const word of vocabulary.phrases[phrase]!) {
        counter.add(keyOf(number, wordTerm(word), surname));
      }
    }
  };

  for (const person of order) {
    const profile = profiles.at(person)!;
    counter.group = groups[person]! + 1;
    if (profile.childIn.length + profile.partnerIn.length > 0) linked++;

    const [surname] = profile.surname;
    for (const field of TEXT_FIELDS) {
      countText(profile, field, NO_PHRASE);
      if (surname !== undefined && field !== 'surname') countText(profile, field, surname);
    }
    if (profile.eraSpread > 0) {
      counter.add(keyOf(DECADES, ANY));
      counter.add(keyOf(DECADES, decadeTerm(profile.era)));
    }
    const digits = profile.births[0]?.digits ?? 0;
    if (digits > 0) {
      counter.add(keyOf(DAYS_OF_YEAR, ANY));
      counter.add(keyOf(DAYS_OF_YEAR, digits % 10_000));
    }
  }
  return { table: counter.table, groups, linkedShare: linked / Math.max(1, groups.length) };
}

/** How many of the counted people the two records are: they must not make their own name common. */
export function ownCount({ groups }: Frequencies, a: PersonNumber, b: PersonNumber): number {
  return groups[a] === groups[b] ? 1 : 2;
}

export function countOf({ table }: Frequencies, field: TextField, term: Term): number {
  return lookUp(table, keyOf(FIELD_NUMBERS[field], term));
}

/** A value that nobody else has is taken to belong to this share of a person, in at least so many. */
const UNSEEN = 0.3;
const SMALLEST_POPULATION = 300;

/** The share of other people who have a term. */
export function shareOf(
  frequencies: Frequencies,
  field: TextField,
  term: Term,
  own: number,
): number {
  const total = countOf(frequencies, field, ANY);
  const others = Math.max(0, countOf(frequencies, field, term) - own);
  return others / Math.max(1, total - own) + UNSEEN / (total + SMALLEST_POPULATION);
}

/** Families hand on names, places and titles: even a value seen once may well recur in one. */
const REUSE = 0.2;
const SMALLEST_FAMILY = 5;

/** The share of other people of one surname who have a term. */
export function shareInFamily(
  { table, linkedShare }: Frequencies,
  field: TextField,
  term: Term,
  surname: Phrase,
  own: number,
): number {
  const number = FIELD_NUMBERS[field];
  const total = Math.max(0, lookUp(table, keyOf(number, ANY, surname)) - own);
  const others = Math.max(0, lookUp(table, keyOf(number, term, surname)) - own);
  return (others + REUSE * Math.max(linkedShare, 0.05)) / (total + SMALLEST_FAMILY);
}

/** Namesakes live closer together in time than a whole file suggests: within about so many years. */
const YEARS_OF_A_FAMILY = 200;

/** The share of comparable people who were born in one year around this one. */
export function birthsPerYear({ table }: Frequencies, year: number): number {
  let near = 0;
  for (const offset of [-10, 0, 10])
    near += lookUp(table, keyOf(DECADES, decadeTerm(year + offset)));
  const inFile = near / 30 / (lookUp(table, keyOf(DECADES, ANY)) + 10);
  return 0.7 * inFile + 0.3 / YEARS_OF_A_FAMILY;
}

/** The share of a year's dates on this day. Programs write 1 January where they know only a year. */
export function shareOfDay({ table }: Frequencies, digits: number): number {
  const onDay = lookUp(table, keyOf(DAYS_OF_YEAR, digits % 10_000));
  return Math.max(1 / 365, (onDay - 2) / (lookUp(table, keyOf(DAYS_OF_YEAR, ANY)) + 365));
}

function decadeTerm(year: number): Term {
  return Math.floor(year / 10) + 100_000;
}

function keyOf(field: number, term: Term, surname: Phrase = NO_PHRASE): number {
  // 0 marks a free slot.
  return mixHash(mixHash(mixHash(1, field), term), surname) || 1;
}

function slotOf(table: Int32Array, key: number): number {
  const mask = table.length - 1;
  let slot = (key << 1) & mask;
  while (table[slot] !== 0 && table[slot] !== key) slot = (slot + 2) & mask;
  return slot;
}

function lookUp(table: Int32Array, key: number): number {
  return table[slotOf(table, key) + 1]!;
}

/** Counts each key once for a group, whose records must be added one after the other. */
class Counter {
  group = 0;
  table: Int32Array;
  private lastGroups: Int32Array;
  private size = 0;

  constructor(people: number) {
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(16 * people + 64)));
    this.lastGroups = new Int32Array(this.table.length / 2);
  }

  add(key: number): void {
    const slot = slotOf(this.table, key);
    if (this.lastGroups[slot >> 1] === this.group) return;
    this.lastGroups[slot >> 1] = this.group;
    this.table[slot] = key;
    if (this.table[slot + 1]!++ === 0 && ++this.size > this.table.length / 3) this.grow();
  }

  private grow(): void {
    const { table, lastGroups } = this;
    this.table = new Int32Array(table.length * 2);
    this.lastGroups = new Int32Array(table.length);
    for (let from = 0; from < table.length; from += 2) {
      if (table[from] === 0) continue;
      const to = slotOf(this.table, table[from]!);
      this.table[to] = table[from]!;
      this.table[to + 1] = table[from + 1]!;
      this.lastGroups[to >> 1] = lastGroups[from >> 1]!;
    }
  }
}
