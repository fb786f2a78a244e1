import { filled } from './columns.ts';

const EMPTY = -1;
const HASH = 0;
const START = 1;
const END = 2;
const FIELDS = 3;

/** Random, so that no file can be made to collide. The numbers do not depend on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

/**
 * Numbers the distinct spans of some bytes from 0, in the order in which they are met. No string
 * is made, which costs more than a `Map` does to find it.
 */
export class DistinctSpans {
  count = 0;

  /** A hash table of numbers, at most half full. */
  private slots: Int32Array;
  /** Per number, its hash and where it was first met: side by side, since they are read together. */
  private entries: Uint32Array;

  /** @param expected An estimate that saves growing. */
  constructor(
    private readonly bytes: Uint8Array,
    expected = 256,
  ) {
    const capacity = 2 ** Math.ceil(Math.log2(expected + 1));
    this.slots = new Int32Array(capacity * 2).fill(EMPTY);
    this.entries = new Uint32Array(capacity * FIELDS);
  }

  numberOf(start: number, end: number): number {
    const hash = hashOf(this.bytes, start, end);
    const slot = this.slotOf(hash, this.bytes, start, end);
    if (this.slots[slot] !== EMPTY) return this.slots[slot]!;

    const number = (this.slots[slot] = this.count++);
    this.entries[number * FIELDS + HASH] = hash;
    this.entries[number * FIELDS + START] = start;
    this.entries[number * FIELDS + END] = end;
    if (this.count * FIELDS === this.entries.length) this.grow();
    return number;
  }

  /** The number of the span that equals one of other bytes. */
  find(other: Uint8Array, start: number, end: number): number | undefined {
    const number = this.slots[this.slotOf(hashOf(other, start, end), other, start, end)]!;
    return number === EMPTY ? undefined : number;
  }

  private slotOf(hash: number, other: Uint8Array, start: number, end: number): number {
    const { slots, entries, bytes } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const number = slots[slot]!;
      if (number === EMPTY) return slot;
      const entry = number * FIELDS;
      if (entries[entry + HASH] !== hash) continue;
      if (sameBytes(other, start, end, bytes, entries[entry + START]!, entries[entry + END]!))
        return slot;
    }
  }

  private grow(): void {
    const capacity = this.count * 2;
    this.entries = filled(new Uint32Array(capacity * FIELDS), this.entries);
    this.slots = new Int32Array(capacity * 2).fill(EMPTY);
    const mask = this.slots.length - 1;
    for (let number = 0; number < this.count; number++) {
      let slot = this.entries[number * FIELDS + HASH]! & mask;
      while (this.slots[slot] !== EMPTY) slot = (slot + 1) & mask;
      this.slots[slot] = number;
    }
  }
}

/** FNV-1a. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let value = SEED;
  for (let at = start; at < end; at++) value = Math.imul(value ^ bytes[at]!, 0x01000193);
  return (value ^ (value >>> 15)) & 0x3fffffff;
}

export function sameBytes(
  a: Uint8Array,
  aStart: number,
  aEnd: number,
  b: Uint8Array,
  bStart: number,
  bEnd: number,
): boolean {
  if (aEnd - aStart !== bEnd - bStart) return false;
  for (let at = 0; at < aEnd - aStart; at++) {
    if (a[aStart + at] !== b[bStart + at]) return false;
  }
  return true;
}
