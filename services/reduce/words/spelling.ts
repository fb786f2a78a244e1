import { fold } from '../../../shared/text/fold.ts';

/** Scripts that are written without spaces, or that join endings to a name. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}`;

/** A run of letters and digits, or one character of an unspaced script. */
export const WORD = new RegExp(
  String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`,
  'gu',
);

const UNSPACED_SCRIPT = new RegExp(`[${UNSPACED}]`, 'u');
const ASCII_WORD = /[A-Za-z0-9]+/g;
const VOWEL_SIGNS = /[\u0591-\u05c7\u064b-\u0652]/g;

export function isUnspaced(text: string): boolean {
  return /[\u0e00-\uffff]/.test(text) && UNSPACED_SCRIPT.test(text);
}

/** The same as `WORD`, and several times as fast where it can be. */
export function wordPatternFor(text: string): RegExp {
  return /[^\t-~]/.test(text) ? WORD : ASCII_WORD;
}

/** One spelling for Müller, MUELLER and Muller, and for Hebrew and Arabic with or without vowels. */
export function wordKey(word: string): string {
  const folded = fold(word).replace(VOWEL_SIGNS, '');
  return folded.includes('e') ? folded.replace(/([aou])e(?=.)/g, '$1') : folded;
}
