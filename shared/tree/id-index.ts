import type { Columns, NodeRef } from './columns.ts';

const EMPTY = -1;

/** Finds the first node that has an id. Ids are hashed as bytes, so no string is made. */
export class IdIndex {
  /** Each node whose id an earlier one has, in file order. */
  readonly repeats: { readonly first: NodeRef; readonly node: NodeRef }[] = [];

  /** Positions in the `idNodes` column. */
  private readonly slots: Int32Array;

  /** @param includes Whether a node's id counts. */
  constructor(
    private readonly columns: Columns,
    includes: (node: NodeRef) => boolean = () => true,
  ) {
    const { idNodes, idStarts, ids } = columns;
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(idNodes.length * 2 + 2))).fill(EMPTY);
    for (let entry = 0; entry < idNodes.length; entry++) {
      const node = idNodes[entry]!;
      if (!includes(node)) continue;
      const slot = this.slotOf(ids, idStarts[entry]!, idStarts[entry + 1]!);
      if (this.slots[slot] === EMPTY) this.slots[slot] = entry;
      else this.repeats.push({ first: idNodes[this.slots[slot]!]!, node });
    }
  }

  find(bytes: Uint8Array, start: number, end: number): NodeRef | undefined {
    const entry = this.slots[this.slotOf(bytes, start, end)]!;
    return entry === EMPTY ? undefined : this.columns.idNodes[entry];
  }

  private slotOf(bytes: Uint8Array, start: number, end: number): number {
    const { idStarts, ids } = this.columns;
    const mask = this.slots.length - 1;
    for (let slot = hash(bytes, start, end) & mask; ; slot = (slot + 1) & mask) {
      const entry = this.slots[slot]!;
      if (entry === EMPTY) return slot;
      if (sameBytes(bytes, start, end, ids, idStarts[entry]!, idStarts[entry + 1]!)) return slot;
    }
  }
}

/** FNV-1a. */
function hash(bytes: Uint8Array, start: number, end: number): number {
  let value = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) value = Math.imul(value ^ bytes[at]!, 0x01000193);
  return value ^ (value >>> 15);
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
