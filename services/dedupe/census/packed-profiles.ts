import { type DateSpan, PRECISIONS } from './date-span.ts';
import type { Census, Profile } from './profile.ts';

/** Each profile as a run of integers. */
export interface PackedProfiles {
  readonly starts: Int32Array;
  readonly numbers: Int32Array;
}

export function packProfiles({ roster, profiles }: Census): PackedProfiles {
  const numbers: number[] = [];
  const list = (items: readonly number[]): void => {
    numbers.push(items.length);
    for (const item of items) numbers.push(item);
  };
  const dates = (spans: readonly DateSpan[]): void => {
    numbers.push(spans.length);
    for (const { earliest, latest, event, precision, digits } of spans) {
      numbers.push(earliest, latest, event, PRECISIONS.indexOf(precision), digits);
    }
  };

  const starts = Int32Array.from(roster.ids, (_id, person) => {
    const start = numbers.length;
    const profile = profiles.at(person)!;
    numbers.push(profile.sex, profile.ordinal, profile.island, profile.era, profile.eraSpread);
    numbers.push(profile.aliveOn, profile.deadBy);
    [profile.given, profile.surname, profile.birthplace, profile.deathplace].forEach(list);
    [profile.residence, profile.title, profile.occupation, profile.marriedNames].forEach(list);
    [profile.uids, profile.childIn, profile.partnerIn].forEach(list);
    [profile.births, profile.deaths, profile.otherDates].forEach(dates);
    return start;
  });
  return { starts, numbers: new Int32Array(numbers) };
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
      island: this.next(),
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

  private list(): number[] {
    const items = new Array<number>(this.next());
    for (let at = 0; at < items.length; at++) items[at] = this.next();
    return items;
  }

  private dates(): DateSpan[] {
    const spans = new Array<DateSpan>(this.next());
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
