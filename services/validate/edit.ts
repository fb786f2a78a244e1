import { addToGroup } from '../../shared/group-by.ts';
import { rewriteTree } from '../../shared/tree/rewrite.ts';
import type { Structure } from '../../shared/tree/structure.ts';
import type { NodeRef, Tree } from '../../shared/tree/tree.ts';

/** A change to a tree. A new structure follows the last of its tag, or else ends its parent. */
export type Edit =
  | { readonly action: 'remove'; readonly node: NodeRef }
  | {
      readonly action: 'change';
      readonly node: NodeRef;
      readonly payload: Pick<Structure, 'value' | 'pointer'>;
    }
  | { readonly action: 'add'; readonly node: NodeRef; readonly child: Structure }
  /** A record that goes after the record of `node`. */
  | { readonly action: 'add-record'; readonly node: NodeRef; readonly record: Structure };

/** A new tree with the edits. Records without any are copied as they are. */
export function applyEdits(tree: Tree, edits: readonly Edit[]): Tree {
  if (edits.length === 0) return tree;
  const byNode = new Map<NodeRef, Edit[]>();
  for (const edit of edits)
    addToGroup(byNode, edit.action === 'add-record' ? tree.recordOf(edit.node) : edit.node, edit);
  const touched = new Set(edits.map(({ node }) => tree.recordOf(node)));

  const edited = (node: NodeRef): Structure[] => {
    const own = byNode.get(node) ?? [];
    const added = own.flatMap((edit) => (edit.action === 'add-record' ? edit.record : []));
    if (own.some(({ action }) => action === 'remove')) return added;

    const children = tree.children(node).flatMap(edited);
    let payload: Pick<Structure, 'value' | 'pointer'> = {
      value: tree.value(node),
      pointer: tree.pointer(node),
    };
    for (const edit of own) {
      if (edit.action === 'change') payload = edit.payload;
      if (edit.action !== 'add') continue;
      const last = children.findLastIndex(({ tag }) => tag === edit.child.tag);
      children.splice(last < 0 ? children.length : last + 1, 0, edit.child);
    }
    return [
      { tag: tree.tag(node), id: tree.id(node), line: tree.line(node), ...payload, children },
      ...added,
    ];
  };
  return rewriteTree(tree, (record) => (touched.has(record) ? edited(record) : 'keep'));
}
