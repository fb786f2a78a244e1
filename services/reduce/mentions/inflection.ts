import type { Lexicon, Word } from '../words/lexicon.ts';
import { keysOf } from '../words/word-lists.ts';

/** The endings of the other cases, and those of the nominative that they replace. */
const CYRILLIC = {
  endings: keysOf('а я у ю е ы и ой ей ом ем ым ую ого ому'),
  nominatives: ['', ...keysOf('а я й ь ий ая')],
};
const GREEK = {
  endings: keysOf('α ε η ο ου ας ης'),
  nominatives: [...keysOf('α η ος ας ης')],
};
const LATIN = {
  endings: keysOf('s a e i y u em ie ou ovi owi iej iego iemu ove'),
  nominatives: ['', 'a', 'i'],
};

/** Hebrew and Arabic join "and", "to", "from" and their like to the next word. */
const PREFIXES = keysOf('ו ב כ ל מ ש و ب ك ل ف');

const SHORTEST_STEM = 3;
const LONGEST_ENDING = 4;

/**
 * The known words of which this may be another case: Anna for "Anny", and Иванова for "Ивановой".
 * In Latin letters that is too weak a sign alone, as Mary is no case of Mara.
 */
export function nominativesOf({ key }: Word, lexicon: Lexicon): Word[] {
  const { endings, nominatives } = casesOf(key);
  const unprefixed = PREFIXES.has(key.charAt(0)) ? lexicon.find(key.slice(1)) : undefined;
  const found = unprefixed ? [unprefixed] : [];
  for (let cut = 1; cut <= LONGEST_ENDING && key.length - cut >= SHORTEST_STEM; cut++) {
    if (!endings.has(key.slice(-cut))) continue;
    for (const ending of nominatives) {
      const word = lexicon.find(key.slice(0, -cut) + ending);
      if (word && word.key !== key) found.push(word);
    }
  }
  return found;
}

/** Those that count for a word that stands alone: "Wrens Besuch", and any case in Cyrillic or Greek. */
export function plainNominativesOf(word: Word, lexicon: Lexicon): Word[] {
  if (casesOf(word.key) !== LATIN) return nominativesOf(word, lexicon);
  return word.key.endsWith('s') ? lexicon.findAsStart(word.key.slice(0, -1)) : [];
}

function casesOf(key: string): typeof LATIN {
  const first = key.charCodeAt(0);
  if (first < 0x370 || first >= 0x500) return LATIN;
  return first < 0x400 ? GREEK : CYRILLIC;
}
