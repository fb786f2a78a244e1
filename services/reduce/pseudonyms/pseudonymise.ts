import { createHash } from 'node:crypto';
import { FileDates } from '../../../shared/dates/file-dates.ts';
import { parseDate } from '../../../shared/dates/parse.ts';
import { editionOf } from '../../../shared/gedcom/header.ts';
import { tagPath, typesOf } from '../../../shared/grammar/classify.ts';
import { grammarOf, type Payload } from '../../../shared/grammar/grammar.ts';
import { TreeBuilder } from '../../../shared/tree/tree-builder.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { DATE_TAGS } from '../decide/event-dates.ts';
import { freshIds, isPlainCounter } from '../edit/ids.ts';
import type { PseudonymOptions } from '../options/pseudonyms.ts';
import { hasWords } from '../words/dates-in-text.ts';
import { Lexicon } from '../words/lexicon.ts';
import { isNameLine } from '../words/name-lines.ts';
import { Inventor } from './inventor.ts';
import { type Shift, shiftDate } from './shift-dates.ts';

/** What stands in for a text that is left out. */
const OMITTED = 'omitted';

const STAND_INS = new Map([
  ['EMAIL', 'omitted@example.org'],
  ['WWW', 'https://example.org'],
  ['LATI', 'N0'],
  ['LONG', 'E0'],
]);

const PLACE_TAGS = new Set(['PLAC', 'CITY', 'STAE', 'CTRY']);
const ID_TAGS = new Set(['UID', '_UID', 'REFN', 'RIN', 'AFN', 'RFN', 'EXID']);
const FORM_PATH = /^HEAD\.(SOUR(\.VERS)?|GEDC\..*|CHAR|PLAC\.FORM)$/;

/** The values that mean something to a program, in whichever line they stand. */
const KEYWORD =
  /^(y|n|[mfux]|male|female|unknown|birth|natural|adopted|foster|step|sealing|married|maiden|aka|civil|religious|privacy|confidential|locked|husb|wife|both|child|infant|stillborn|jpe?g|png|gif|bmp|tiff?|pdf|(image|text|audio|video|application)\/(jpeg|png|gif|plain|html|pdf|mpeg|mp4|ogg)|\d{1,2})$/i;

const AGE = /^[<>]? ?(\d{1,3} ?[ymwd]? ?){1,4}$/i;

/**
 * The whole tree with invented names and places, and without any other text. Every line stays,
 * faulty ones too, so that what is wrong with the structure or the dates is still wrong.
 */
export function pseudonymise(tree: Tree, options: PseudonymOptions): Tree {
  const lexicon = new Lexicon();
  const names = new Set<string>();
  for (let node = 0; node < tree.nodeCount; node++) {
    if (isNameLine(tree, node)) for (const { key } of lexicon.wordsAt(tree, node)) names.add(key);
  }
  // Whoever lacks the file cannot work this seed out.
  const seed = options.seed ?? createHash('sha256').update(tree.columns.values).digest();
  const inventor = new Inventor(seed, names);
  const shift = shiftOf(inventor, options.shiftDates);
  const dates = new FileDates(tree);
  const types = typesOf(grammarOf(editionOf(tree)), tree);
  const idFor = idReplacer(tree);

  const valueOf = (node: NodeRef): string => {
    const tag = tree.tag(node);
    const text = tree.value(node);
    if (text.trim() === '') return text;
    if (DATE_TAGS.has(tag)) {
      const date = dates.at(node);
      const moved = shift ? shiftDate(date, shift) : text;
      return hasWords(date) ? inventor.text(moved, isDateWord) : moved;
    }
    if (isNameLine(tree, node) || PLACE_TAGS.has(tag)) return inventor.text(text);
    if (ID_TAGS.has(tag)) return scrambled(text, inventor);
    if (tag === 'AGE' && AGE.test(text)) return text;
    if (KEYWORD.test(text) || isFormal(text, types[node]?.payload)) return text;
    if (describesFile(tree, node)) return text.split('\n')[0]!;
    return STAND_INS.get(tag) ?? (tag === 'TYPE' || tag === 'SEX' ? inventor.text(text) : OMITTED);
  };

  const builder = TreeBuilder.sizedFor(tree);
  const write = (node: NodeRef): void => {
    builder.open(builder.tagNumber(tree.tag(node)), 0);
    const [id, pointer] = [tree.id(node), tree.pointer(node)];
    if (id !== undefined) builder.startId().appendText(idFor(id));
    if (pointer !== undefined) builder.markPointer();
    builder.values.appendText(pointer === undefined ? valueOf(node) : idFor(pointer));
    tree.children(node).forEach(write);
    builder.close();
  };
  tree.records().forEach(write);
  return builder.finish();
}

function shiftOf(inventor: Inventor, unit: PseudonymOptions['shiftDates']): Shift | undefined {
  if (unit === 'none') return undefined;
  const bytes = inventor.bytes('date shift');
  // A short shift seldom carries an exact date out of the bare year that another date gives.
  return { years: 4 * (1 + (bytes[0]! % 24)), days: unit === 'days' ? 1 + (bytes[1]! % 20) : 0 };
}

/** Repeated ids stay repeated, and pointers to nothing still point to nothing. */
function idReplacer(tree: Tree): (id: string) => string {
  const fresh = freshIds(tree);
  const replaced = new Map<string, string>();
  return (id) => {
    if (id === 'VOID' || isPlainCounter(id)) return id;
    if (!replaced.has(id)) replaced.set(id, fresh('ANON'));
    return replaced.get(id)!;
  };
}

/** Another code of the same shape. */
function scrambled(code: string, inventor: Inventor): string {
  const bytes = inventor.bytes(`code ${code}`);
  return code.replace(/[\p{L}\p{N}]/gu, (character, at: number) => {
    const byte = bytes[at % bytes.length]!;
    return /\d/.test(character) ? String(byte % 10) : 'abcdef'.charAt(byte % 6);
  });
}

function isDateWord(word: string): boolean {
  if (/^\d|^(unknown|deceased|living)$/i.test(word)) return true;
  return (
    [`${word} 1800`, `1 ${word} 1800`].some((text) => parseDate(text).kind !== 'invalid') ||
    /^(and|D?(julian|gregorian|hebrew|french))$/i.test(word)
  );
}

/** Whether a value is one that the grammar prescribes for its line. */
function isFormal(text: string, payload: Payload | undefined): boolean {
  if (payload === undefined) return false;
  if ('values' in payload) {
    const allowed = payload.values.map((value) => value.toLowerCase());
    return text.split(',').every((value) => allowed.includes(value.trim().toLowerCase()));
  }
  return (
    payload.kind !== 'text' &&
    payload.kind !== 'none' &&
    /^([\d:.Z]{1,14}|[a-z]{2,3}(-[A-Z]{2})?)$/.test(text)
  );
}

function describesFile(tree: Tree, node: NodeRef): boolean {
  return tree.recordOf(node) === tree.header && FORM_PATH.test(tagPath(tree, node));
}
