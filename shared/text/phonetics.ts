import cologne from 'talisman/phonetics/german/cologne.js';
import soundex from 'talisman/phonetics/soundex.js';
import { latinWords } from './transliterate.ts';

/** Cologne phonetics suits German, the two Soundex codes English. `exact` only transliterates. */
export type PhoneticMethod = 'cologne' | 'soundex' | 'refined-soundex' | 'exact';

const ENCODERS: Readonly<Record<PhoneticMethod, (word: string) => string>> = {
  cologne,
  soundex,
  'refined-soundex': (word) => soundex.refined(word),
  exact: (word) => word,
};

/**
 * A code for each word of a text. A word that the method cannot sound out, such as a number or a
 * Chinese name, is its own code, so that it equals only itself.
 */
export function phoneticCodes(text: string, method: PhoneticMethod): string[] {
  return latinWords(text).map((word) => (/^[a-z]+$/.test(word) && ENCODERS[method](word)) || word);
}

/** The same for all spellings that sound alike. Encoding is slow: keep the key of each name. */
export function phoneticKey(text: string, method: PhoneticMethod): string {
  return phoneticCodes(text, method).join(' ');
}
