import type { Filter } from '../../../shared/filter/expression.ts';
import { escapeWildcards } from '../../../shared/filter/wildcard.ts';

export const TEXTS = [
  'surname',
  'given',
  'spouseSurname',
  'spouseGiven',
  'place',
  'occupation',
  'born',
  'married',
  'died',
  'expression',
  'value',
  'path',
] as const;

export const CHOICES = {
  mode: ['people', 'values'],
  sex: ['anySex', 'male', 'female', 'unknown'],
  history: ['anyHistory', 'once', 'twice', 'never', 'divorced'],
  among: ['wholeTree', 'lastResult', 'marked'],
} as const;

const SWITCHES = ['except', 'isPattern', 'subordinates', 'matchCase'] as const;

export type TextCriterion = (typeof TEXTS)[number];

/** All that the search form holds, for both modes. */
export type Criteria = Readonly<Record<TextCriterion, string>> &
  Readonly<Record<(typeof SWITCHES)[number], boolean>> & {
    readonly [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number];
  };

/** Reads what `criteriaText` wrote. Whatever is missing or unknown takes its default. */
export function parseCriteria(text: string): Criteria {
  const found = new URLSearchParams(text);
  return Object.fromEntries([
    ...TEXTS.map((name) => [name, found.get(name) ?? '']),
    ...SWITCHES.map((name) => [name, found.has(name)]),
    ...Object.entries(CHOICES).map(([name, choices]) => [
      name,
      choices.find((choice) => choice === found.get(name)) ?? choices[0],
    ]),
  ]) as Criteria;
}

export const NO_CRITERIA = parseCriteria('');

/** The criteria for an address. It is never empty, even for a search for everyone. */
export function criteriaText(criteria: Criteria): string {
  const names = Object.keys(criteria) as (keyof Criteria)[];
  const set = names.filter((name) => name === 'mode' || criteria[name] !== NO_CRITERIA[name]);
  return new URLSearchParams(
    set.map((name): [string, string] => [name, String(criteria[name])]),
  ).toString();
}

const HISTORIES: Readonly<Record<Criteria['history'], Filter[]>> = {
  anyHistory: [],
  once: [{ field: 'marriages', from: 1 }],
  twice: [{ field: 'marriages', from: 2 }],
  never: [{ field: 'marriages', to: 0 }],
  divorced: [{ has: 'divorced' }],
};

/** The person criteria in the filter language. */
export function personFilter(criteria: Criteria): Filter {
  const { matchCase, sex, history, expression } = criteria;
  const containing = (field: string, typed: string): Filter[] =>
    typed.trim() === '' ? [] : [{ field, contains: escapeWildcards(typed.trim()), matchCase }];
  const spouse = [
    ...containing('surname', criteria.spouseSurname),
    ...containing('given', criteria.spouseGiven),
  ];

  const all: Filter[] = [
    ...(sex === 'anySex' ? [] : [{ field: 'sex', is: sex }]),
    ...containing('surname', criteria.surname),
    ...containing('given', criteria.given),
    ...containing('occupation', criteria.occupation),
    ...containing('place', criteria.place),
    ...dated('born', criteria.born),
    ...dated('married', criteria.married),
    ...dated('died', criteria.died),
    ...HISTORIES[history],
    ...(spouse.length === 0 ? [] : [{ partner: { all: spouse } }]),
    ...(expression.trim() === '' ? [] : [expression]),
  ];
  return criteria.except ? { not: { all } } : { all };
}

/** `1850`, `21 MAR 1850`, or a range with either end open: `1840..1860`, `..1860`, `1840-1860`. */
function dated(field: string, typed: string): Filter[] {
  if (typed.trim() === '') return [];
  const [from = '', to = from] = typed
    .split(/\.\.|–|(?<=\d{3} ?)-(?= ?\d{3})/)
    .map((end) => end.trim());
  return [{ field, from: from || undefined, to: to || undefined }];
}
