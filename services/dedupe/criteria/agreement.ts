import { type DayInterval, daysApart } from '../../../shared/dates/interval.ts';
import type { Criteria } from '../options.ts';
import type { Traits } from './traits.ts';

export type Criterion = Criteria['compare'][number];

/** Agreement, disagreement, or nothing where a side lacks the data. */
type Answer = boolean | undefined;

/** The criteria on which two people agree, if they match; otherwise nothing. */
export function agreedCriteria(a: Traits, b: Traits, criteria: Criteria): Criterion[] | undefined {
  const agreed: Criterion[] = [];
  for (const criterion of criteria.compare) {
    const answer = answerOf(criterion, a, b, criteria);
    if (answer === false) return undefined;
    if (answer) agreed.push(criterion);
  }
  return agreed.length >= (criteria.minWithData ?? criteria.compare.length) ? agreed : undefined;
}

function answerOf(criterion: Criterion, a: Traits, b: Traits, criteria: Criteria): Answer {
  const equal = (x: string, y: string): boolean => x === y;
  const close = (x: DayInterval, y: DayInterval): boolean => daysApart(x, y) <= criteria.days;
  switch (criterion) {
    case 'surname':
      return anyAgree(a.surname, b.surname, equal);
    case 'given-name':
      return anyAgree(a.given, b.given, (x, y) => givenNamesAgree(x, y, criteria.givenNames));
    case 'place':
      return either(
        anyAgree(a.birthPlace, b.birthPlace, equal),
        anyAgree(a.deathPlace, b.deathPlace, equal),
      );
    case 'date': {
      const birth = anyAgree(a.birthDate, b.birthDate, close);
      const death = anyAgree(a.deathDate, b.deathDate, close);
      if (criteria.events !== 'both') return either(birth, death);
      if (birth === false || death === false) return false;
      return criteria.missingDateAgrees ? (birth ?? death) : birth && death;
    }
  }
}

function anyAgree<Value>(
  left: readonly Value[],
  right: readonly Value[],
  agree: (a: Value, b: Value) => boolean,
): Answer {
  if (left.length === 0 || right.length === 0) return undefined;
  return left.some((a) => right.some((b) => agree(a, b)));
}

function either(first: Answer, second: Answer): Answer {
  return first === true ? true : (second ?? first);
}

function givenNamesAgree(
  a: readonly string[],
  b: readonly string[],
  mode: Criteria['givenNames'],
): boolean {
  const unmatched = [...b];
  for (const name of a) if (unmatched.includes(name)) unmatched.splice(unmatched.indexOf(name), 1);
  const common = b.length - unmatched.length;
  const most = Math.max(a.length, b.length);

  switch (mode) {
    case 'same-order':
      return a.join(' ') === b.join(' ');
    case 'any-order':
      return common === most;
    case 'all-but-one':
      return common >= Math.max(1, most - 1);
    case 'all-but-one-of-three':
      return common === most || common >= Math.max(2, most - 1);
    case 'any':
      return common > 0;
  }
}
