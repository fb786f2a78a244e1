import type { Person } from '../people/person.ts';
import { compileComparison, type PersonTest } from './comparison.ts';
import type { Filter } from './expression.ts';
import { parseFilter } from './text-form.ts';
import { hasWildcards } from './wildcard.ts';

export type { Filter };

/** Makes a filter ready to test people. Throws an `InputError` for one that means nothing. */
export function compileFilter(filter: Filter): PersonTest {
  if (typeof filter === 'string') return compileFilter(parseFilter(filter));
  if ('all' in filter) {
    const tests = filter.all.map(compileFilter);
    return (person, genealogy) => tests.every((test) => test(person, genealogy));
  }
  if ('any' in filter) {
    const tests = filter.any.map(compileFilter);
    return (person, genealogy) => tests.some((test) => test(person, genealogy));
  }
  if ('not' in filter) {
    const test = compileFilter(filter.not);
    return (person, genealogy) => !test(person, genealogy);
  }
  if ('partner' in filter) return anyRelative(filter.partner, ({ partners }) => partners);
  if ('child' in filter) return anyRelative(filter.child, ({ children }) => children);
  if ('parent' in filter) {
    return anyRelative(filter.parent, ({ childIn }) =>
      childIn.flatMap(({ family }) => family.partners),
    );
  }
  return compileComparison(filter);
}

/** The record ids that a filter spells out, so that a mistyped one can be refused. */
export function idsNamedBy(filter: Filter): string[] {
  if (typeof filter === 'string') return idsNamedBy(parseFilter(filter));
  if ('is' in filter) {
    const namesIds = /^(source)?id$/i.test(filter.field);
    return namesIds ? [filter.is].flat().filter((id) => !hasWildcards(id)) : [];
  }
  if ('field' in filter || 'has' in filter) return [];
  return Object.values<Filter | Filter[]>(filter).flat().flatMap(idsNamedBy);
}

/** Answers are kept, or tests of relatives within each other would take exponential time. */
function anyRelative(filter: Filter, relativesOf: (person: Person) => Person[]): PersonTest {
  const test = compileFilter(filter);
  const answers = new WeakMap<Person, boolean>();
  return (person, genealogy) =>
    relativesOf(person).some((relative) => {
      const answer = answers.get(relative) ?? test(relative, genealogy);
      answers.set(relative, answer);
      return answer;
    });
}
