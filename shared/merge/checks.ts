import { InputError } from '../errors.ts';
import { substructureType } from '../grammar/classify.ts';
import { groupBy } from '../group-by.ts';
import { Ancestry } from './ancestry.ts';
import type { Draft, RecordChange } from './draft.ts';
import { isSingular, recordType } from './join-facts.ts';
import { isAnswered, isLink } from './links.ts';
import { pointersIn } from './pointers.ts';

type Fault = readonly [code: string, message: string];

/**
 * Throws an `InputError` for the first fault that some changes bring in: an unknown pointer, an
 * illegal repeat, a one-sided link or an ancestry cycle. Faults that were there before may stay.
 *
 * @param draft The draft with the changes made.
 */
export function checkChanges(draft: Draft, changes: readonly RecordChange[]): void {
  const touched = new Set(changes.flatMap(({ key }) => [key, ...draft.referrers(key)]));
  const edited = changes.map(({ key }) => key);
  const faults = faultsOf(draft, touched, edited);
  if (faults.length === 0) return;

  const earlier = draft.clone();
  for (const { key, before } of changes) earlier.set(key, before);
  const known = new Set(faultsOf(earlier, touched, edited).map(([, message]) => message));
  const fault = faults.find(([, message]) => !known.has(message));
  if (fault) throw new InputError(...fault);
}

function faultsOf(draft: Draft, touched: Iterable<string>, edited: readonly string[]): Fault[] {
  const ancestry = new Ancestry(draft);
  const cycles = edited
    .filter((id) => ancestry.reaches(id, new Set([id])))
    .map((id): Fault => ['own-ancestor', `Through ${id}, someone would be their own ancestor.`]);
  return [...[...touched].flatMap((key) => [...recordFaults(draft, key)]), ...cycles];
}

function* recordFaults(draft: Draft, key: string): Generator<Fault> {
  const record = draft.get(key);
  if (record === undefined) return;
  for (const id of pointersIn(record)) {
    if (id !== 'VOID' && draft.get(id) === undefined) {
      yield ['unknown-pointer', `${key} points to ${id}, which is not in the file.`];
    }
  }

  const type = recordType(draft.tree, record.tag);
  for (const [tag, { length }] of groupBy(record.children, (line) => line.tag)) {
    if (length > 1 && isSingular(type, tag)) {
      yield ['illegal-repeat', `${key} may have only one ${tag}, not ${length}.`];
    }
  }

  for (const line of record.children) {
    const target = line.pointer === undefined ? undefined : draft.get(line.pointer);
    if (target === undefined) continue;
    const payload = substructureType(type, line.tag, true)?.payload;
    if (payload?.kind === 'pointer' && payload.recordTag !== target.tag) {
      yield [
        'wrong-record',
        `${line.tag} in ${key} must point to ${payload.recordTag}, not ${target.tag}.`,
      ];
    } else if (isLink(line) && !isAnswered(draft, key, line)) {
      yield ['broken-link', `${key} has ${line.tag} ${line.pointer}, which does not link back.`];
    }
  }

  const [husband, wife] = ['HUSB', 'WIFE'].map((tag) =>
    record.children.filter(isLink).find((link) => link.tag === tag),
  );
  if (husband && husband.pointer === wife?.pointer) {
    yield ['own-partner', `${husband.pointer} would be both partners in ${key}.`];
  }
}
