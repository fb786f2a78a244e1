import { type DateSpan, yearOf } from '../census/date-span.ts';
import type { Census } from '../census/profile.ts';
import type { Phrase } from '../census/vocabulary.ts';
import { hashText, mixHash } from '../hash.ts';
import { NOBODY, type PersonNumber } from '../roster.ts';

/** The passes of blocking, by what two people have in common in each. Odd ones are the telling ones. */
const PASS = {
  name: 1,
  birthDay: 3,
  deathDay: 5,
  uid: 7,
  given: 2,
  surname: 4,
  givenAndBirth: 6,
  givenAndDeath: 8,
  surnameAndBirth: 10,
  surnameAndDeath: 12,
  givenAndRelative: 14,
  givenAndDetail: 16,
  surnameAndDetail: 18,
  copies: 20,
} as const;

/** So many words of a name give keys, and twice as many of all a person's names. */
const MAX_WORDS = 3;
const MAX_PARTNERS = 3;

export function isTellingKey(key: number): boolean {
  return key % 2 === 1;
}

export function keyOfCopies(group: number): number {
  return keyOf(PASS.copies, group, 0);
}

/** An unsigned 32-bit hash, odd where the pass is. */
function keyOf(pass: number, first: number, second: number): number {
  return ((mixHash(mixHash(pass, first), second) << 1) | (pass & 1)) >>> 0;
}

/** Makes a person's block keys. */
export class BlockKeys {
  /** By phrase, a number for each word: the same for words that sound alike or are forms of one name. */
  private readonly sounds: readonly number[][];
  private readonly meanings: readonly number[][];
  /** By person, that of the first given name and surname; 0 for none. */
  readonly firstGiven: Int32Array;
  readonly firstSurname: Int32Array;

  constructor(private readonly census: Census) {
    const { roster, profiles, vocabulary } = census;
    const { words, phrases } = vocabulary;
    // A short code fits too many words.
    const sounds = words.map(
      ({ sound, spelling }) => hashText(sound.length > 2 ? sound : spelling) >> 1,
    );
    const meanings = words.map(({ meanings: [meaning] }, word) =>
      meaning === undefined ? sounds[word]! : meaning + 1,
    );
    this.sounds = phrases.map((phrase) => phrase.slice(0, MAX_WORDS).map((word) => sounds[word]!));
    this.meanings = phrases.map((phrase) =>
      phrase.slice(0, MAX_WORDS).map((word) => meanings[word]!),
    );

    this.firstGiven = new Int32Array(roster.ids.length);
    this.firstSurname = new Int32Array(roster.ids.length);
    for (let person = 0; person < roster.ids.length; person++) {
      const { given, surname } = profiles.at(person)!;
      this.firstGiven[person] = keysOf(given, this.meanings)[0] ?? 0;
      // A lone name may well be the surname.
      this.firstSurname[person] = keysOf(surname.length > 0 ? surname : given, this.sounds)[0] ?? 0;
    }
  }

  forEach(person: PersonNumber, use: (key: number) => void): void {
    const profile = this.census.profiles.at(person)!;
    const given = this.firstGiven[person]!;
    const surname = this.firstSurname[person]!;
    const add = (pass: number, first: number, second = 0): void => {
      if (first !== 0) use(keyOf(pass, first, second));
    };
    const addDate = (date: DateSpan, day: number, withGiven: number, withSurname: number): void => {
      if (date.precision === 'day') add(day, date.earliest);
      add(withGiven, given, Math.floor(yearOf(date)));
      add(withSurname, surname, Math.floor(yearOf(date)));
    };
    const addDetail = (details: readonly Phrase[]): void => {
      if (details.length === 0) return;
      add(PASS.givenAndDetail, given, details[0]);
      add(PASS.surnameAndDetail, surname, details[0]);
    };
    const addRelative = (relative: PersonNumber): void => {
      if (relative === NOBODY || this.firstGiven[relative] === 0) return;
      add(PASS.givenAndRelative, given, this.firstGiven[relative]);
    };

    const surnames = keysOf(profile.surname, this.sounds);
    for (const one of keysOf(profile.given, this.meanings)) {
      for (const other of surnames) add(PASS.name, one, other);
      if (one === given || surnames.length === 0) add(PASS.given, one);
    }
    for (const name of keysOf(profile.marriedNames, this.sounds)) add(PASS.name, given, name);
    add(PASS.surname, surname);
    for (const uid of profile.uids) add(PASS.uid, uid);

    for (const date of profile.births)
      addDate(date, PASS.birthDay, PASS.givenAndBirth, PASS.surnameAndBirth);
    for (const date of profile.deaths)
      addDate(date, PASS.deathDay, PASS.givenAndDeath, PASS.surnameAndDeath);
    addDetail(profile.birthplace);
    addDetail(profile.residence);
    addDetail(profile.title);

    const { households } = this.census.roster;
    if (profile.childIn.length > 0) addRelative(households[profile.childIn[0]!]!.husband);
    for (const household of profile.partnerIn.slice(0, MAX_PARTNERS)) {
      const { husband, wife } = households[household]!;
      addRelative(husband === person ? wife : husband);
    }
  }
}

function keysOf(phrases: readonly Phrase[], keysByPhrase: readonly number[][]): readonly number[] {
  if (phrases.length === 1) return keysByPhrase[phrases[0]!]!;
  if (phrases.length === 0) return phrases;
  return [...new Set(phrases.flatMap((phrase) => keysByPhrase[phrase]!))].slice(0, 2 * MAX_WORDS);
}
