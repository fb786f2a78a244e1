import type { LinePath } from '../../shared/merge/lines.ts';
import type { LineState, MarkedLine } from '../../shared/merge/workspace/line-states.ts';
import { linkTo, type RecordLink } from '../explore/summaries.ts';
import { cached, Workspace } from '../worker/workspace.ts';

/** The workspace of the file that the `b` of a pair is in: the second, or the only one. */
export const otherFile = cached((workspace: Workspace) =>
  workspace.second ? new Workspace(workspace.second, workspace.viewpoint) : workspace,
);

/** Like `cached`, but only for the latest input, which is compared by its content. */
export function cachedLatest<Owner extends object, Input, Value>(
  compute: (owner: Owner, input: Input) => Value,
): (owner: Owner, input: Input) => Value {
  const latest = new WeakMap<Owner, { content: string; value: Value }>();
  return (owner, input) => {
    const content = JSON.stringify(input);
    if (latest.get(owner)?.content !== content)
      latest.set(owner, { content, value: compute(owner, input) });
    return latest.get(owner)!.value;
  };
}

export function linkToId(workspace: Workspace, id: string): RecordLink {
  const record = workspace.recordAt(id);
  return record === undefined
    ? { key: id, id, tag: '', name: id, years: '' }
    : linkTo(workspace, record);
}

/** A line of a record, marked by how it stands to another record. */
export interface ComparedLine {
  readonly path: LinePath;
  /** Level, id and tag. */
  readonly start: string;
  /** The text, or the pointer with its `@`. */
  readonly value: string;
  readonly state: LineState;
  readonly counterpart: LinePath | undefined;
  readonly target: string | undefined;
  readonly targetName: string;
}

/** @param names Where the records that pointers lead to get their names. */
export function comparedLines(
  lines: readonly MarkedLine[],
  names: Workspace | undefined,
): ComparedLine[] {
  return lines.map(({ path, state, counterpart, structure: { id, tag, pointer, value = '' } }) => ({
    path,
    state,
    counterpart,
    start: [String(path.length), id && `@${id}@`, tag].filter(Boolean).join(' '),
    value: pointer === undefined ? value : `@${pointer}@`,
    target: pointer,
    targetName: names?.recordAt(pointer) === undefined ? '' : linkToId(names, pointer!).name,
  }));
}
