import type { Structure } from './structure.ts';
import { TreeBuilder } from './tree-builder.ts';
import type { NodeRef, Tree } from './tree.ts';

/**
 * What becomes of a node: `keep` copies it with its subtree, `descend` copies it and asks about
 * each child, and a list of structures takes its place.
 */
export type Rewrite = 'keep' | 'descend' | 'drop' | readonly Structure[];

/** A new tree, made by asking about each record and, on `descend`, about its children. */
export function rewriteTree(tree: Tree, decide: (node: NodeRef) => Rewrite): Tree {
  const builder = TreeBuilder.sizedFor(tree);

  const rewriteSiblings = (first: NodeRef, end: NodeRef): void => {
    for (let node = first; node < end; node = tree.end(node)) {
      const rewrite = decide(node);
      if (rewrite === 'keep') {
        builder.copy(tree, node);
      } else if (rewrite === 'descend') {
        builder.openCopy(tree, node);
        rewriteSiblings(node + 1, tree.end(node));
        builder.close();
      } else if (rewrite !== 'drop') {
        for (const structure of rewrite) builder.add(structure);
      }
    }
  };

  rewriteSiblings(0, tree.nodeCount);
  return builder.finish();
}

export function buildTree(records: Iterable<Structure>): Tree {
  const builder = new TreeBuilder();
  for (const record of records) builder.add(record);
  return builder.finish();
}
