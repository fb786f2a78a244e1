import { TreeBuilder } from '../../shared/tree/tree-builder.ts';
import type { NodeRef, Tree } from '../../shared/tree/tree.ts';

/** A copy of a tree with other texts. `edit` is asked about every line that has a text. */
export function editValues(tree: Tree, edit: (text: string, node: NodeRef) => string): Tree {
  const builder = TreeBuilder.sizedFor(tree);
  const copy = (node: NodeRef): void => {
    const text = tree.value(node);
    const edited = text === '' ? text : edit(text, node);
    if (edited === text) {
      builder.openCopy(tree, node);
    } else {
      builder.open(builder.tagNumber(tree.tag(node)), tree.line(node));
      const id = tree.id(node);
      if (id !== undefined) builder.startId().appendText(id);
      builder.values.appendText(edited);
    }
    for (let child = node + 1; child < tree.end(node); child = tree.end(child)) copy(child);
    builder.close();
  };
  for (const record of tree.records()) copy(record);
  return builder.finish();
}
