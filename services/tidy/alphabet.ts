import { Collation } from '../../shared/language/collation.ts';
import type { Person } from '../../shared/people/person.ts';
import type { TidyOptions } from './options.ts';

/** For each of some texts, a number that sorts like it in the language of the options. */
export function alphabetOf(
  texts: readonly string[],
  { language, display }: TidyOptions,
): (text: string) => number {
  const ranks = new Collation(language, display.sorting).ranks(texts);
  return (text) => ranks.get(text)!;
}

export function nameRanks(
  people: readonly Person[],
  options: TidyOptions,
): (person: Person) => { surname: number; given: number } {
  const rank = alphabetOf(
    people.flatMap(({ name }) => [name?.surname ?? '', name?.given ?? '']),
    options,
  );
  return ({ name }) => ({ surname: rank(name?.surname ?? ''), given: rank(name?.given ?? '') });
}
