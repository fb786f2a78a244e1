import type { RecordEdit } from '../decisions/duplicates.ts';
import { InputError } from '../errors.ts';
import { checkChanges } from './checks.ts';
import type { Draft, RecordChange } from './draft.ts';
import { parseRecordText, recordHash, recordText } from './record-text.ts';

/** A reviewer's changes, as a decision stores them. */
export function editsOf(changes: readonly RecordChange[]): RecordEdit[] {
  return changes.map(({ key, before, after }) => ({
    id: key,
    before: before ? recordHash(before) : null,
    after: after ? recordText(after) : null,
  }));
}

/** Makes a reviewer's changes again. Throws an `InputError` if a record is no longer what they saw. */
export function applyEdits(draft: Draft, edits: readonly RecordEdit[]): void {
  const changes = edits.map(({ id, before: hash, after: text }): RecordChange => {
    const before = draft.get(id);
    if ((before ? recordHash(before) : null) !== hash) {
      throw new InputError('stale-edit', `${id} has changed since it was reviewed.`);
    }
    const after = text === null ? undefined : parseRecordText(text);
    if (after && (after.id !== (before ? before.id : id) || after.tag !== (before ?? after).tag)) {
      throw new InputError('changed-first-line', `The edit of ${id} is of another record.`);
    }
    return { key: id, before, after };
  });
  for (const { key, after } of changes) draft.set(key, after);
  checkChanges(draft, changes);
}
