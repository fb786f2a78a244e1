import { type Columns, DANGLING, NOT_A_POINTER, VOID } from './columns.ts';

const VOID_ID = new TextEncoder().encode('VOID');
const EMPTY = -1;

/** The record type that a pointer wants, where that is not the pointer's own tag. */
const WANTED_RECORD: Readonly<Record<string, string>> = {
  FAMC: 'FAM',
  FAMS: 'FAM',
  HUSB: 'INDI',
  WIFE: 'INDI',
  CHIL: 'INDI',
  ASSO: 'INDI',
  ALIA: 'INDI',
};

/**
 * Fills in the target of every pointer. Ids are hashed as bytes, so no string is made. Where
 * several records share an id, the first of the type that the pointer wants wins, else the first.
 */
export function linkPointers(columns: Columns): void {
  const { tagNames, tags, targets, values, valueStarts, idNodes, idStarts, ids } = columns;
  const mask = 2 ** Math.ceil(Math.log2(idNodes.length * 2 + 2)) - 1;
  const slots = new Int32Array(mask + 1).fill(EMPTY);
  /** For the first holder of a repeated id: the first holder of each record type. */
  const rivals = new Map<number, Map<string, number>>();

  const slotOf = (bytes: Uint8Array, start: number, end: number): number => {
    for (let slot = hash(bytes, start, end) & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot]!;
      if (entry === EMPTY) return slot;
      if (sameBytes(bytes, start, end, ids, idStarts[entry]!, idStarts[entry + 1]!)) return slot;
    }
  };
  const tagOf = (node: number): string => tagNames[tags[node]!]!;

  for (let entry = 0; entry < idNodes.length; entry++) {
    const slot = slotOf(ids, idStarts[entry]!, idStarts[entry + 1]!);
    if (slots[slot] === EMPTY) {
      slots[slot] = entry;
      continue;
    }
    const first = idNodes[slots[slot]!]!;
    const node = idNodes[entry]!;
    const byType = rivals.get(first) ?? new Map([[tagOf(first), first]]);
    if (!byType.has(tagOf(node))) byType.set(tagOf(node), node);
    rivals.set(first, byType);
  }

  for (let node = 0; node < targets.length; node++) {
    if (targets[node] === NOT_A_POINTER) continue;
    const start = valueStarts[node]!;
    const end = valueStarts[node + 1]!;
    const entry = slots[slotOf(values, start, end)]!;
    if (entry === EMPTY) {
      targets[node] = sameBytes(values, start, end, VOID_ID, 0, VOID_ID.length) ? VOID : DANGLING;
      continue;
    }
    const first = idNodes[entry]!;
    const byType = rivals.size === 0 ? undefined : rivals.get(first);
    targets[node] = byType?.get(WANTED_RECORD[tagOf(node)] ?? tagOf(node)) ?? first;
  }
}

/** FNV-1a. */
function hash(bytes: Uint8Array, start: number, end: number): number {
  let value = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) value = Math.imul(value ^ bytes[at]!, 0x01000193);
  return value ^ (value >>> 15);
}

function sameBytes(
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
