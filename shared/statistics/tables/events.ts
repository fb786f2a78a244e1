import { unionOf } from '../../dialects/union.ts';
import { groupBy } from '../../group-by.ts';
import type { Family } from '../../people/person.ts';
import { isEarlier, momentOf } from '../moment.ts';
import type { ILLEGITIMACY } from '../options.ts';
import { byPeriod, type Observation, percent, periodRows } from '../periods.ts';
import type { Life } from '../population.ts';
import type { Statistic } from '../study.ts';
import { weddingOf } from './marriages.ts';

const IS_ILLEGITIMATE: Record<(typeof ILLEGITIMACY)[number], (life: Life) => boolean> = {
  'one-parent': ({ person }) => (person.father === undefined) !== (person.mother === undefined),
  'mother-only': ({ person }) => person.father === undefined && person.mother !== undefined,
  'before-wedding': (life) => {
    const wedding = momentOf(birthFamily(life)?.marriage);
    return life.birth !== undefined && wedding !== undefined && isEarlier(life.birth, wedding);
  },
  unmarried: (life) => {
    const family = birthFamily(life);
    return family !== undefined && unionOf(family).kind === 'unmarried';
  },
};

function birthFamily({ person }: Life): Family | undefined {
  return person.childIn.find((link) => link.toHusband === 'birth' && link.toWife === 'birth')
    ?.family;
}

interface Occurrence extends Observation {
  readonly kind: string;
  readonly illegitimate?: boolean;
}

const KINDS = ['births', 'marriages', 'deaths'] as const;

export const events: Statistic = (study) => {
  const { population, options, scope, label } = study;
  const periods = byPeriod<Occurrence>(study, [
    ...population.lives.map((life) => ({
      kind: 'births',
      year: life.birth?.year,
      place: life.birthplace,
      illegitimate: options.illegitimate.some((way) => IS_ILLEGITIMATE[way](life)),
    })),
    ...population.couples.map((couple) => ({ kind: 'marriages', ...weddingOf(couple) })),
    ...population.lives.map((life) => ({
      kind: 'deaths',
      year: life.death?.year,
      place: life.deathplace,
    })),
  ]);
  const countOf = (items: readonly Occurrence[], kind: string): number =>
    items.filter((item) => item.kind === kind).length;
  const extra = options.illegitimate.length > 0 ? [label('illegitimate')] : [];

  return {
    columns: [label('period'), ...KINDS.map((kind) => label(kind)), ...extra],
    ...periodRows(study, periods, (items) => {
      const count = items.filter((item) => item.illegitimate).length;
      const figure = scope.counts ? count : percent(count, countOf(items, 'births'));
      return [...KINDS.map((kind) => countOf(items, kind)), ...extra.map(() => figure)];
    }),
    percentFrom: scope.counts || extra.length === 0 ? undefined : 4,
    chart: {
      kind: 'columns',
      categories: periods.map(({ name }) => name),
      series: KINDS.map((kind) => ({
        name: label(kind),
        values: periods.map(({ items }) => countOf(items, kind)),
      })),
    },
  };
};

export const generations: Statistic = ({ lineage, population, options, scope, label }) => {
  const pooled = options.generationsApart + 1;
  const members = [...(lineage?.values() ?? [])].filter(({ person }) => population.life(person));
  const groups = [...groupBy(members, ({ generation }) => Math.min(generation + 1, pooled))];
  const names = groups.map(([number]) => (number === pooled ? `≥ ${pooled}` : String(number)));
  const counts = groups.map(([, people]) => people.length);
  return {
    columns: [label('generation'), label('people')],
    rows: names.map((name, row) => [name, counts[row]]),
    totals: scope.totals ? [label('total'), members.length] : undefined,
    chart: {
      kind: 'columns',
      categories: names,
      series: [{ name: label('people'), values: counts }],
    },
  };
};
