import { type DateSpan, yearOf } from '../census/date-span.ts';
import type { Census, Profile } from '../census/profile.ts';
import type { Phrase } from '../census/vocabulary.ts';
import { hashText, mixHash } from '../hash.ts';
import { isSought, NOBODY, type PersonNumber, type Roster } from '../roster.ts';

/**
 * Groups of people who have something in common, so that only they are compared. Each person is in
 * several, made from different data: whatever one record lacks or misspells, another block holds
 * the pair.
 */
export interface Blocks {
  /** Everyone, by time of birth and then name. Blocks and shards keep this order. */
  readonly order: Int32Array;
  /** The members of all blocks as positions in `order`, with a break after each block. */
  readonly members: Int32Array;
  /** How many blocks were too large to compare all with all. */
  readonly split: number;
}

const BREAK = -1;

/** In a block, each person is compared with so many who follow. That covers smaller blocks whole. */
const WINDOW = 24;
/** So many words of a name, and so many partners, give keys. */
const MAX_WORDS = 3;

const PASS = {
  name: 1,
  birthDay: 2,
  deathDay: 3,
  givenAndBirth: 4,
  givenAndDeath: 5,
  surnameAndBirth: 6,
  surnameAndDeath: 7,
  givenAndRelative: 8,
  givenAndDetail: 9,
  surnameAndDetail: 10,
  given: 11,
  surname: 12,
  uid: 13,
} as const;

export function buildBlocks(census: Census): Blocks {
  const { profiles, roster } = census;
  const keys = new KeyMaker(census);
  const order = inBirthOrder(census, keys);

  // A key and a position share one double, so that one numeric sort makes all the blocks.
  const positions = 2 ** Math.ceil(Math.log2(roster.ids.length + 1));
  const keyMask = Math.min(2 ** 53 / positions, 2 ** 32);
  const entries: number[] = [];
  for (const [position, person] of order.entries()) {
    keys.forEachKey(profiles.at(person)!, (key) => {
      entries.push(((key >>> 0) % keyMask) * positions + position);
    });
  }
  const sorted = new Float64Array(entries).sort();

  const members: number[] = [];
  let split = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    const base = Math.floor(sorted[start]! / positions) * positions;
    const first = members.length;
    for (; end < sorted.length && sorted[end]! < base + positions; end++) {
      if (end === start || sorted[end] !== sorted[end - 1]) members.push(sorted[end]! - base);
    }
    const size = members.length - first;
    if (size > WINDOW + 1) split++;
    if (size > 1) members.push(BREAK);
    else members.pop();
  }
  return { order, members: new Int32Array(members), split };
}

/** Visits each pair once whose earlier member is between two positions of the order. */
export function forEachPair(
  { order, members }: Blocks,
  roster: Roster,
  from: number,
  to: number,
  visit: (a: PersonNumber, b: PersonNumber) => void,
): void {
  const lastPlace = new Int32Array(to - from).fill(BREAK);
  const placeBefore = new Int32Array(members.length);
  for (let place = 0; place < members.length; place++) {
    const position = members[place]!;
    if (position < from || position >= to) continue;
    placeBefore[place] = lastPlace[position - from]!;
    lastPlace[position - from] = place;
  }

  const lastComparedWith = new Int32Array(order.length).fill(BREAK);
  for (let position = from; position < to; position++) {
    const person = order[position]!;
    for (let place = lastPlace[position - from]!; place !== BREAK; place = placeBefore[place]!) {
      for (let next = place + 1; next <= place + WINDOW && members[next] !== BREAK; next++) {
        const other = order[members[next]!]!;
        if (lastComparedWith[other] === person || !isSought(roster, person, other)) continue;
        lastComparedWith[other] = person;
        visit(Math.min(person, other), Math.max(person, other));
      }
    }
  }
}

