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

/** What a UTF-16 unit is to `WORD`. Half of a surrogate pair cannot tell. */
const [UNSEEN, SEPARATOR, LETTER, WHOLE_WORD, SURROGATE] = [0, 1, 2, 3, 4] as const;
const ROLES = new Uint8Array(0x10000).fill(SURROGATE, 0xd800, 0xe000);

function roleOf(unit: number): number {
  if (ROLES[unit] === UNSEEN) {
    const character = String.fromCharCode(unit);
    const inWord = character.search(WORD) === 0 ? LETTER : SEPARATOR;
    ROLES[unit] = UNSPACED_SCRIPT.test(character) ? WHOLE_WORD : inWord;
  }
  return ROLES[unit]!;
}

/** How many words are kept at hand, where they are quicker to find than in a `Map`. */
const RECENT = 1 << 15;

/** Makes keys, and remembers them: a tree has far fewer different words than words. */
export class Lexicon {
  private readonly known = new Map<string, string>();
  /** The word that last had each hash, and its key. */
  private readonly recentWords = new Array<string>(RECENT).fill('');
  private readonly recentKeys = new Array<string>(RECENT).fill('');
  private readonly parts = new Map<string, readonly string[]>();

  key(word: string): string {
    let key = this.known.get(word);
    if (key === undefined) this.known.set(word, (key = wordKey(word)));
    return key;
  }

  /** The key of each match of `WORD`, without running it: a book has millions of words. */
  keys(text: string): string[] {
    const keys: string[] = [];
    for (let end = 0; end < text.length;) {
      const start = end;
      let hash = text.charCodeAt(end++);
      const role = roleOf(hash);
      if (role === SEPARATOR) continue;
      if (role === SURROGATE) return text.match(WORD)?.map((word) => this.key(word)) ?? [];
      for (; role === LETTER && end < text.length; end++) {
        const unit = text.charCodeAt(end);
        if (roleOf(unit) !== LETTER) break;
        hash = (Math.imul(hash, 131) + unit) | 0;
      }
      keys.push(this.keyAt(text, start, end, hash & (RECENT - 1)));
    }
    return keys;
  }

  /** The same for a given name or a surname, of which few are distinct. */
  keysOfName(part: string): readonly string[] {
    let keys = this.parts.get(part);
    // A copy has no spare capacity.
    if (keys === undefined) this.parts.set(part, (keys = this.keys(part).slice()));
    return keys;
  }

  private keyAt(text: string, start: number, end: number, hash: number): string {
    const word = text.slice(start, end);
    if (this.recentWords[hash] !== word) {
      this.recentWords[hash] = word;
      this.recentKeys[hash] = this.key(word);
    }
    return this.recentKeys[hash]!;
  }
}
