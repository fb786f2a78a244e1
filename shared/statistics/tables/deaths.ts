import { type Bands, bandsUpTo } from '../bands.ts';
import { ageAt, type Moment, monthsBetween } from '../moment.ts';
import { byPeriod, type Measurement, percent, periodRows, tally } from '../periods.ts';
import type { Life } from '../population.ts';
import type { Figures, Statistic, Study } from '../study.ts';
import { deliveriesOf } from './births.ts';

const OLDEST_CREDIBLE = 115;

/**
 * Of the births in each period, how many were followed by a death in each band.
 *
 * @param shown Whether the chart follows the sum through time or shows the bands.
 */
function deathsOutOfBirths(
  study: Study,
  births: readonly Measurement[],
  bands: Bands,
  shown: 'trend' | 'bands',
): Figures {
  const { scope, label } = study;
  const cells = (group: readonly Measurement[]): (number | undefined)[] => {
    const counts = tally(group, bands);
    const deaths = counts.reduce((sum, count) => sum + count, 0);
    return [deaths, ...counts].map((count) =>
      scope.counts ? count : percent(count, group.length),
    );
  };
  const all = byPeriod(study, births);
  const periods = all.some(({ items }) => tally(items, bands).some((count) => count > 0))
    ? all
    : [];
  const values =
    shown === 'trend'
      ? periods.map(({ items }) => cells(items)[0])
      : cells(periods.flatMap(({ items }) => items)).slice(1);

  return {
    columns: [label('period'), label('births'), label('deaths'), ...bands.names],
    ...periodRows(study, periods, (group) => [group.length, ...cells(group)]),
    percentFrom: scope.counts ? undefined : 2,
    bandsFrom: 3,
    chart: {
      kind: 'columns',
      categories: shown === 'trend' ? periods.map(({ name }) => name) : bands.names,
      series: [{ name: label('deaths'), values }],
      percent: !scope.counts,
    },
  };
}

function lifespans(
  { population }: Study,
  measure: (birth: Moment, death: Moment) => number | undefined,
): Measurement[] {
  return population.lives.map(({ birth, death, birthplace }) => ({
    year: birth?.year,
    place: birthplace,
    value: birth && death && measure(birth, death),
  }));
}

export const mortality: Statistic = (study) => {
  const bands = bandsUpTo(study.options.mortality, true);
  return deathsOutOfBirths(study, lifespans(study, ageAt), bands, 'bands');
};

export const childMortality: Statistic = (study) => {
  const bands = bandsUpTo(study.options.childMortality);
  return deathsOutOfBirths(study, lifespans(study, ageAt), bands, 'trend');
};

export const infantMortality: Statistic = (study) => {
  const bands = bandsUpTo(study.options.infantMortality);
  return deathsOutOfBirths(study, lifespans(study, monthsBetween), bands, 'trend');
};

export const maternalMortality: Statistic = (study) => {
  const deliveries = study.population.lives.flatMap((mother) =>
    deliveriesOf(study, mother, true).map((children) => {
      const { birth, birthplace } = children[0]!;
      const { death } = mother;
      const days = death?.precision === 'day' ? death.dayNumber - birth.dayNumber : undefined;
      const value = days === undefined ? undefined : Math.floor(days / 7);
      return { year: birth.year, place: birthplace, value };
    }),
  );
  return deathsOutOfBirths(study, deliveries, bandsUpTo(study.options.maternalMortality), 'trend');
};

/** The days that someone lived, if their dates are good enough for a record. */
export function recordSpan({ options }: Study, { birth, death }: Life): number | undefined {
  const age = ageAt(birth, death);
  if (!birth || !death || age === undefined || age > OLDEST_CREDIBLE) return undefined;
  if ((birth.approximate || death.approximate) && !options.approximateRecords) return undefined;
  return death.dayNumber - birth.dayNumber;
}

export const oldest: Statistic = (study) => {
  const { population, scope, wording, label } = study;
  const dead = population.lives.flatMap((life) => {
    const days = recordSpan(study, life);
    return days === undefined ? [] : { year: life.death?.year, place: life.deathplace, life, days };
  });
  const periods = byPeriod(study, dead).map(({ name, items }) => ({
    name,
    lives: items
      .toSorted((a, b) => b.days - a.days)
      .slice(0, scope.top)
      .map(({ life }) => ({ ...life, age: ageAt(life.birth, life.death)! })),
  }));

  return {
    columns: (['period', 'age', 'name', 'born', 'died'] as const).map((key) => label(key)),
    rows: periods.flatMap(({ name, lives }) =>
      lives.map(({ person, birth, death, age }) => [
        name,
        age,
        wording.name(person.name),
        wording.date(birth?.event.date),
        wording.date(death?.event.date),
      ]),
    ),
    condensed: {
      columns: [label('period'), label('nameAndAge')],
      rows: periods.map(({ name, lives }) => [
        name,
        lives.map(({ person, age }) => `${wording.name(person.name)} (${age})`).join('; '),
      ]),
    },
  };
};
