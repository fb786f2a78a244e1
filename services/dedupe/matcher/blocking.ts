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

/** Up to this size, everyone in a block meets everyone else. */
const LARGEST_WHOLE_BLOCK = 25;
/** In a larger one, each meets so many who were born next: fewer if the key says little. */
const NEIGHBOURS = 24;
const NEIGHBOURS_BY_WEAK_KEY = 3;

const NONE = -1;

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
    if (copy <= LARGEST_WHOLE_BLOCK) keys.forEach(order[position]!, enter);
    if (copy >= LARGEST_WHOLE_BLOCK) enter(keyOfCopies(group));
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

    const isSplit = end - start > LARGEST_WHOLE_BLOCK;
    const reach = isSplit && !isTellingKey(key) ? NEIGHBOURS_BY_WEAK_KEY : NEIGHBOURS;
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
  const lastPlace = new Int32Array(to - from).fill(NONE);
  const placeBefore = new Int32Array(members.length);
  for (let place = 0; place < members.length; place++) {
    const position = members[place]! >> REACH_BITS;
    if (position < from || position >= to || (members[place]! & REACH_MASK) === 0) continue;
    placeBefore[place] = lastPlace[position - from]!;
    lastPlace[position - from] = place;
  }

  const lastMet = new Int32Array(order.length).fill(NONE);
  for (let position = from; position < to; position++) {
    for (let place = lastPlace[position - from]!; place !== NONE; place = placeBefore[place]!) {
      for (let next = place + (members[place]! & REACH_MASK); next > place; next--) {
        const other = members[next]! >> REACH_BITS;
        if (lastMet[other] === position || other === position) continue;
        lastMet[other] = position;
        if (estimateEvidence(sketches, position, other) < least) continue;
        visit(Math.min(order[position]!, order[other]!), Math.max(order[position]!, order[other]!));
      }
    }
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
