import type { Tree } from '../../../shared/tree/tree.ts';
import type { Edits } from './edits.ts';
import type { ProtectedRecords } from './protected-records.ts';

const COUNTED_ID = /^(?:[A-Z]|ID|IND|INDI|FAM|SUBM?)?[-_]?\d+$|^SUBM(?:ITTER)?$/i;

/**
 * Gives new ids to the records whose ids may say something. Protected people keep only a plain
 * counter, since anything else may be their initials or their number in another database.
 */
export function renameRevealingIds(
  edits: Edits,
  records: ProtectedRecords,
  isRevealing: (text: string) => boolean,
): void {
  const { tree } = edits;
  const fresh = freshIds(tree);
  for (const node of tree.columns.idNodes) {
    const id = edits.isKept(node) ? tree.id(node) : undefined;
    if (id === undefined || isPlainCounter(id)) continue;
    const isGuarded = records.has(node) || tree.tag(node) === 'SUBM';
    if ((isGuarded && !COUNTED_ID.test(id)) || isRevealing(id)) {
      edits.rename(node, fresh(/[A-Z]/.exec(tree.tag(node))?.[0] ?? 'X'));
    }
  }
}

/** Whether an id can say nothing. A longer number may be a date. */
export function isPlainCounter(id: string): boolean {
  return id.length < 8 && COUNTED_ID.test(id);
}

/** Makes ids that the tree does not use, each from a prefix and a number. */
export function freshIds(tree: Tree): (prefix: string) => string {
  const lastNumbers = new Map<string, number>();
  return (prefix) => {
    let number = (lastNumbers.get(prefix) ?? 0) + 1;
    while (tree.record(`${prefix}${number}`) !== undefined) number++;
    lastNumbers.set(prefix, number);
    return `${prefix}${number}`;
  };
}
