import { type DateSpan, PRECISIONS } from './date-span.ts';
import { type Census, NONE, type Profile } from './profile.ts';

/** Each profile as a run of integers. */
export interface PackedProfiles {
  readonly starts: Int32Array;
  readonly numbers: Int32Array;
}

export function packProfiles({ roster, profiles }: Census): PackedProfiles {
  const starts = new Int32Array(roster.ids.length);
  let numbers = new Int32Array(64 + 40 * starts.length);
  let length = 0;

  const put = (number: number): void => {
    if (length === numbers.length) {
      const full = numbers;
      numbers = new Int32Array(2 * length);
      numbers.set(full);
    }
    numbers[length++] = number;
  };
  const list = (items: readonly number[]): void => {
    put(items.length);
    for (const item of items) put(item);
  };
  const dates = (spans: readonly DateSpan[]): void => {
    put(spans.length);
    for (const { earliest, latest, event, precision, digits } of spans) {
      [earliest, latest, event, PRECISIONS.indexOf(precision), digits].forEach(put);
    }
  };

  for (let person = 0; person < starts.length; person++) {
    const profile = profiles.at(person)!;
    starts[person] = length;
    [profile.sex, profile.ordinal, profile.era, profile.eraSpread].forEach(put);
    [profile.aliveOn, profile.deadBy].forEach(put);
    [profile.given, profile.surname, profile.birthplace, profile.deathplace].forEach(list);
    [profile.residence, profile.title, profile.occupation, profile.marriedNames].forEach(list);
    [profile.uids, profile.childIn, profile.partnerIn].forEach(list);
    [profile.births, profile.deaths, profile.otherDates].forEach(dates);
  }
  return { starts, numbers: numbers.subarray(0, length) };
}

/** Unpacks a profile on first use: a shard needs only those of its own stretch of time. */
export class ProfileUnpacker {
  private readonly unpacked: (Profile | undefined)[];
  private position = 0;

  constructor(private readonly packed: PackedProfiles) {
    this.unpacked = new Array<Profile | undefined>(packed.starts.length).fill(undefined);
  }

  at(person: number): Profile {
    return (this.unpacked[person] ??= this.unpack(person));
  }

  private unpack(person: number): Profile {
    this.position = this.packed.starts[person]!;
    return {
      sex: this.next(),
      ordinal: this.next(),
      era: this.next(),
      eraSpread: this.next(),
      aliveOn: this.next(),
      deadBy: this.next(),
      given: this.list(),
      surname: this.list(),
      birthplace: this.list(),
      deathplace: this.list(),
      residence: this.list(),
      title: this.list(),
      occupation: this.list(),
      marriedNames: this.list(),
      uids: this.list(),
      childIn: this.list(),
      partnerIn: this.list(),
      births: this.dates(),
      deaths: this.dates(),
      otherDates: this.dates(),
    };
  }

  private next(): number {
    return this.packed.numbers[this.position++]!;
  }

  private list(): readonly number[] {
    const length = this.next();
    if (length <= 1) return length === 0 ? NONE : [this.next()];
    const items = new Array<number>(length);
    for (let at = 0; at < items.length; at++) items[at] = this.next();
    return items;
  }

  private dates(): readonly DateSpan[] {
    const length = this.next();
    if (length === 0) return NONE;
    const spans = new Array<DateSpan>(length);
    for (let at = 0; at < spans.length; at++) {
      spans[at] = {
        earliest: this.next(),
        latest: this.next(),
        event: this.next(),
        precision: PRECISIONS[this.next()]!,
        digits: this.next(),
      };
    }
    return spans;
  }
}
