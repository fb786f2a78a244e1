import type { Person } from '../../../shared/people/person.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { NOT_NAMES, PARTICLES } from './word-lists.ts';
import { type Lexicon, isUnspaced } from './words.ts';

const GIVEN_TAGS = new Set(['GIVN', 'NICK', '_RUFNAME', '_NICK', '_CALL', '_MIDN']);
const SURNAME_TAGS = new Set(['SURN', '_MARNM', '_MARN', '_HEIRATNAME', '_PARTNER']);
const WHOLE_TAGS = new Set([
  'NAME',
  '_AKA',
  '_AKAN',
  'ALIA',
  'ROMN',
  'FONE',
  'TRAN',
  '_ADPN',
  '_BIRN',
]);

const NAME_TAGS = new Set([...WHOLE_TAGS, ...GIVEN_TAGS, ...SURNAME_TAGS]);

/** "Wife of Ada Thorne" and "Mrs Tom Thorne" hold someone else's name. */
const BORROWED =
  /\b(?:wife|husband|spouse|partner|mother|father|son|daughter|child|widow) of\b|^mrs\b/i;

/** The words of all a person's names, as keys. */
export interface NameWords {
  readonly given: readonly string[];
  readonly surnames: readonly string[];
  /** The names that identify only as a whole: those of three words, and those without spaces. */
  readonly phrases: readonly (readonly string[])[];
}

/** Whether a line holds a name of the person whose record it is in. */
export function isNameLine(tree: Tree, node: NodeRef): boolean {
  if (!NAME_TAGS.has(tree.tag(node))) return false;
  const parent = tree.parent(node);
  return parent !== undefined && (tree.tag(parent) === 'INDI' || isNameLine(tree, parent));
}

export function isBorrowedName(text: string): boolean {
  return / of |^mrs/i.test(text) && BORROWED.test(text);
}

export function nameWordsOf(
  { source: { tree }, node: record }: Person,
  lexicon: Lexicon,
): NameWords {
  const given: string[] = [];
  const surnames: string[] = [];
  const phrases: string[][] = [];

  for (let node = record + 1; node < tree.end(record); node++) {
    if (!isNameLine(tree, node)) {
      node = tree.end(node) - 1;
      continue;
    }
    const text = tree.value(node);
    if (isBorrowedName(text)) continue;
    const [first, last] = partsOf(text, tree.tag(node), lexicon);
    const particle = first.findIndex((word, at) => at > 0 && PARTICLES.has(word));
    if (particle > 0) last.unshift(...first.splice(particle));
    for (const word of first) if (isName(word) && !given.includes(word)) given.push(word);
    for (const word of last) if (isName(word) && !surnames.includes(word)) surnames.push(word);

    if (isUnspaced(text)) {
      phrases.push(
        ...[[...last, ...first], [...first, ...last], first].filter(
          ({ length }) => length > 1 && first.length > 0,
        ),
      );
    } else if (first.length > 1 && first.some(isName) && last.some(isName)) {
      phrases.push([...first, ...last]);
    }
  }
  return { given, surnames, phrases };
}

/** No name is longer, and the pairs of a text that was pasted into one would be countless. */
const MAX_WORDS = 16;

function partsOf(
  text: string,
  tag: string,
  lexicon: Lexicon,
): [given: string[], surname: string[]] {
  const [before = '', between, after = ''] = text.split('/', 3);
  const words = lexicon.keysOfName(before).slice(0, MAX_WORDS);
  if (between !== undefined) {
    // Where the surname comes first, what follows it is the given name.
    const forenames = words.length > 0 ? words : lexicon.keysOfName(after).slice(0, MAX_WORDS);
    return [forenames, lexicon.keysOfName(between).slice(0, MAX_WORDS)];
  }
  if (SURNAME_TAGS.has(tag)) return [[], words];
  const isOnePart = GIVEN_TAGS.has(tag) || words.length < 2 || isUnspaced(text);
  return isOnePart ? [words, []] : [words.slice(0, -1), words.slice(-1)];
}

export function isName(key: string): boolean {
  return key.length > 1 && !NOT_NAMES.has(key) && (key.charAt(0) > '9' || /\D/.test(key));
}
