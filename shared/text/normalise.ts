import { collapseSpaces } from './fold.ts';
import type { NormaliseOptions } from './normalise-options.ts';
import { remembered } from './remembered.ts';

/** Each gives a value as checks and comparisons see it, or an empty text if it counts as absent. */
export interface Normaliser {
  readonly given: (text: string) => string;
  readonly surname: (text: string) => string;
  readonly place: (text: string) => string;
}

/** I to XXXIX. L, C, D and M are far more often initials, or names such as LI and DI. */
const ROMAN_NUMERAL = /^(?=.)(X{0,3})(IX|IV|V?I{0,3})\.?$/;
const ROMAN_UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

/** For comparing only: nothing that is written out goes through it. Each text is worked out once. */
export function createNormaliser(options: NormaliseOptions): Normaliser {
  const cleaner = (characters: string): ((text: string) => string) => {
    const unwanted = new Set(characters);
    const strip = (text: string): string =>
      collapseSpaces(unwanted.size === 0 ? text : without(text, unwanted));
    const placeholders = new Set(options.placeholders.map((text) => strip(text).toLowerCase()));
    return (text) => {
      const stripped = strip(text);
      return placeholders.has(stripped.toLowerCase()) ? '' : stripped;
    };
  };
  const given = cleaner(options.stripFromGivenNames);
  const place = cleaner(options.stripFromPlaces);

  return {
    given: remembered((text) => withNumerals(given(text), options.numerals)),
    surname: remembered(cleaner(options.stripFromSurnames)),
    place: remembered((text) => {
      const parts = text.split(',').map(place).filter(Boolean);
      return (options.placeParts === 0 ? parts : parts.slice(0, options.placeParts)).join(', ');
    }),
  };
}

function without(text: string, unwanted: ReadonlySet<string>): string {
  let kept = '';
  for (const character of text) if (!unwanted.has(character)) kept += character;
  return kept;
}

function withNumerals(given: string, numerals: NormaliseOptions['numerals']): string {
  if (numerals === 'keep') return given;
  const words = given.split(' ').flatMap((word, position) => {
    // A numeral follows a name; in first place "V." is an initial.
    const number = position === 0 ? undefined : numberOf(word);
    if (number === undefined) return word;
    return numerals === 'arabic' ? String(number) : [];
  });
  return words.join(' ');
}

/** The value of a Roman or Arabic numeral such as follows a name. */
export function numberOf(word: string): number | undefined {
  if (/^\d{1,3}\.?$/.test(word)) return parseInt(word, 10);
  const roman = ROMAN_NUMERAL.exec(word);
  if (roman === null || word === '.') return undefined;
  return roman[1]!.length * 10 + ROMAN_UNITS.indexOf(roman[2]!);
}
