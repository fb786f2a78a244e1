import { type Columns, DANGLING, NOT_A_POINTER, VOID } from './columns.ts';
import { sameBytes } from './distinct-spans.ts';
import { IdIndex } from './id-index.ts';

const VOID_ID = new TextEncoder().encode('VOID');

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
 * Fills in the target of every pointer. Where several records share an id, the first of the type
 * that the pointer wants wins, else the first.
 */
export function linkPointers(columns: Columns): void {
  const { tagNames, tags, targets, values, valueStarts } = columns;
  const index = new IdIndex(columns);
  const tagOf = (node: number): string => tagNames[tags[node]!]!;

  /** For the first holder of a repeated id: the first holder of each record type. */
  const rivals = new Map<number, Map<string, number>>();
  for (const { first, node } of index.repeats) {
    const byType = rivals.get(first) ?? new Map([[tagOf(first), first]]);
    if (!byType.has(tagOf(node))) byType.set(tagOf(node), node);
    rivals.set(first, byType);
  }

  for (let node = 0; node < targets.length; node++) {
    if (targets[node] === NOT_A_POINTER) continue;
    const start = valueStarts[node]!;
    const end = valueStarts[node + 1]!;
    const first = index.find(values, start, end);
    if (first === undefined) {
      targets[node] = sameBytes(values, start, end, VOID_ID, 0, VOID_ID.length) ? VOID : DANGLING;
      continue;
    }
    const byType = rivals.size === 0 ? undefined : rivals.get(first);
    targets[node] = byType?.get(WANTED_RECORD[tagOf(node)] ?? tagOf(node)) ?? first;
  }
}
