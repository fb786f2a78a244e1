import type { NodeRef, Tree } from '../tree/tree.ts';
import type { ChildLink, Parentage } from './person.ts';

const BY_PEDIGREE = new Map<string, Parentage>([
  ['', 'birth'],
  ['birth', 'birth'],
  ['adopted', 'adopted'],
  ['foster', 'foster'],
]);

/** How a child belongs to each parent, from the child's FAMC line. */
export function readParentage(
  tree: Tree,
  famc: NodeRef | undefined,
): Pick<ChildLink, 'toHusband' | 'toWife'> {
  const pedigree = tree.childValue(famc, 'PEDI')?.trim().toLowerCase() ?? '';
  const parentage = BY_PEDIGREE.get(pedigree) ?? 'other';
  return { toHusband: parentage, toWife: parentage };
}
