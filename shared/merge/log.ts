import { InputError } from '../errors.ts';
import type { LoggedChange, MergeLog } from '../results/merge-log.ts';
import type { Structure } from '../tree/structure.ts';
import type { Tree } from '../tree/tree.ts';
import { Draft, type RecordChange } from './draft.ts';
import { inLineOrder } from './line-order.ts';
import type { MergeOptions } from './options.ts';
import { parseRecordText, recordText } from './record-text.ts';

export function loggedChanges(
  draft: Draft,
  changes: readonly RecordChange[],
  inSecond?: true,
): LoggedChange[] {
  return changes
    .map(({ key, before, after }) => ({
      id: key,
      inSecond,
      before: before ? recordText(before) : null,
      after: after ? recordText(after) : null,
      position: after ? undefined : draft.positionOf(key),
    }))
    .filter(({ before, after }) => before !== after);
}

/** Takes back entries of a log, last first. Throws an `InputError` if a record has changed since. */
export function undoEntries(
  tree: Tree,
  { entries, droppedStamps = [] }: Pick<MergeLog, 'entries' | 'droppedStamps'>,
  inSecond = false,
): Tree {
  // The file may have been written in line order and without stamps.
  const contentOf = (record: Structure): string => {
    const children = record.children.filter(({ tag }) => !droppedStamps.includes(tag));
    return recordText(inLineOrder({ ...record, children }));
  };
  const draft = Draft.of(tree);
  const positions = new Map<string, number>();
  for (const { action, a, b, changes } of entries.toReversed()) {
    for (const { id, before, after, position, ...change } of changes) {
      if ((change.inSecond ?? false) !== inSecond) continue;
      const current = draft.get(id);
      const expected = after === null ? undefined : contentOf(parseRecordText(after));
      // Writing a file changes its header.
      if (current?.tag !== 'HEAD' && (current && contentOf(current)) !== expected) {
        throw new InputError(
          'cannot-undo',
          `The ${action} of ${a} and ${b} cannot be undone: ${id} is not as it left it. Undo later changes first.`,
        );
      }
      draft.set(id, before === null ? undefined : parseRecordText(before));
      if (position !== undefined) positions.set(id, position);
    }
  }
  return draft.toTree(positions);
}

/** The log for reading: each changed record before and after. */
export function mergeLogText(
  { entries, skipped }: MergeLog,
  style: MergeOptions['logLines'],
): string {
  const linesOf = (text: string | null): string[] => {
    if (text === null) return ['(none)'];
    const pieces = style === 'per-record' ? [text] : text.split(/\n(?=1 )/);
    return pieces.map((piece) => piece.replaceAll('\n', ' | '));
  };
  const describe = ({ id, inSecond, before, after }: LoggedChange): string[] => [
    `  ${id}${inSecond ? ' (second file)' : ''}`,
    ...linesOf(before).map((line) => `    before: ${line}`),
    ...linesOf(after).map((line) => `    after:  ${line}`),
  ];
  const lines = [
    ...entries.flatMap(({ action, a, b, changes }) => [
      action === 'merge' ? `Merged ${b} into ${a}` : `Synchronised ${a} and ${b}`,
      ...changes.flatMap(describe),
    ]),
    ...skipped.map(
      ({ action, a, b, reason }) => `Skipped the ${action} of ${a} and ${b}: ${reason}`,
    ),
  ];
  return lines.map((line) => `${line}\n`).join('');
}
