import type { Circle } from './circle.ts';
import { SIGNIFICANT_DIGITS } from './contact-details.ts';
import { datesIn } from './dates-in-text.ts';
import { unescapedWithOffsets } from './escapes.ts';
import type { Secrets } from './secrets.ts';
import { EVERYDAY_WORDS, NOT_NAMES, PARTICLES, PLACE_PREFIXES } from './word-lists.ts';
import { wordPatternFor } from './words.ts';

/** A `label` is an occupation or the like, where a lone surname is more likely a plain word. */
export type TextKind = 'prose' | 'label' | 'place';

export interface Mention {
  readonly start: number;
  readonly end: number;
  readonly of: 'name' | 'date' | 'contact';
  /** A lone surname, or the birthday of someone unrelated: the text around it is not about them. */
  readonly isFaint: boolean;
}

interface Words {
  readonly text: string;
  readonly keys: readonly string[];
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

/** The parts of `WrenQuillfeather2001`. */
const WORD_PART = /\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{N}+/gu;
const HAS_PARTS = /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}|\p{L}\p{N}|\p{N}\p{L}/u;
const NUMBER = /\d(?:[ ()./-]{0,2}\d){6,40}/g;
/** What tells a link, an address or a file name from a word. */
export const LINK = /[/\\@_]|\.\w/;

const MAX_MIDDLE_NAMES = 3;
const MAX_SEPARATOR = 4;
const SHORTEST_LONE_NAME = 3;
const [SHORTEST_JOINED_NAME, LONGEST_JOINED_NAME] = [6, 40];

/**
 * Where a text names a protected person, or gives their dates or contact details.
 *
 * @param circle The relatives around the text's record. It is asked only when that matters.
 */
export function findMentions(
  original: string,
  kind: TextKind,
  secrets: Secrets,
  circle: () => Circle | undefined = () => undefined,
): Mention[] {
  const { text, offsets } = unescapedWithOffsets(original);
  const mentions: Mention[] = [];
  const patterns = HAS_PARTS.test(text)
    ? [wordPatternFor(text), WORD_PART]
    : [wordPatternFor(text)];

  for (const pattern of patterns) {
    const words = wordsOf(text, pattern, secrets);
    const add = (first: number, last: number, of: Mention['of'], isFaint = false): number =>
      mentions.push({ start: words.starts[first]!, end: words.ends[last]!, of, isFaint });

    for (let at = 0; at < words.keys.length; at++) {
      const phrase = secrets.phrases.at(words.keys, at);
      if (phrase) add(at, at + phrase.length - 1, phrase.value);
      const last = endOfFullName(words, at, kind, secrets);
      if (last !== undefined) add(at, last, 'name');
      const lone = loneName(words, at, kind, secrets, circle);
      if (lone) add(at, at, 'name', lone === 'surname');
    }
  }

  for (const { start, end, day } of datesIn(text)) {
    const isNear = secrets.days.has(day) && circle()?.isSecret(day);
    if (isNear !== false) mentions.push({ start, end, of: 'date', isFaint: isNear === undefined });
  }
  for (const { 0: number, index } of secrets.numbers.size > 0 ? text.matchAll(NUMBER) : []) {
    if (!endsSecretNumber(number, secrets)) continue;
    mentions.push({ start: index, end: index + number.length, of: 'contact', isFaint: false });
  }

  if (!offsets) return mentions;
  return mentions.map((found) => ({
    ...found,
    start: offsets[found.start]!,
    end: offsets[found.end]!,
  }));
}

function wordsOf(text: string, pattern: RegExp, { lexicon }: Secrets): Words {
  const keys: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  pattern.lastIndex = 0;
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    keys.push(lexicon.key(found[0]));
    starts.push(found.index);
    ends.push(pattern.lastIndex);
  }
  return { text, keys, starts, ends };
}

