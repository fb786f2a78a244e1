import { SIGNIFICANT_DIGITS } from '../words/contact-details.ts';
import { datesIn, shortDatesIn } from '../words/dates-in-text.ts';
import { unescapedWithOffsets } from '../words/escapes.ts';
import { wordPatternFor } from '../words/spelling.ts';
import { type Circle, isNearestSecret } from './circle.ts';
import { endOfFullName, endOfShortName, isJoinedName, loneName } from './find-names.ts';
import type { Secrets } from './secrets.ts';
import { type TextKind, textWordsOf } from './text-words.ts';

export interface Mention {
  readonly start: number;
  readonly end: number;
  readonly of: 'name' | 'date' | 'contact';
  /** A lone surname, or the birthday of someone unrelated: the text around it is not about them. */
  readonly isFaint: boolean;
}

/** The parts of `WrenQuillfeather2001`. */
const WORD_PART = /\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{N}+/gu;
const HAS_PARTS = /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}|\p{L}\p{N}|\p{N}\p{L}/u;
const NUMBER = /\d(?:[ ()./-]{0,2}\d){6,40}/g;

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
    const found = textWordsOf(text, pattern, secrets.lexicon);
    const add = (first: number, last: number, of: Mention['of'], isFaint = false): number =>
      mentions.push({ start: found.starts[first]!, end: found.ends[last]!, of, isFaint });

    for (let at = 0; at < found.words.length; at++) {
      const contact = secrets.contacts.at(found.words, at);
      if (contact) add(at, at + contact.length - 1, 'contact');
      const length = secrets.names.wholeNameAt(found.words, at);
      if (length !== undefined) add(at, at + length - 1, 'name');
      const last =
        endOfFullName(found, at, kind, secrets) ?? endOfShortName(found, at, secrets, circle);
      if (last !== undefined || isJoinedName(found, at, secrets)) add(at, last ?? at, 'name');
      const lone = loneName(found, at, kind, secrets, circle);
      if (lone) add(at, at, 'name', lone === 'surname');
    }
  }

  for (const { start, end, day } of datesIn(text)) {
    const isNear = secrets.isPersonalDay(day) && isNearestSecret(circle()?.bearersOfDay(day) ?? []);
    if (isNear !== false) mentions.push({ start, end, of: 'date', isFaint: isNear === undefined });
  }
  for (const { start, end, day } of shortDatesIn(text)) {
    const isNear = secrets.isPersonalDay(day) && isNearestSecret(circle()?.bearersOfDay(day) ?? []);
    if (isNear) mentions.push({ start, end, of: 'date', isFaint: false });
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

/** The last digits are the same with or without a country code, and whatever follows them. */
function endsSecretNumber(number: string, { numbers }: Secrets): boolean {
  let digits = '';
  return number
    .split(/\D+/)
    .some((group) => numbers.has((digits += group).slice(-SIGNIFICANT_DIGITS)));
}
