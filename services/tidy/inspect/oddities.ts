import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import type { InspectOptions } from './options.ts';
import type { Listings } from './tallies.ts';

const LONGEST_WORD = 60;

const TEXT_TAGS = new Set(['NOTE', 'SNOTE', 'SOUR', 'TEXT']);

const IN_TEXTS = [
  ['markup', /<\/?[a-z][^<>]{0,200}>/i],
  ['entities', /&(?:#x?[\da-f]{1,6}|[a-z][a-z\d]{1,30});/i],
  ['addresses', /\b(?:https?|ftp):\/\/\S{1,300}/i],
] as const;

const FILE_PATH_KINDS = [
  ['drive letter', /^[a-z]:([\\/]|$)/i],
  ['network', /^[\\/]{2}/],
  ['absolute', /^[\\/]/],
  ['./', /^\.[\\/]/],
  ['../', /^\.\.[\\/]/],
  ['URL', /^[a-z][a-z\d+.-]+:\/\//i],
  ['bare name', /^[^\\/]+$/],
] as const;

export function filePathKind(path: string): string {
  return FILE_PATH_KINDS.find(([, pattern]) => pattern.test(path.trim()))?.[0] ?? 'other';
}

/** Lists what is odd about one line, with its continuations joined. */
export function findOddities(
  tree: Tree,
  node: NodeRef,
  options: InspectOptions,
  listings: Listings,
): void {
  if (tree.isPointer(node)) {
    const isVoid = tree.target(node) === undefined && !tree.dangles(node);
    if (isVoid && options.find.includes('void-pointers')) listings.addNode('void-pointers', node);
    return;
  }
  const text = tree.value(node);
  if (text === '') return;

  if (text.length > LONGEST_WORD && options.find.includes('long-words')) {
    const word = text.split(/\s/).find(({ length }) => length > LONGEST_WORD);
    if (word !== undefined) listings.addNode('long-words', node, word);
  }
  for (const character of options.suspectCharacters) {
    if (text.includes(character))
      listings.addNode(
        'suspect-characters',
        node,
        options.quoteLines ? `${character} in ${text}` : character,
      );
  }
  if (!TEXT_TAGS.has(tree.tag(node))) return;
  for (const [kind, pattern] of IN_TEXTS) {
    const found = options.find.includes(kind) ? pattern.exec(text) : null;
    if (found) listings.addNode(kind, node, found[0]);
  }
}
