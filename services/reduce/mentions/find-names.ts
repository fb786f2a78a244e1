import type { Word } from '../words/lexicon.ts';
import { NOT_NAMES, PLACE_PREFIXES, SAINTS } from '../words/word-lists.ts';
import { type Circle, isNearestSecret } from './circle.ts';
import { plainNominativesOf } from './inflection.ts';
import { meansProtectedNamesake } from './namesakes.ts';
import type { Secrets } from './secrets.ts';
import { separatorBefore, type TextKind, type TextWords } from './text-words.ts';

const GAP = /^\s(?:\p{Lu}\.?\s)?$/u;
const GAP_AFTER_ABBREVIATION = /^\.?\s?(?:\p{Lu}\.?\s?)?$/u;
const END_OF_STREET = /[\p{Ll}\d] \p{Lu}\p{L}* St\. $/u;
/** What tells a link, an address or a file name from a word. */
export const LINK = /[/\\@_]|\.\w/;

/** As in W. and Wm. */
const LONGEST_ABBREVIATION = 2;
const MAX_MIDDLE_NAMES = 3;
const MAX_SEPARATOR = 4;
const SHORTEST_LONE_NAME = 3;
/** Few plain words are this long and a name as well. */
const SHORTEST_UNMISTAKABLE_NAME = 10;
const [SHORTEST_JOINED_NAME, LONGEST_JOINED_NAME] = [6, 40];

