import type { Census } from '../census/profile.ts';
import type { PersonNumber } from '../roster.ts';
import { BlockKeys, isTellingKey, keyOfCopies } from './block-keys.ts';
import type { Frequencies } from './frequencies.ts';
import { estimateEvidence, sketchPeople } from './sketches.ts';

/**
 * Groups of people who have something in common, so that only they are compared. Each person is in
 * several, made from different data: whatever one record lacks or misspells, another block holds
 * the pair.
 */
export interface Blocks {
  /** Everyone, by time of birth and then name. Blocks and shards keep this order. */
  readonly order: Int32Array;
  /** In the same order. */
  readonly sketches: Int32Array;
  /** The members of all blocks. Each is a position in `order`, and how many who follow it meets. */
  readonly members: Int32Array;
  /** How many blocks were too large to compare all with all. */
  readonly split: number;
}

const REACH_BITS = 5;
const REACH_MASK = 2 ** REACH_BITS - 1;

/** Up to a size, everyone in a block meets everyone else; in a larger one, those born next. */
const BY_TELLING_KEY = { largestWhole: 25, neighbours: 16 };
const BY_WEAK_KEY = { largestWhole: 10, neighbours: 2 };
const MOST_EXACT_COPIES = 25;

export function buildBlocks(census: Census, frequencies: Frequencies): Blocks {
  const keys = new BlockKeys(census);
  const order = inBirthOrder(census, keys);

  // A key and a position share one double, so that one numeric sort makes all the blocks.
  const positions = 2 ** Math.ceil(Math.log2(order.length + 1));
  const keyRange = 2 ** 53 / positions;
  const entries: number[] = [];
  const copies = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) {
    const enter = (key: number): void => {
      entries.push((key < keyRange ? key : key % keyRange) * positions + position);
    };
    // Masses of exact copies would crowd everyone else out of their blocks. They get one of their own.
    const group = frequencies.groups[order[position]!]!;
    const copy = ++copies[group]!;
    if (copy <= MOST_EXACT_COPIES) keys.forEach(order[position]!, enter);
    if (copy >= MOST_EXACT_COPIES) enter(keyOfCopies(group));
  }
  const sorted = new Float64Array(entries).sort();

  const members = new Int32Array(sorted.length);
  let length = 0;
  let split = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    const key = Math.floor(sorted[start]! / positions);
    const base = key * positions;
    while (end < sorted.length && sorted[end]! < base + positions) end++;
    if (end - start === 1) continue;

    const { largestWhole, neighbours } = isTellingKey(key) ? BY_TELLING_KEY : BY_WEAK_KEY;
    const isSplit = end - start > largestWhole;
    const reach = isSplit ? neighbours : largestWhole;
    if (isSplit) split++;
    for (let at = start; at < end; at++) {
      members[length++] = ((sorted[at]! - base) << REACH_BITS) | Math.min(reach, end - at - 1);
    }
  }
  const sketches = sketchPeople(census, frequencies, order);
  return { order, sketches, members: members.subarray(0, length), split };
}

/**
 * Visits each promising pair once whose earlier member is between two positions of the order.
 *
 * @param least The evidence that a pair's sketches must promise.
 */
export function forEachPair(
  { order, members, sketches }: Blocks,
  [from, to]: readonly [number, number],
  least: number,
  visit: (a: PersonNumber, b: PersonNumber) => void,
): void {
  const promising: number[] = [];
  for (let place = 0; place < members.length; place++) {
    const position = members[place]! >> REACH_BITS;
    if (position < from || position >= to) continue;
    for (let next = place + (members[place]! & REACH_MASK); next > place; next--) {
      const other = members[next]! >> REACH_BITS;
      if (other !== position && estimateEvidence(sketches, position, other) >= least) {
        promising.push(position * order.length + other);
      }
    }
  }

  // Sorting brings together the repeats of a pair that several blocks hold.
  const pairs = new Float64Array(promising).sort();
  for (let at = 0; at < pairs.length; at++) {
    if (at > 0 && pairs[at] === pairs[at - 1]) continue;
    const one = order[Math.floor(pairs[at]! / order.length)]!;
    const other = order[pairs[at]! % order.length]!;
    visit(Math.min(one, other), Math.max(one, other));
  }
}

function inBirthOrder(
  { roster, profiles }: Census,
  { firstGiven, firstSurname }: BlockKeys,
): Int32Array {
  const people = new Int32Array(roster.ids.length).map((_zero, person) => person);
  const eras = people.map((person) => profiles.at(person)!.era);
  const days = people.map((person) => profiles.at(person)!.births[0]?.earliest ?? 0);
  return people.sort(
    (a, b) =>
      eras[a]! - eras[b]! ||
      firstGiven[a]! - firstGiven[b]! ||
      firstSurname[a]! - firstSurname[b]! ||
      days[a]! - days[b]! ||
      a - b,
  );
}
