import { fold } from '../../../shared/text/fold.ts';

/** Scripts that are written without spaces, or that join endings to a name. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}`;

/** A run of letters and digits, or one character of an unspaced script. */
export const WORD = new RegExp(
  String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`,
  'gu',
);

const UNSPACED_SCRIPT = new RegExp(`[${UNSPACED}]`, 'u');

export function isUnspaced(text: string): boolean {
  return /[\u0e00-\uffff]/.test(text) && UNSPACED_SCRIPT.test(text);
}

const ASCII_WORD = /[A-Za-z0-9]+/g;

/** The same as `WORD`, and several times as fast where it can be. */
export function wordPatternFor(text: string): RegExp {
  return /[^\t-~]/.test(text) ? WORD : ASCII_WORD;
}

/** One spelling for Müller, MUELLER and Muller. */
export function wordKey(word: string): string {
  const folded = fold(word);
  return folded.includes('e') ? folded.replace(/([aou])e(?=.)/g, '$1') : folded;
}

/** Makes keys, and remembers them: a tree has far fewer different words than words. */
export class Lexicon {
  private readonly known = new Map<string, string>();
  private readonly parts = new Map<string, readonly string[]>();

  key(word: string): string {
    let key = this.known.get(word);
    if (key === undefined) this.known.set(word, (key = wordKey(word)));
    return key;
  }

  keys(text: string): string[] {
    return text.match(wordPatternFor(text))?.map((word) => this.key(word)) ?? [];
  }

  /** The same for a given name or a surname, of which few are distinct. */
  keysOfName(part: string): readonly string[] {
    let keys = this.parts.get(part);
    if (keys === undefined) this.parts.set(part, (keys = this.keys(part)));
    return keys;
  }
}
