import { tagPath } from '../../../shared/grammar/classify.ts';
import type { Table } from '../../../shared/tables/table.ts';
import type { Structure } from '../../../shared/tree/structure.ts';
import type { Tree } from '../../../shared/tree/tree.ts';
import { RuleContext } from '../context.ts';
import { applyEdits, type Edit } from '../edit.ts';
import type { ValidateOptions } from '../options.ts';
import { REPAIR_KINDS, type RepairKind } from './kinds.ts';
import { addBackLinks, mendDanglingPointers } from './pointers.ts';
import { mergeIdenticalRecords, removeEmptyStructures } from './records.ts';
import { correctPlaces, respellDates } from './spelling.ts';

const REPAIRS: Readonly<Record<RepairKind, (context: RuleContext) => Iterable<Edit>>> = {
  'date-spelling': respellDates,
  'place-spelling': correctPlaces,
  'empty-structures': removeEmptyStructures,
  'dangling-pointers': mendDanglingPointers,
  'back-links': addBackLinks,
  'identical-records': mergeIdenticalRecords,
};

/** One entry of the change log. `before` is empty for what was added, `after` for what was removed. */
export interface Change {
  readonly kind: RepairKind;
  /** In the uploaded file: the line changed, or the line that something was added under. */
  readonly line: number;
  readonly record: string;
  readonly before: string;
  readonly after: string;
}

export interface Repaired {
  readonly tree: Tree;
  readonly changes: readonly Change[];
}

/** Applies repairs until none finds anything, since one can make work for another. The tree is not changed. */
export function repairTree(
  tree: Tree,
  kinds: readonly RepairKind[],
  options: ValidateOptions,
): Repaired {
  const changes: Change[] = [];
  // No repair depends on the day.
  let context = new RuleContext(tree, options, 0);

  for (let known = -1; changes.length > known;) {
    known = changes.length;
    for (const kind of REPAIR_KINDS.filter((name) => kinds.includes(name))) {
      const edits = [...REPAIRS[kind](context)];
      if (edits.length === 0) continue;
      for (const edit of edits) changes.push(changeOf(context.tree, kind, edit));
      context = new RuleContext(applyEdits(context.tree, edits), options, 0);
    }
  }
  return { tree: context.tree, changes: changes.sort((a, b) => a.line - b.line) };
}

export function changeLog(changes: readonly Change[]): Table {
  return {
    title: 'Repairs',
    columns: ['line', 'record', 'repair', 'before', 'after'],
    rows: changes.map(({ line, record, kind, before, after }) => [
      line,
      record,
      kind,
      before,
      after,
    ]),
  };
}

function changeOf(tree: Tree, kind: RepairKind, edit: Edit): Change {
  const { node } = edit;
  const path = tagPath(tree, node);
  const id = tree.id(node);
  const place = { kind, line: tree.line(node), record: tree.id(tree.recordOf(node)) ?? '' };
  const before = lineText(path, { id, value: tree.value(node), pointer: tree.pointer(node) });

  switch (edit.action) {
    case 'remove':
      return { ...place, before, after: '' };
    case 'change':
      return { ...place, before, after: lineText(path, edit.payload) };
    case 'add':
      return { ...place, before: '', after: lineText(`${path}.${edit.child.tag}`, edit.child) };
    case 'add-record':
      return { ...place, before: '', after: lineText(edit.record.tag, edit.record) };
  }
}

function lineText(
  path: string,
  { id, value, pointer }: Pick<Structure, 'id' | 'value' | 'pointer'>,
): string {
  return [id && `@${id}@`, path, pointer === undefined ? value : `@${pointer}@`]
    .filter(Boolean)
    .join(' ');
}
