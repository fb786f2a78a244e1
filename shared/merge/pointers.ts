import type { Structure } from '../tree/structure.ts';

/** Every id that a structure or anything under it points to. */
export function pointersIn(structure: Structure, found = new Set<string>()): Set<string> {
  if (structure.pointer !== undefined) found.add(structure.pointer);
  for (const child of structure.children) pointersIn(child, found);
  return found;
}

/** The same structure with each pointer changed. Parts without a change stay the same objects. */
export function mapPointers(structure: Structure, change: (id: string) => string): Structure {
  const pointer = structure.pointer === undefined ? undefined : change(structure.pointer);
  const children = structure.children.map((child) => mapPointers(child, change));
  const isSame =
    pointer === structure.pointer &&
    children.every((child, at) => child === structure.children[at]);
  return isSame ? structure : { ...structure, pointer, children };
}

/** The same structure without the pointer lines below it that `isUnwanted` picks, and their subtags. */
export function withoutPointers(
  structure: Structure,
  isUnwanted: (id: string) => boolean,
): Structure {
  const children = structure.children
    .filter(({ pointer }) => pointer === undefined || !isUnwanted(pointer))
    .map((child) => withoutPointers(child, isUnwanted));
  return { ...structure, children };
}
