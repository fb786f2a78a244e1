import { addToGroup } from '../../../shared/group-by.ts';
import { GIVEN_NAME_FORMS } from '../../../shared/people/given-name-forms.ts';
import { phoneticKey } from '../../../shared/text/phonetics.ts';
import { bitCount } from '../numbers/hash.ts';
import { sharesAny } from '../numbers/lists.ts';

/** A word of a name, place or title, with what comparing it needs. */
export interface Word {
  readonly text: string;
  /** That of the text, which most comparisons then never have to fetch. */
  readonly length: number;
  /** The same for spellings that are read alike, such as Karl and Carl. */
  readonly spelling: string;
  /** The Cologne code: coarser than the spelling. */
  readonly sound: string;
  /** The given names that it is a form of, as lines of the table. */
  readonly meanings: readonly number[];
  /** A bit for each letter of the spelling, to tell unlike words apart at once. */
  readonly letters: number;
}

/** How alike two words are, best first. */
export const LIKENESS = { same: 0, variant: 1, similar: 2, initial: 3, different: 4 } as const;

export type WordLikeness = (typeof LIKENESS)[keyof typeof LIKENESS];

const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  // Slavic surnames change their ending with the bearer's sex.
  [/(?<=..)(sk|ck|dzk)(a|aia|aya|ii|iy|y)$/, '$1i'],
  [/(?<=...)(ov|ev|ow)a$/, '$1'],
  [/^mac(?=...)/, 'mc'],
  [/ph/g, 'f'],
  [/th|dt/g, 't'],
  [/sch/g, 'sh'],
  [/ch(?=[rl])|ck|c(?![eihy])|q/g, 'k'],
  [/x/g, 'ks'],
  [/t?z/g, 's'],
  [/w/g, 'v'],
  [/ij|y/g, 'i'],
  [/(?<=[aou])e(?=[^aeiou])/g, ''],
  [/(\p{L})\1+/gu, '$1'],
];

/** Longer words are damaged data, and are compared by their start. */
const MAX_LENGTH = 40;
/** In these scripts a sign is a syllable or a word, so one other sign makes another name. */
const SYLLABIC = /[\u3040-\u9fff\uac00-\ud7af\ud800-\udfff]/;

const NO_MEANINGS: readonly number[] = [];

let meaningsBySpelling: Map<string, number[]> | undefined;

export function describeWord(fullText: string): Word {
  const text = fullText.slice(0, MAX_LENGTH);
  const spelling = spellingOf(text);
  let letters = 0;
  for (let at = 0; at < spelling.length; at++) letters |= 1 << (spelling.charCodeAt(at) & 31);

  meaningsBySpelling ??= indexMeanings();
  const meanings = meaningsBySpelling.get(spelling) ?? NO_MEANINGS;
  const sound = phoneticKey(spelling, 'cologne');
  return { text, length: text.length, spelling, sound, meanings, letters };
}

export function compareWords(a: Word, b: Word, asGivenNames: boolean): WordLikeness {
  if (a === b) return LIKENESS.same;
  if (a.letters === b.letters && a.spelling === b.spelling) return LIKENESS.variant;
  if (asGivenNames && a.meanings.length > 0 && b.meanings.length > 0) {
    // Two known names are no slips for each other, however close: Maria and Marta.
    return sharesAny(a.meanings, b.meanings) ? LIKENESS.variant : LIKENESS.different;
  }

  const short = a.length <= b.length ? a : b;
  const long = short === a ? b : a;
  if (short.length === 1) {
    return long.text.startsWith(short.text) && /[a-z]/.test(short.text)
      ? LIKENESS.initial
      : LIKENESS.different;
  }
  if (short.length < 3) return LIKENESS.different;
  if (asGivenNames && long.text.startsWith(short.text)) return LIKENESS.similar;
  return isSlip(short, long) ? LIKENESS.similar : LIKENESS.different;
}

/** One wrong letter; two in a long word, or where the sound stays the same. */
function isSlip(short: Word, long: Word): boolean {
  if (long.length - short.length > 3) return false;
  if (bitCount(short.letters ^ long.letters) > 4) return false;
  if (SYLLABIC.test(short.text) || /^\d+$/.test(short.text)) return false;

  const { length } = short.spelling;
  const allowed = length >= 8 || (length >= 5 && short.sound === long.sound) ? 2 : 1;
  return (
    withinEdits(short.text, long.text, 1) || withinEdits(short.spelling, long.spelling, allowed)
  );
}

/** Whether so many insertions, deletions, changes or swaps of neighbours turn one into the other. */
function withinEdits(a: string, b: string, edits: number, atA = 0, atB = 0): boolean {
  while (atA < a.length && a[atA] === b[atB]) {
    atA++;
    atB++;
  }
  const restA = a.length - atA;
  const restB = b.length - atB;
  if (Math.max(restA, restB) <= edits) return true;
  if (edits === 0 || Math.abs(restA - restB) > edits) return false;

  const isSwap = a[atA] === b[atB + 1] && a[atA + 1] === b[atB];
  return (
    withinEdits(a, b, edits - 1, atA + 1, atB + 1) ||
    withinEdits(a, b, edits - 1, atA + 1, atB) ||
    withinEdits(a, b, edits - 1, atA, atB + 1) ||
    (isSwap && withinEdits(a, b, edits - 1, atA + 2, atB + 2))
  );
}

function spellingOf(text: string): string {
  if (text.length === 1) return text;
  return RESPELLINGS.reduce((spelt, [pattern, plain]) => spelt.replace(pattern, plain), text);
}

function indexMeanings(): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const [meaning, line] of GIVEN_NAME_FORMS.entries()) {
    for (const spelling of new Set(line.split(' ').map(spellingOf))) {
      addToGroup(index, spelling, meaning);
    }
  }
  return index;
}
