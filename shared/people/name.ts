import { collapseSpaces } from '../text/fold.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';

/** One NAME of a person. A part that is not given is empty. */
export interface PersonName {
  readonly node: NodeRef;
  readonly given: string;
  readonly surname: string;
  readonly suffix: string;
}

/** The parts come from the slashes of the NAME line, or from its subtags where it has none. */
export function readName(tree: Tree, node: NodeRef): PersonName {
  const [before = '', between, ...after] = tree.value(node).split('/');
  const part = (tag: string): string => tree.childValue(node, tag) ?? '';
  const partsWin = between === undefined && part('SURN') !== '';
  return {
    node,
    given: collapseSpaces(partsWin ? part('GIVN') : before.trim() || part('GIVN')),
    surname: collapseSpaces(between?.trim() || part('SURN')),
    suffix: collapseSpaces(after.join(' ').trim() || part('NSFX')),
  };
}

/** "Ada Thorne II"; empty for a person without a name. */
export function fullName(name: PersonName | undefined): string {
  return name === undefined ? '' : collapseSpaces(`${name.given} ${name.surname} ${name.suffix}`);
}