/** "Ada M. Thorne" or "Thorne, Ada". In a place, a comma parts two names. */
export function endOfFullName(
  found: TextWords,
  at: number,
  kind: TextKind,
  secrets: Secrets,
): number | undefined {
  const { words } = found;
  const { names } = secrets;
  const first = words[at]!;
  const given = names.givenNamesIn(first);
  const isReversed = at + 1 < words.length && names.isFullName(words[at + 1]!, first);
  if (given.length === 0 && !isReversed) return undefined;

  for (let last = at + 1; last < words.length && last - at <= MAX_MIDDLE_NAMES + 1; last++) {
    const separator = separatorBefore(found, last);
    if (separator.trim().length > MAX_SEPARATOR) break;
    if (kind === 'place' && separator.includes(',')) break;
    if (last > at + 1 && words[last - 1]!.key.length > 2 && /\.\s/.test(separator)) break;

    if (isReversed) return last;
    const word = words[last]!;
    // "Ada Thornes Haus" is hers even if somebody is called Thornes.
    const surnames = names.readingsOf(word).concat(plainNominativesOf(word, secrets.lexicon));
    if (given.some((name) => surnames.some((surname) => names.isFullName(name, surname))))
      return last;

    const isMiddle =
      word.key.length === 1 || NOT_NAMES.has(word.key) || names.usageOf(word).isGiven;
    if (!isMiddle && !/["“(']/.test(separator)) break;
  }
  return undefined;
}

/** "adathorne" in a link or an address, or anywhere if it is too long to be a plain word. */
export function isJoinedName(found: TextWords, at: number, secrets: Secrets): boolean {
  const word = found.words[at]!;
  const { key } = word;
  if (key.length < SHORTEST_JOINED_NAME || key.length > LONGEST_JOINED_NAME) return false;
  if (secrets.names.usageOf(word).isPublic || !secrets.names.isJoinedName(word)) return false;
  return key.length >= SHORTEST_UNMISTAKABLE_NAME || isInLink(found, at);
}

/** "W. Fen" or "Bill Fen", where every relative who can be meant is protected. */
export function endOfShortName(
  found: TextWords,
  at: number,
  { names }: Secrets,
  circle: () => Circle | undefined,
): number | undefined {
  const first = found.words[at]!;
  if (first.key.length === 1 && found.text[found.ends[at]!] !== '.') return undefined;
  const last = surnameAfter(found, at, (word) => names.usageOf(word).isSurname);
  if (last === undefined || !isCapitalised(found, at)) return undefined;

  const bearers = circle()?.bearersOfShortName(first, found.words[last]!) ?? [];
  return bearers.length > 0 && bearers.every(({ isSecret }) => isSecret) ? last : undefined;
}

/** Which kind of name a word is that means a protected person by itself. */
export function loneName(
  found: TextWords,
  at: number,
  kind: TextKind,
  secrets: Secrets,
  circle: () => Circle | undefined,
): 'given' | 'surname' | undefined {
  const { words } = found;
  const written = words[at]!;
  const word = secrets.names.loneNamesIn(written)[0];
  if (!word) return undefined;

  const { isGiven, isSurname, isPublic, isPlace, isAllowed } = secrets.names.usageOf(word);
  if (isAllowed || (!isGiven && (kind !== 'prose' || !isSurname))) return undefined;
  if (isSaint(found, at) || namesPlace(found, at, kind, isPlace)) return undefined;

  const looksLikeName = isCapitalised(found, at) || isInLink(found, at);
  const isEveryday = word.isEveryday || written.isEveryday || word.key.length < SHORTEST_LONE_NAME;
  const isTitle = kind === 'label' && words[at - 1]?.isParticle === true;
  const isUnmistakable =
    (looksLikeName || word.key.length >= SHORTEST_UNMISTAKABLE_NAME) && !isTitle;
  if (!isEveryday && !isPublic && isUnmistakable) return isGiven ? 'given' : 'surname';

  const isBesideNumber = [at - 1, at + 1].some((other) => /^\d/.test(words[other]?.key ?? ''));
  const isPlainWord = isEveryday && (kind !== 'prose' || !looksLikeName || isBesideNumber);
  if (!isGiven || isPlainWord || namesSomeoneElse(found, at, secrets)) return undefined;
  const bearers = circle()?.bearersOfName(word) ?? [];
  return isNearestSecret(bearers) || meansProtectedNamesake(found, at, bearers)
    ? 'given'
    : undefined;
}

/** A published person whose surname follows and is that of no protected namesake. */
function namesSomeoneElse(found: TextWords, at: number, { names }: Secrets): boolean {
  const { publicSurnames } = names.usageOf(found.words[at]!);
  return surnameAfter(found, at, (word) => publicSurnames.has(word)) !== undefined;
}

/** Where a surname stands that follows a word, with at most an initial between them. */
function surnameAfter(
  { text, words, starts, ends }: TextWords,
  at: number,
  isSurname: (word: Word) => boolean,
): number | undefined {
  const gap = words[at]!.key.length <= LONGEST_ABBREVIATION ? GAP_AFTER_ABBREVIATION : GAP;
  for (let last = at + 1; last <= at + 2 && last < words.length; last++) {
    if (isSurname(words[last]!) && gap.test(text.slice(ends[at], starts[last]))) return last;
  }
  return undefined;
}

/** "St. Ada's church", but not "on Main St. Ada lives there". */
function isSaint({ text, words, starts }: TextWords, at: number): boolean {
  if (!SAINTS.has(words[at - 1]?.key ?? '')) return false;
  const before = text.slice(Math.max(0, starts[at]! - LONGEST_JOINED_NAME), starts[at]);
  return /\p{L}\.?[ -]?$/u.test(before) && !END_OF_STREET.test(before);
}

/**
 * Many places bear a person's name. In a place, only "Ada's house" and "home of Ada" mean the person;
 * in other text, "in Virginia" and "Lake Victoria" mean a place that the tree has.
 */
function namesPlace(found: TextWords, at: number, kind: TextKind, isPlace: boolean): boolean {
  const before = found.words[at - 1]?.key ?? '';
  const isOwner = found.words[at + 1]?.key === 's';
  const isPrefixed = SAINTS.has(before) || PLACE_PREFIXES.has(before);
  if (kind === 'place') return isPrefixed || (!isOwner && before !== 'of' && before !== 'chez');
  if (!isPlace || isOwner || separatorBefore(found, at) !== ' ') return false;
  return isPrefixed || before === 'in';
}

/** Words of a script without capitals count too. */
function isCapitalised({ text, starts, ends }: TextWords, at: number): boolean {
  return !/^\p{Ll}+$/u.test(text.slice(starts[at], ends[at]));
}

function isInLink({ text, starts, ends }: TextWords, at: number): boolean {
  const before = text.slice(Math.max(0, starts[at]! - LONGEST_JOINED_NAME), starts[at]);
  const after = text.slice(ends[at], ends[at]! + LONGEST_JOINED_NAME);
  return LINK.test(before.split(/\s/).at(-1)!) || LINK.test(after.split(/\s/, 1)[0]!);
}