/** "Ada M. Thorne", "Thorne, Ada" or "adathorne". In a place, a comma parts two names. */
function endOfFullName(
  words: Words,
  at: number,
  kind: TextKind,
  secrets: Secrets,
): number | undefined {
  const { text, keys, starts, ends } = words;
  const first = keys[at]!;
  for (let last = at + 1; last < keys.length && last - at <= MAX_MIDDLE_NAMES + 1; last++) {
    const separator = text.slice(ends[last - 1], starts[last]);
    if (separator.trim().length > MAX_SEPARATOR || (kind === 'place' && separator.includes(',')))
      break;
    const word = keys[last]!;
    if (secrets.isFullName(first, word) || secrets.isFullName(first, withoutGenitive(word)))
      return last;
    if (last === at + 1 && secrets.isFullName(word, first)) return last;
    const isMiddle = word.length === 1 || NOT_NAMES.has(word) || secrets.givenNames.has(word);
    if (!secrets.givenNames.has(first) || !(isMiddle || /["“(']/.test(separator))) break;
  }

  if (first.length < SHORTEST_JOINED_NAME || first.length > LONGEST_JOINED_NAME) return undefined;
  if (secrets.publicWords.has(first) || !isInLink(words, at)) return undefined;
  for (let split = 2; split < first.length - 1; split++) {
    const [head, tail] = [first.slice(0, split), first.slice(split)];
    if (secrets.isFullName(head, tail) || secrets.isFullName(tail, head)) return at;
  }
  return undefined;
}

function loneName(
  words: Words,
  at: number,
  kind: TextKind,
  secrets: Secrets,
  circle: () => Circle | undefined,
): 'given' | 'surname' | undefined {
  const written = words.keys[at]!;
  const isKnown = (key: string): boolean =>
    secrets.givenNames.has(key) || secrets.surnames.has(key) || secrets.publicWords.has(key);
  const key = isKnown(written) ? written : withoutGenitive(written);
  const isGiven = secrets.givenNames.has(key);
  if (!isGiven && (kind !== 'prose' || !secrets.surnames.has(key))) return undefined;
  if (secrets.allowedWords.has(key) || (kind === 'place' && namesPlace(words, at)))
    return undefined;

  const looksLikeName =
    !/^\p{Ll}+$/u.test(words.text.slice(words.starts[at], words.ends[at])) || isInLink(words, at);
  const isEveryday =
    EVERYDAY_WORDS.has(key) || EVERYDAY_WORDS.has(written) || key.length < SHORTEST_LONE_NAME;
  const isTitle = kind === 'label' && PARTICLES.has(words.keys[at - 1] ?? '');
  // Few plain words are this long and a name as well.
  const isUnmistakable = (looksLikeName || key.length > 9) && !isTitle;
  if (!isEveryday && !secrets.publicWords.has(key) && isUnmistakable)
    return isGiven ? 'given' : 'surname';

  const isBesideNumber = [at - 1, at + 1].some((other) => /^\d/.test(words.keys[other] ?? ''));
  if (!isGiven || (isEveryday && (kind !== 'prose' || !looksLikeName || isBesideNumber)))
    return undefined;
  return circle()?.isSecret(key) ? 'given' : undefined;
}

/** Many places bear a person's name, so only "Ada's house" and "home of Ada" mean the person. */
function namesPlace({ keys }: Words, at: number): boolean {
  const before = keys[at - 1] ?? '';
  return PLACE_PREFIXES.has(before) || !(keys[at + 1] === 's' || /^(of|chez)$/.test(before));
}

function isInLink({ text, starts, ends }: Words, at: number): boolean {
  const before = text.slice(Math.max(0, starts[at]! - LONGEST_JOINED_NAME), starts[at]);
  const after = text.slice(ends[at], ends[at]! + LONGEST_JOINED_NAME);
  return LINK.test(before.split(/\s/).at(-1)!) || LINK.test(after.split(/\s/, 1)[0]!);
}

function withoutGenitive(key: string): string {
  return key.endsWith('s') ? key.slice(0, -1) : key;
}

/** The last digits are the same with or without a country code, and whatever follows them. */
function endsSecretNumber(number: string, { numbers }: Secrets): boolean {
  let digits = '';
  return number
    .split(/\D+/)
    .some((group) => numbers.has((digits += group).slice(-SIGNIFICANT_DIGITS)));
}
