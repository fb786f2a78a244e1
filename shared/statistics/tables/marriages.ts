import type { Sex } from '../../people/person.ts';
import { ageBands, bandsAroundZero, countBands } from '../bands.ts';
import { ageAt, monthsBetween } from '../moment.ts';
import { byPeriod, distribution, mean, type Observation, periodRows } from '../periods.ts';
import { type Couple, inBirthOrder, type Life, YOUNGEST_ADULT } from '../population.ts';
import type { Statistic, Study } from '../study.ts';

const WIDEST_AGE_GAP = 80;

export interface Spouse extends Observation {
  readonly life: Life;
  readonly couple: Couple;
  /** The age at the wedding. */
  readonly value: number;
}

export function weddingOf({ wedding }: Couple): Observation {
  return { year: wedding?.year, place: wedding?.event.place };
}

/** Each man and woman at each of their weddings, where their age is known. */
export function spousesOf({ population }: Study): Spouse[] {
  return population.couples.flatMap((couple) =>
    couple.partners.flatMap((life) => {
      const value = ageAt(life.birth, couple.wedding, YOUNGEST_ADULT);
      if (value === undefined || life.sex === 'unknown') return [];
      return {
        year: couple.wedding?.year,
        place: couple.wedding?.event.place,
        life,
        couple,
        value,
      };
    }),
  );
}

export const marriageAges: Statistic = (study) => {
  const { label } = study;
  const sexes = [
    { sex: 'male', name: label('men') },
    { sex: 'female', name: label('women') },
  ];
  const agesOf = (spouses: readonly Spouse[], sex: string): number[] =>
    spouses.filter(({ life }) => life.sex === sex).map(({ value }) => value);

  const periods = byPeriod(study, spousesOf(study));
  return {
    columns: [
      label('period'),
      ...sexes.flatMap(({ name }) => [
        name,
        ...(['least', 'most', 'mean'] as const).map((key) => `${name}, ${label(key)}`),
      ]),
    ],
    ...periodRows(study, periods, (spouses) =>
      sexes.flatMap(({ sex }) => {
        const ages = agesOf(spouses, sex).sort((a, b) => a - b);
        return [ages.length, ages[0], ages.at(-1), mean(ages)];
      }),
    ),
    chart: {
      kind: 'lines',
      categories: periods.map(({ name }) => name),
      series: sexes.map(({ sex, name }) => ({
        name: `${name}, ${label('mean')}`,
        values: periods.map(({ items }) => mean(agesOf(items, sex))),
      })),
    },
  };
};

function agesAtWedding(sex: Sex): Statistic {
  return (study) => {
    const spouses = spousesOf(study).filter(({ life }) => life.sex === sex);
    return distribution(study, spouses, ageBands(study.options.marriageAges));
  };
}

export const groomAges = agesAtWedding('male');
export const brideAges = agesAtWedding('female');

export const ageDifferences: Statistic = (study) => {
  const items = study.population.couples.map((couple) => {
    const his = couple.partners.find(({ sex }) => sex === 'male')?.birth;
    const hers = couple.partners.find(({ sex }) => sex === 'female')?.birth;
    const heIsOlder = ageAt(his, hers);
    const years = heIsOlder ?? ageAt(hers, his);
    const usable = years !== undefined && years <= WIDEST_AGE_GAP;
    return { ...weddingOf(couple), value: usable ? (heIsOlder ?? -years) : undefined };
  });
  return distribution(study, items, bandsAroundZero(study.options.ageDifferences));
};

export const firstBirths: Statistic = (study) => {
  const items = study.population.couples.map((couple) => {
    const { wedding } = couple;
    const birth = inBirthOrder(couple.children)[0]?.birth;
    const usable = wedding && birth && wedding.precision !== 'year' && birth.precision !== 'year';
    return { ...weddingOf(couple), value: usable ? monthsBetween(wedding, birth) : undefined };
  });
  return distribution(study, items, bandsAroundZero(study.options.firstBirths));
};

export const childrenPerCouple: Statistic = (study) => {
  const items = study.population.couples.map((couple) => ({
    ...weddingOf(couple),
    value: couple.children.length,
  }));
  return distribution(study, items, countBands(0, 12));
};

export const unions: Statistic = (study) => {
  const items = study.population.lives.map(({ person, birth, birthplace }) => ({
    year: birth?.year,
    place: birthplace,
    value: person.partnerIn.length,
  }));
  return distribution(study, items, countBands(2, 4));
};
