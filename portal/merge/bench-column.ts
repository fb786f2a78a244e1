import type { Draft } from '../../shared/merge/draft.ts';
import { recordText } from '../../shared/merge/record-text.ts';
import { shown } from '../../shared/merge/workspace/line-edits.ts';
import type { MarkedLine } from '../../shared/merge/workspace/line-states.ts';
import type { RecordLink } from '../explore/summaries.ts';
import { type ComparedLine, comparedLines, linkToId } from '../review/worker-side.ts';
import type { Workspace } from '../worker/workspace.ts';

/** One column of a workspace. It has no lines once its record is deleted, or if there is none. */
export interface BenchColumn {
  readonly link: RecordLink | undefined;
  readonly lines: readonly ComparedLine[];
  /** The record as GEDCOM, for editing by hand. */
  readonly text: string;
}

export function benchColumn(
  workspace: Workspace,
  draft: Draft,
  id: string | undefined,
  lines: readonly MarkedLine[],
): BenchColumn {
  const record = shown(draft, id);
  return {
    link: id === undefined ? undefined : linkToId(workspace, id),
    lines: comparedLines(lines, workspace),
    text: record ? recordText(record) : '',
  };
}
