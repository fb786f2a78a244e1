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

type Words = readonly string[];

const NO_WORDS: Words = [];
const NO_PHRASES: readonly Words[] = [];

/** The words of all a person's names, as keys. */
export interface NameWords {
  readonly given: Words;
  readonly surnames: Words;
  /** The names that identify only as a whole: those of three words, and those without spaces. */
  readonly phrases: readonly Words[];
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
  let given = NO_WORDS;
  let surnames = NO_WORDS;
  let phrases = NO_PHRASES;

  for (let node = record + 1; node < tree.end(record); node++) {
    if (!isNameLine(tree, node)) {
      node = tree.end(node) - 1;
      continue;
    }
    const text = tree.value(node);
    if (isBorrowedName(text)) continue;
    const { first, last } = afterParticle(partsOf(text, tree.tag(node), lexicon));
    given = withNames(given, first);
    surnames = withNames(surnames, last);

    if (isUnspaced(text)) {
      const orders = [[...last, ...first], [...first, ...last], first];
      phrases = phrases.concat(orders.filter(({ length }) => length > 1 && first.length > 0));
    } else if (first.length > 1 && first.some(isName) && last.some(isName)) {
      phrases = phrases.concat([first.concat(last)]);
    }
  }
  return { given, surnames, phrases };
}

/** Most people can share the lexicon's list, which saves a large tree much of its memory. */
function withNames(known: Words, words: Words): Words {
  const isNew = (word: string, at: number): boolean =>
    isName(word) && !known.includes(word) && words.indexOf(word) === at;
  if (known.length === 0 && words.every(isNew)) return words;
  return words.some(isNew) ? known.concat(words.filter(isNew)) : known;
}

/** The given names and the surnames of one line. */
interface Parts {
  readonly first: Words;
  readonly last: Words;
}

/** No name is longer, and the pairs of a text that was pasted into one would be countless. */
const MAX_WORDS = 16;

function partsOf(text: string, tag: string, lexicon: Lexicon): Parts {
  const wordsOf = (part = ''): Words => {
    const words = lexicon.keysOfName(part);
    return words.length > MAX_WORDS ? words.slice(0, MAX_WORDS) : words;
  };
  const parts = slashParts(text);
  const words = wordsOf(parts[0]);
  if (parts.length > 1) {
    // Where the surname comes first, what follows it is the given name.
    return { first: words.length > 0 ? words : wordsOf(parts[2]), last: wordsOf(parts[1]) };
  }
  if (SURNAME_TAGS.has(tag)) return { first: NO_WORDS, last: words };
  return GIVEN_TAGS.has(tag) || words.length < 2 || isUnspaced(text)
    ? { first: words, last: NO_WORDS }
    : { first: words.slice(0, -1), last: words.slice(-1) };
}

/** The same as `split('/')`, which takes three times as long for the usual name. */
export function slashParts(text: string): string[] {
  const open = text.indexOf('/');
  if (open < 0) return [text];
  const isUsual = text.indexOf('/', open + 1) === text.length - 1;
  return isUsual ? [text.slice(0, open), text.slice(open + 1, -1), ''] : text.split('/');
}

/** A particle among the given names starts the surname. */
function afterParticle(parts: Parts): Parts {
  const { first, last } = parts;
  const particle = first.findIndex((word, at) => at > 0 && PARTICLES.has(word));
  if (particle < 0) return parts;
  return { first: first.slice(0, particle), last: first.slice(particle).concat(last) };
}

export function isName(key: string): boolean {
  return key.length > 1 && !NOT_NAMES.has(key) && (key.charAt(0) > '9' || /\D/.test(key));
}
