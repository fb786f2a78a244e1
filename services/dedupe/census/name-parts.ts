import { numberOf } from '../../../shared/text/normalise.ts';
import { latinWords } from '../../../shared/text/transliterate.ts';

const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** In a given name these start a place, house or father's name: "Anna of Cleves". */
const PLACE_PARTICLES = wordSet(
  'of von van de du des di da do dos das del della zu af av d ap ab verch ferch ingen bin bint ibn',
);
const PARTICLES = new Set([
  ...PLACE_PARTICLES,
  ...wordSet('the der den dem la le les el los las ten ter und and et y e zur zum vom in l'),
]);
const HONORIFICS = wordSet(`
  mr mrs miss ms dr sir dame lady lord rev revd hon capt captain col gen lt maj prof saint st
  king queen prince princess duke duchess count countess baron baroness baronet bt
  herr frau fraulein mme mlle madame dona`);
/** What researchers and programs write where a name is unknown or withheld. */
const PLACEHOLDERS = wordSet(`
  unknown unk unnamed nn fnu lnu mnu living private unbekannt inconnu inconnue onbekend
  desconhecido desconhecida desconocido desconocida son daughter dau child infant baby stillborn
  wife husband sohn tochter kind fils fille enfant`);

const SENIOR = 100;
const JUNIOR = 101;
const GENERATIONS = new Map([
  ...['sr', 'sen', 'senior', 'snr'].map((word) => [word, SENIOR] as const),
  ...['jr', 'jun', 'junior', 'jnr'].map((word) => [word, JUNIOR] as const),
]);

export interface GivenParts {
  readonly names: string[];
  /** The words of a place or house that follow the names. */
  readonly house: string[];
  /** A regnal number or generation; 0 for none. */
  readonly ordinal: number;
}

export function splitGiven(text: string): GivenParts {
  const names: string[] = [];
  const house: string[] = [];
  let ordinal = 0;
  let inHouse = false;

  const words = latinWords(text);
  for (const [at, word] of words.entries()) {
    const number = at > 0 && !isInitial(word, text) ? ordinalOf(word) : 0;
    const startsHouse = at > 0 && at < words.length - 1 && !isInitial(word, text);
    if (number > 0) ordinal ||= number;
    else if (startsHouse && PLACE_PARTICLES.has(word)) inHouse = true;
    else if (HONORIFICS.has(word) || PLACEHOLDERS.has(word)) continue;
    else if (word.length === 1 || !PARTICLES.has(word)) (inHouse ? house : names).push(word);
  }
  return { names: isUnknownMark(names) ? [] : names, house, ordinal };
}

/** The words that tell a surname, place or title from others. */
export function tellingWords(text: string): string[] {
  const words = latinWords(text).filter((word) => !PLACEHOLDERS.has(word));
  const telling = words.filter((word) => !PARTICLES.has(word));
  // Le and Do are surnames too.
  return telling.length > 0 ? telling : words;
}

/** The number in a suffix such as "III" or "Jr."; 0 for none. */
export function ordinalIn(suffix: string): number {
  return latinWords(suffix).reduce((found, word) => found || ordinalOf(word), 0);
}

/** Junior is often the second, and Senior the first. */
export function canBeSameOrdinal(a: number, b: number): boolean {
  return a === b || a >= SENIOR !== b >= SENIOR;
}

function ordinalOf(word: string): number {
  const number = numberOf(word.toUpperCase());
  if (number !== undefined) return number < SENIOR ? number : 0;
  if (word === 'ier') return 1;
  return /^\d\d?(st|nd|rd|th|er|e|o)$/.test(word)
    ? parseInt(word, 10)
    : (GENERATIONS.get(word) ?? 0);
}

function isInitial(word: string, text: string): boolean {
  return word.length === 1 && text.includes(`${word.toUpperCase()}.`);
}

/** "N", "N. N." and "X" stand for a name that is not known. */
function isUnknownMark(names: readonly string[]): boolean {
  return names.every((name) => name === 'n' || name === 'x');
}
