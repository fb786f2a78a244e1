import { groupBy } from '../group-by.ts';
import type { Bands } from './bands.ts';
import type { Figures, Study } from './study.ts';

/** Something that counts towards the period of its year, and towards the home places or not. */
export interface Observation {
  readonly year: number | undefined;
  readonly place: string | undefined;
}

export interface Measurement extends Observation {
  readonly value: number | undefined;
}

export interface Period<Item> {
  readonly name: string;
  readonly items: readonly Item[];
}

const WIDTHS = [10, 20, 25, 50, 100, 200, 500, 1000];
const MOST_PERIODS = 12;

/** The dated items within the table's years and places. */
export function inScope<Item extends Observation>(
  { scope, isHome }: Study,
  items: readonly Item[],
): Item[] {
  const { from = -Infinity, to = Infinity, homeOnly } = scope;
  return items.filter(
    ({ year, place }) =>
      year !== undefined && year >= from && year <= to && (!homeOnly || isHome(place)),
  );
}

/** The items in scope, by period, from the first period that has any to the last. */
export function byPeriod<Item extends Observation>(
  study: Study,
  all: readonly Item[],
): Period<Item>[] {
  const { from, to = Infinity, interval, hideEmpty } = study.scope;
  const items = inScope(study, all);
  if (items.length === 0) return [];
  const first = items.reduce((least, { year }) => Math.min(least, year!), Infinity);
  const last = items.reduce((most, { year }) => Math.max(most, year!), -Infinity);

  const origin = from ?? 0;
  const fits = (years: number): boolean =>
    Math.floor((last - origin) / years) - Math.floor((first - origin) / years) < MOST_PERIODS;
  const width = interval || (WIDTHS.find(fits) ?? WIDTHS.at(-1)!);
  const startOf = (year: number): number => origin + Math.floor((year - origin) / width) * width;

  const groups = groupBy(items, ({ year }) => startOf(year!));
  const periods: Period<Item>[] = [];
  for (let start = startOf(first); start <= last; start += width) {
    const name = periodName(study, start, Math.min(start + width - 1, to));
    if (groups.has(start) || !hideEmpty) periods.push({ name, items: groups.get(start) ?? [] });
  }
  return periods;
}

function periodName({ wording }: Study, start: number, end: number): string {
  const [first, last] = [start, end].map((year) => wording.dates.yearNumber(year));
  return start === end ? first! : `${first!}–${last!}`;
}

/** A row of figures for each period, and one for all of them. */
export function periodRows<Item>(
  { scope, label }: Study,
  periods: readonly Period<Item>[],
  figuresOf: (items: readonly Item[]) => (number | undefined)[],
): Pick<Figures, 'rows' | 'totals'> {
  const all = periods.flatMap(({ items }) => items);
  return {
    rows: periods.map(({ name, items }) => [name, ...figuresOf(items)]),
    totals: scope.totals ? [label('total'), ...figuresOf(all)] : undefined,
  };
}

/** How values spread over bands in each period. Items in no band do not count. */
export function distribution(study: Study, all: readonly Measurement[], bands: Bands): Figures {
  const items = all.filter(({ value }) => value !== undefined && bands.of(value) !== undefined);
  const periods = byPeriod(study, items);
  const { scope, label } = study;
  const cells = (group: readonly Measurement[]): (number | undefined)[] =>
    tally(group, bands).map((count) => (scope.counts ? count : percent(count, group.length)));

  return {
    columns: [label('period'), label('count'), ...bands.names],
    ...periodRows(study, periods, (group) => [group.length, ...cells(group)]),
    percentFrom: scope.counts ? undefined : 2,
    bandsFrom: 2,
    chart: {
      kind: 'columns',
      categories: bands.names,
      series: [{ name: label('total'), values: cells(periods.flatMap((period) => period.items)) }],
      percent: !scope.counts,
    },
  };
}

/** How many of the items fall in each band. */
export function tally(items: readonly Measurement[], bands: Bands): number[] {
  const counts = bands.names.map(() => 0);
  for (const { value } of items) {
    const band = value === undefined ? undefined : bands.of(value);
    if (band !== undefined) counts[band]!++;
  }
  return counts;
}

export function percent(part: number, whole: number): number | undefined {
  return whole === 0 ? undefined : Math.round((part * 1000) / whole) / 10;
}

export function mean(values: readonly number[]): number | undefined {
  const sum = values.reduce((total, value) => total + value, 0);
  return values.length === 0 ? undefined : Math.round((sum * 10) / values.length) / 10;
}
