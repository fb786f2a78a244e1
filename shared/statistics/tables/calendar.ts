import { namedBands } from '../bands.ts';
import type { Moment } from '../moment.ts';
import { distribution } from '../periods.ts';
import type { Figures, Statistic, Study } from '../study.ts';

type Occasion = readonly [moment: Moment | undefined, place: string | undefined];

const numbers = (count: number): number[] => Array.from({ length: count }, (_, at) => at + 1);

function byMonth(study: Study, occasions: readonly Occasion[]): Figures {
  const items = occasions.map(([moment, place]) => ({
    year: moment?.year,
    place,
    value: moment?.precision === 'year' ? undefined : moment?.month,
  }));
  const months = numbers(12).map((month) => study.wording.dates.month(month, 'short'));
  return distribution(study, items, namedBands(months));
}

export const birthMonths: Statistic = (study) =>
  byMonth(
    study,
    study.population.lives.map(({ birth, birthplace }) => [birth, birthplace]),
  );

export const deathMonths: Statistic = (study) =>
  byMonth(
    study,
    study.population.lives.map(({ death, deathplace }) => [death, deathplace]),
  );

export const marriageMonths: Statistic = (study) =>
  byMonth(
    study,
    study.population.couples.map(({ wedding }) => [wedding, wedding?.event.place]),
  );

export const marriageWeekdays: Statistic = (study) => {
  const items = study.population.couples.map(({ wedding }) => ({
    year: wedding?.year,
    place: wedding?.event.place,
    // Day 0 was a Monday.
    value: wedding?.precision === 'day' ? (((wedding.dayNumber % 7) + 7) % 7) + 1 : undefined,
  }));
  const weekdays = numbers(7).map((weekday) => study.wording.dates.weekday(weekday));
  return distribution(study, items, namedBands(weekdays));
};
