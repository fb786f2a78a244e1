import { InputError } from '../../errors.ts';
import type { Structure } from '../../tree/structure.ts';
import { checkChanges } from '../checks.ts';
import type { Draft } from '../draft.ts';
import { inLineOrder } from '../line-order.ts';
import { lineAt, type LinePath } from '../lines.ts';
import { parseRecordText, recordText } from '../record-text.ts';

/** The two people, or the family chosen for each. */
export type Subject = 'person' | 'family';

/** A line alone, or with everything under it. */
export type Extent = 'line' | 'block';

const UNJOINABLE = new Set(['NAME', 'DATE', 'SEX', 'FILE']);

/** A new draft with some work done on it, in line order and checked. The old one stays as it was. */
export function edited(draft: Draft, work: (next: Draft) => void): Draft {
  const next = draft.clone();
  work(next);
  for (const { key, after } of next.changesSince(draft)) {
    if (after) next.set(key, inLineOrder(after));
  }
  checkChanges(next, next.changesSince(draft));
  return next;
}

export function take(record: Structure, path: LinePath, extent: Extent): Structure {
  if (path.length === 0)
    throw new InputError('first-line', "A record's first line cannot be copied.");
  const line = lineAt(record, path);
  return extent === 'block' ? line : { ...line, children: [] };
}

/** Where a copy goes: at its own level, and a level-1 line anywhere, since it is sorted into place. */
export function placeFor(target: Structure, from: LinePath, to: LinePath | undefined): LinePath {
  if (to === undefined && from.length === 1) return [target.children.length];
  if (to !== undefined && to.length > 0) return to;
  throw new InputError('no-position', 'Choose where the line goes.');
}

/** What takes the place of a line. Replacing the line alone keeps what is under it. */
export function replacement(
  target: Structure,
  to: LinePath,
  source: Structure,
  from: LinePath,
  extent: Extent,
): Structure {
  const [old, incoming] = [lineAt(target, to), take(source, from, 'block')];
  if (from.length !== to.length || old.tag !== incoming.tag) {
    throw new InputError('unlike-lines', 'Only a line of the same level and tag can be replaced.');
  }
  return extent === 'block' ? incoming : { ...incoming, children: old.children };
}

export function joined(
  own: Structure,
  incoming: Structure,
  side: 'before' | 'after',
  connector: string,
): Structure {
  for (const { tag, value, pointer } of [own, incoming]) {
    if (pointer === undefined && value !== undefined && !UNJOINABLE.has(tag)) continue;
    const what = pointer !== undefined ? 'A pointer' : value === undefined ? 'An empty value' : tag;
    throw new InputError('cannot-join', `${what} cannot be joined.`);
  }
  const values = side === 'before' ? [incoming.value, own.value] : [own.value, incoming.value];
  return { ...own, value: values.join(connector) };
}

/** A record as a reviewer typed it over an existing one. */
export function retyped(record: Structure, text: string): Structure {
  const typed = parseRecordText(text);
  if (recordText({ ...typed, children: [] }) !== recordText({ ...record, children: [] })) {
    throw new InputError('changed-first-line', "A record's first line cannot be changed.");
  }
  if (typed.children.length === 0) {
    throw new InputError('too-few-lines', 'A record needs at least two lines.');
  }
  return typed;
}

/** A record as a workspace shows it, to which the paths of its lines refer. */
export function shown(draft: Draft, id: string | undefined): Structure | undefined {
  const record = id === undefined ? undefined : draft.get(id);
  return record && inLineOrder(record);
}