function inBirthOrder({ roster, profiles }: Census, keys: KeyMaker): Int32Array {
  const column = (valueOf: (profile: Profile) => number): Float64Array =>
    Float64Array.from(roster.ids, (_id, person) => valueOf(profiles.at(person)!));
  const eras = column(({ era }) => era);
  const givens = column((profile) => keys.givenKeys(profile)[0] ?? 0);
  const surnames = column((profile) => keys.surnameKeys(profile)[0] ?? 0);
  const days = column(({ births }) => births[0]?.earliest ?? 0);
  return Int32Array.from(roster.ids.keys()).sort(
    (a, b) =>
      eras[a]! - eras[b]! ||
      givens[a]! - givens[b]! ||
      surnames[a]! - surnames[b]! ||
      days[a]! - days[b]! ||
      a - b,
  );
}

class KeyMaker {
  /** By word: the same for words that sound alike, and for forms of one given name. */
  private readonly sounds: readonly number[];
  private readonly meanings: readonly number[];

  constructor(private readonly census: Census) {
    const { words } = census.vocabulary;
    this.sounds = words.map(({ sound, spelling }) => hashText(sound.length > 2 ? sound : spelling));
    this.meanings = words.map(({ meanings }, word) => meanings[0] ?? this.sounds[word]!);
  }

  givenKeys({ given }: Profile): number[] {
    return this.keysOf(given, this.meanings);
  }

  surnameKeys({ surname }: Profile): number[] {
    return this.keysOf(surname, this.sounds);
  }

  forEachKey(profile: Profile, use: (key: number) => void): void {
    const add = (pass: number, first: number, second = 0): void =>
      use(mixHash(mixHash(pass, first), second));
    const givens = this.givenKeys(profile);
    const surnames = this.surnameKeys(profile);
    const [given] = givens;
    const [surname] = surnames;

    for (const one of givens) for (const other of surnames) add(PASS.name, one, other);
    for (const uid of profile.uids) add(PASS.uid, uid);
    if (given !== undefined) {
      for (const name of this.keysOf(profile.marriedNames, this.sounds))
        add(PASS.name, given, name);
      for (const relative of this.relativeKeys(profile))
        add(PASS.givenAndRelative, given, relative);
      add(PASS.given, given);
    }
    if (surname !== undefined) add(PASS.surname, surname);

    const addDates = (
      dates: readonly DateSpan[],
      day: number,
      withGiven: number,
      withSurname: number,
    ): void => {
      for (const date of dates) {
        if (date.precision === 'day') add(day, date.earliest);
        const year = Math.floor(yearOf(date));
        if (given !== undefined) add(withGiven, given, year);
        if (surname !== undefined) add(withSurname, surname, year);
      }
    };
    addDates(profile.births, PASS.birthDay, PASS.givenAndBirth, PASS.surnameAndBirth);
    addDates(profile.deaths, PASS.deathDay, PASS.givenAndDeath, PASS.surnameAndDeath);

    for (const [detail] of [profile.birthplace, profile.residence, profile.title]) {
      if (detail === undefined) continue;
      if (given !== undefined) add(PASS.givenAndDetail, given, detail);
      if (surname !== undefined) add(PASS.surnameAndDetail, surname, detail);
    }
  }

  /** The names of the father and the partners. */
  private relativeKeys(profile: Profile): number[] {
    const { roster, profiles } = this.census;
    const keys: number[] = [];
    for (const household of [
      ...profile.childIn.slice(0, 1),
      ...profile.partnerIn.slice(0, MAX_WORDS),
    ]) {
      const { husband, wife } = roster.households[household]!;
      const relative = husband !== NOBODY && profiles.at(husband) !== profile ? husband : wife;
      const other = relative === NOBODY ? profile : profiles.at(relative)!;
      if (other !== profile && other.given.length > 0) keys.push(this.givenKeys(other)[0]!);
    }
    return keys;
  }

  private keysOf(phrases: readonly Phrase[], keyOfWord: readonly number[]): number[] {
    const keys: number[] = [];
    for (const phrase of phrases) {
      for (const word of this.census.vocabulary.phrases[phrase]!.slice(0, MAX_WORDS)) {
        if (!keys.includes(keyOfWord[word]!)) keys.push(keyOfWord[word]!);
      }
    }
    return keys.slice(0, 2 * MAX_WORDS);
  }
}
