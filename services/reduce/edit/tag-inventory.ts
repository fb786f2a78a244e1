import { typeOf } from '../../../shared/filter/tag-path.ts';
import { escapeWildcards } from '../../../shared/filter/wildcard.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { isEssential } from './choose-data.ts';

const TYPED_TAGS = new Set(['EVEN', 'FACT', 'NAME', '_DIVERSES']);

/** The paths of a file, down to level 2, that `data.drop` can name, and how often each occurs. */
export function tagInventory(tree: Tree): { path: string; count: number }[] {
  const counts = new Map<string, number>();
  const visit = (node: NodeRef, above: string, level: number): void => {
    const tag = tree.tag(node);
    const add = (path: string): unknown => counts.set(path, (counts.get(path) ?? 0) + 1);
    if (!isEssential(tree, node)) {
      const isTyped = level === 1 && TYPED_TAGS.has(tag);
      const type = isTyped ? `[${escapeWildcards(typeOf(tree, node)).replaceAll(']', '?')}]` : '';
      add(above + tag + type);
    }
    if (level < 2)
      for (const child of tree.children(node)) visit(child, `${above}${tag}.`, level + 1);
  };
  for (const record of tree.records()) visit(record, '', 0);
  return [...counts.keys()].sort().map((path) => ({ path, count: counts.get(path)! }));
}
