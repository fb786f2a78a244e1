import { wordPatternFor } from '../mentions/words.ts';
import type { FullName, Literal, Needles } from './needles.ts';

/** What may stand between two words of a name. In a place or a list, a comma parts two things. */
export const JOINT = /^(?:[\s/_+-]{1,3}|\.)$/;
export const JOINT_OR_COMMA = /^(?:[\s/_+,-]{1,3}|\.)$/;

const MAX_MIDDLE_WORDS = 3;

/** A protected person's first name and surname, as a text has them. */
export interface FoundName {
  readonly person: string;
  readonly text: string;
  readonly keys: readonly [given: string, surname: string];
  readonly hasMiddleName: boolean;
  /** The given name comes first, and nothing but spaces part the words. */
  readonly isNatural: boolean;
  readonly isCapitalised: boolean;
}

export interface Reading {
  readonly keys: readonly string[];
  readonly names: readonly FoundName[];
  readonly literal: Literal | undefined;
}

/** The words of a text as they stand. Few texts need them. */
interface Written {
  readonly text: string;
  readonly keys: readonly string[];
  readonly words: readonly string[];
  readonly starts: readonly number[];
}

/** The keys of a text's words, and the full names and contact details among them. */
export function readText(text: string, joint: RegExp, needles: Needles): Reading {
  const { lexicon, fullNames, literals } = needles;
  const keys = lexicon.keys(text);
  const names: FoundName[] = [];
  let literal: Literal | undefined;
  let lowerCase: string | undefined;
  let written: Written | undefined;

  const add = (name: FullName, given: number, surname: number): void => {
    const found = nameAt((written ??= writtenIn(text, keys)), joint, name, given, surname);
    if (found) names.push(found);
  };

  for (let at = 0; at < keys.length; at++) {
    const candidate = literals.at(keys, at)?.value;
    if (candidate && (lowerCase ??= text.toLowerCase()).includes(candidate.text.toLowerCase())) {
      literal = candidate;
    }

    const bySurname = fullNames.get(keys[at]!);
    if (!bySurname) continue;
    const reversed = at > 0 ? bySurname.get(keys[at - 1]!) : undefined;
    if (reversed) add(reversed, at, at - 1);
    for (let last = at + 1; last < keys.length && last <= at + 1 + MAX_MIDDLE_WORDS; last++) {
      const name = bySurname.get(keys[last]!);
      if (name && areMiddleNames(keys.slice(at + 1, last), name)) add(name, at, last);
    }
  }
  return { keys, names, literal };
}

/** One for each key. */
export function wordsIn(text: string): readonly string[] {
  return text.match(wordPatternFor(text)) ?? [];
}

function areMiddleNames(keys: readonly string[], { middle }: FullName): boolean {
  return keys.every((key) => middle.some((word) => word === key || word.charAt(0) === key));
}

/** The name whose given name and surname are these two words, unless something parts them. */
function nameAt(
  { text, keys, words, starts }: Written,
  joint: RegExp,
  { person, middle }: FullName,
  given: number,
  surname: number,
): FoundName | undefined {
  const [first, last] = [Math.min(given, surname), Math.max(given, surname)];
  const joints = words
    .slice(first, last)
    .map((word, at) => text.slice(starts[first + at]! + word.length, starts[first + at + 1]));
  const followsInitial = (at: number): boolean =>
    words[first + at]!.length === 1 && joints[at] === '. ';
  if (!joints.every((between, at) => joint.test(between) || followsInitial(at))) return undefined;
  // In "Anna Miller, John Adam Smith", the surname belongs to the name before it.
  const endsOtherName = /\p{L}\s$/u.test(
    text.slice(Math.max(0, starts[first]! - 2), starts[first]),
  );
  const middleFollows = !endsOtherName && middle.includes(keys[given + 1] ?? '');
  // In "Alice Sarah, Miller", the comma ends the name and an occupation follows.
  const middleBetween = last - first > 1 && !joints.some((between) => between.includes(','));
  return {
    person,
    text: text.slice(starts[first], starts[last]! + words[last]!.length),
    keys: [keys[given]!, keys[surname]!],
    hasMiddleName: given < surname ? middleBetween : middleFollows,
    isNatural: given < surname && joints.every((between) => /^\.?\s+$/.test(between)),
    isCapitalised: isCapitalised(words[first]!) && isCapitalised(words[last]!),
  };
}

/** Words of a script without capitals count too. */
export function isCapitalised(word: string): boolean {
  return !/^\p{Ll}/u.test(word);
}

function writtenIn(text: string, keys: readonly string[]): Written {
  const words = wordsIn(text);
  let end = 0;
  const starts = words.map((word) => {
    const start = text.indexOf(word, end);
    end = start + word.length;
    return start;
  });
  return { text, keys, words, starts };
}
