import type { NodeRef, Tree } from './tree.ts';

/** A node and its subtree as plain data, for editing a record at a time. Ids are without `@`. */
export interface Structure {
  readonly tag: string;
  readonly id?: string;
  /** A structure has a text or a pointer, never both. */
  readonly value?: string;
  readonly pointer?: string;
  readonly line?: number;
  readonly children: readonly Structure[];
}

export function structureOf(tree: Tree, node: NodeRef): Structure {
  return {
    tag: tree.tag(node),
    id: tree.id(node),
    value: tree.value(node) || undefined,
    pointer: tree.pointer(node),
    line: tree.line(node),
    children: tree.children(node).map((child) => structureOf(tree, child)),
  };
}

export function textStructure(tag: string, value?: string, ...children: Structure[]): Structure {
  return { tag, value, children };
}

export function pointerStructure(tag: string, id: string, ...children: Structure[]): Structure {
  return { tag, pointer: id, children };
}
