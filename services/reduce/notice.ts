import type { ReductionNotice } from '../../shared/results/protection.ts';
import type { NodeRef, Tree } from '../../shared/tree/tree.ts';

export function noticeAt(
  tree: Tree,
  node: NodeRef,
  code: ReductionNotice['code'],
  message: string,
): ReductionNotice {
  return { code, line: tree.line(node), record: tree.id(tree.recordOf(node)), message };
}
