import { daysApart, intervalOf } from '../../shared/dates/interval.ts';
import type { LifeEvent } from '../../shared/people/event.ts';
import type { Person } from '../../shared/people/person.ts';
import type { Evidence } from '../../shared/results/duplicates.ts';
import { foldedWords } from '../../shared/text/fold.ts';

/** What speaks for and against two people being one. Missing data says nothing. */
export function comparePeople(a: Person, b: Person, marginYears: number): Evidence[] {
  return [
    compareText('surname', a.name?.surname, b.name?.surname, 6, -3),
    compareText('given name', a.name?.given, b.name?.given, 5, -2),
    compareDates('birth', a.birthOrBaptism, b.birthOrBaptism, marginYears),
    compareDates('death', a.deathOrBurial, b.deathOrBurial, marginYears),
    compareText('birthplace', a.birthOrBaptism?.place, b.birthOrBaptism?.place, 2, -1),
    compareText("father's given name", a.father?.name?.given, b.father?.name?.given, 2, -5),
    a.sex !== b.sex && a.sex !== 'unknown' && b.sex !== 'unknown'
      ? { text: 'Different sex', weight: -10 }
      : undefined,
  ].filter((evidence) => evidence !== undefined);
}

function compareText(
  what: string,
  a: string | undefined,
  b: string | undefined,
  same: number,
  different: number,
): Evidence | undefined {
  const [left = '', right = ''] = [a, b].map((text) => foldedWords(text ?? '').join(' '));
  if (left === '' || right === '') return undefined;
  return left === right
    ? { text: `Same ${what}`, weight: same }
    : { text: `Different ${what}`, weight: different };
}

function compareDates(
  what: string,
  a: LifeEvent | undefined,
  b: LifeEvent | undefined,
  marginYears: number,
): Evidence | undefined {
  const left = intervalOf(a?.date, marginYears);
  const right = intervalOf(b?.date, marginYears);
  if (!left || !right) return undefined;
  if (daysApart(left, right) > 0) return { text: `Different ${what} dates`, weight: -7 };
  return left.earliest === left.latest && right.earliest === right.latest
    ? { text: `Same ${what} date`, weight: 11 }
    : { text: `Compatible ${what} dates`, weight: 4 };
}
