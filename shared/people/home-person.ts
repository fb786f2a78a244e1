import type { Genealogy } from './genealogy.ts';
import type { Person } from './person.ts';

const HOME_TAGS = ['_ROOT', '_HME', '_HOME'];

/** Whom the header names as the person that its program opens on. */
export function homePersonOf(genealogy: Genealogy): Person | undefined {
  const { tree } = genealogy;
  const pointers = HOME_TAGS.flatMap((tag) => tree.child(tree.header, tag) ?? []);
  return pointers.map((pointer) => genealogy.personAt(tree.target(pointer))).find(Boolean);
}
