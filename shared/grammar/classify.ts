import type { NodeRef, Tree } from '../tree/tree.ts';
import type { Grammar, StructureType } from './grammar.ts';

/**
 * How a line stands to the standard. An `extension` has an underscore tag, a `misplaced` tag is
 * allowed only elsewhere, and the standard says nothing about what is `nested` under any of these.
 */
export type Standing = 'standard' | 'extension' | 'misplaced' | 'unknown' | 'nested';

/** The type of a line that has this tag under a structure of the type `parent`. */
export function substructureType(
  parent: StructureType | undefined,
  tag: string,
  isPointer: boolean,
): StructureType | undefined {
  const substructure = parent?.substructures.get(tag);
  return isPointer ? substructure?.pointerType : substructure?.type;
}

/** The type of one node; nothing unless the node and all above it are standard. */
export function typeAt(grammar: Grammar, tree: Tree, node: NodeRef): StructureType | undefined {
  return substructureType(typeAbove(grammar, tree, node), tree.tag(node), tree.isPointer(node));
}

export function standingAt(grammar: Grammar, tree: Tree, node: NodeRef): Standing {
  return standingOf(grammar, typeAbove(grammar, tree, node), tree.tag(node));
}

export function standingOf(
  grammar: Grammar,
  parent: StructureType | undefined,
  tag: string,
): Standing {
  if (parent === undefined) return 'nested';
  if (parent.substructures.has(tag)) return 'standard';
  if (tag.startsWith('_')) return 'extension';
  return grammar.tags.has(tag) ? 'misplaced' : 'unknown';
}

/** `typeAt` for every node in one pass, indexed by node. */
export function typesOf(grammar: Grammar, tree: Tree): (StructureType | undefined)[] {
  const types = new Array<StructureType | undefined>(tree.nodeCount).fill(undefined);
  for (let node = 0; node < tree.nodeCount; node++) {
    const parent = tree.parent(node);
    const above = parent === undefined ? grammar.file : types[parent];
    types[node] = substructureType(above, tree.tag(node), tree.isPointer(node));
  }
  return types;
}

/** The tags from the record down to a node, such as `INDI.BIRT.DATE`. */
export function tagPath(tree: Tree, node: NodeRef): string {
  const parent = tree.parent(node);
  return parent === undefined ? tree.tag(node) : `${tagPath(tree, parent)}.${tree.tag(node)}`;
}

function typeAbove(grammar: Grammar, tree: Tree, node: NodeRef): StructureType | undefined {
  const parent = tree.parent(node);
  return parent === undefined ? grammar.file : typeAt(grammar, tree, parent);
}
