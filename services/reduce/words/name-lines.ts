import { fold } from '../../../shared/text/fold.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { tagsMeaning } from '../by-tag.ts';
import type { Lexicon, Word, Words } from './lexicon.ts';
import { ALSO_GIVEN_NAMES, ALSO_SURNAMES } from './word-lists.ts';

/** What a line of a person's record holds of their name. */
export type NameLineKind = 'whole' | 'given' | 'surname';

export const NAME_LINES: ReadonlyMap<string, NameLineKind> = new Map([
  ...tagsMeaning('whole', 'NAME _AKA _AKAN ALIA _ALIAS ROMN FONE TRAN _ADPN _BIRN _FORMERNAME'),
  ...tagsMeaning('whole', '_CENN _CURN _FKAN _GERN _HEBN _INDN _OTHN _RELN _SHON'),
  ...tagsMeaning('given', 'GIVN NICK _RUFNAME _NICK _CALL _MIDN'),
  ...tagsMeaning('surname', 'SURN _MARNM _MARN _HEIRATNAME _PARTNER'),
]);

const KIN = [
  'wife|husband|spouse|partner|widow|widower|fiancee?|(?:boy|girl)?friend',
  '(?:grand|step|god)?(?:mother|father|son|daughter|child)|baby|infant|twin|brother|sister',
].join('|');

/** "Wife of Ada Thorne", "Ada's mum" and "Mrs Tom Thorne" hold someone else's name. */
const BORROWED = new RegExp(
  [
    String.raw`\b(?:${KIN}) of\b`,
    String.raw`['’]s (?:${KIN}|mum|mom|dad)\b`,
    String.raw`\b(?:ehefrau|ehemann|witwe|mutter|vater|sohn|tochter|kind|zwilling|bruder|schwester) (?:von|des)\b`,
    String.raw`\b(?:epouse|veuve|mere|pere|fils|fille|frere|soeur|esposa|viuva) de\b`,
    String.raw`^mrs\b`,
  ].join('|'),
);

const SLASH = 0x2f;

/** Whether a line holds a name of the person whose record it is in. */
export function isNameLine(tree: Tree, node: NodeRef): boolean {
  let line: NodeRef | undefined = node;
  while (line !== undefined && NAME_LINES.has(tree.tag(line))) line = tree.parent(line);
  return line !== node && line !== undefined && tree.tag(line) === 'INDI';
}

export function isBorrowedName(text: string): boolean {
  return BORROWED.test(fold(text));
}

/** The words before, between and after the slashes of a line. */
export function slashParts(tree: Tree, node: NodeRef, lexicon: Lexicon): Word[][] {
  const { values, valueStarts } = tree.columns;
  const end = valueStarts[node + 1]!;
  const parts: Word[][] = [];
  let start = tree.isPointer(node) ? end : valueStarts[node]!;
  for (let at = start; at <= end; at++) {
    if (at < end && values[at] !== SLASH) continue;
    parts.push(lexicon.wordsIn(values, start, at));
    start = at + 1;
  }
  return parts;
}

/** For `filter`. Ben is a given name at the start, but neither in "Moshe ben Levi" nor "Earl of Kent". */
export function isGivenName(word: Word, at: number, words: Words): boolean {
  return word.isName || (at === 0 && ALSO_GIVEN_NAMES.has(word.key) && !words[1]?.isParticle);
}

/** For `filter`. King and Le are surnames where nothing follows them. */
export function isSurname(word: Word, at: number, words: Words): boolean {
  return word.isName || (at === words.length - 1 && ALSO_SURNAMES.has(word.key));
}

/** Where the given names end: a particle among them starts the surname. */
export function givenNameCount(words: Words): number {
  let count = Math.min(1, words.length);
  while (count < words.length && !words[count]!.isParticle) count++;
  return count;
}
