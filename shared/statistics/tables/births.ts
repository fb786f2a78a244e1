import type { Sex } from '../../people/person.ts';
import { ageBands, countBands } from '../bands.ts';
import { ageAt } from '../moment.ts';
import { distribution, inScope } from '../periods.ts';
import { type BornLife, inBirthOrder, type Life, YOUNGEST_ADULT } from '../population.ts';
import type { Statistic, Study } from '../study.ts';

/** Twins may be baptised weeks apart. */
const SAME_DELIVERY_DAYS = 40;

function ageAtFirstChild(sex: Sex): Statistic {
  return (study) => {
    const { population, options } = study;
    const items = population.lives
      .filter((parent) => parent.sex === sex)
      .map((parent) => {
        const [first] = inBirthOrder(population.childrenOf(parent));
        const value = ageAt(parent.birth, first?.birth, YOUNGEST_ADULT);
        return { year: first?.birth.year, place: first?.birthplace, value };
      });
    return distribution(study, items, ageBands(options.parentAges));
  };
}

export const motherAges = ageAtFirstChild('female');
export const fatherAges = ageAtFirstChild('male');

export const childrenPerPerson: Statistic = (study) => {
  const items = study.population.lives.map((life) => ({
    year: life.birth?.year,
    place: life.birthplace,
    value: study.population.childrenOf(life).length,
  }));
  return distribution(study, items, countBands(1, 12));
};

/** A mother's children with a full date of birth, those born together in one group. */
export function deliveriesOf(
  { population }: Study,
  mother: Life,
  approximate: boolean,
): BornLife[][] {
  const deliveries: BornLife[][] = [];
  for (const child of inBirthOrder(population.childrenOf(mother))) {
    const { birth, person } = child;
    if (person.mother !== mother.person || birth.precision !== 'day') continue;
    if (birth.approximate && !approximate) continue;
    const last = deliveries.at(-1);
    if (last && birth.dayNumber - last[0]!.birth.dayNumber <= SAME_DELIVERY_DAYS) last.push(child);
    else deliveries.push([child]);
  }
  return deliveries;
}

export const multipleBirths: Statistic = (study) => {
  const { population, options, wording, label } = study;
  const births = population.lives
    .flatMap((mother) => deliveriesOf(study, mother, options.approximateRecords))
    .filter((children) => children.length > 1)
    .map((children) => {
      const first = children[0]!;
      return { year: first.birth.year, place: first.birthplace, first, children };
    })
    .sort((a, b) => a.first.birth.dayNumber - b.first.birth.dayNumber);

  const childName = ({ person, death }: Life): string => {
    const name = person.name?.given || wording.name(person.name);
    if (!options.multipleBirthDeaths || !death) return name;
    return `${name} (${wording.eventSymbol(death.event.tag)} ${wording.date(death.event.date)})`;
  };
  return {
    columns: (['date', 'place', 'children', 'father', 'mother'] as const).map((key) => label(key)),
    rows: inScope(study, births).map(({ first: { birth, person }, place, children }) => [
      wording.date(birth.event.date),
      wording.place(place),
      children.map(childName).join('; '),
      person.father && wording.name(person.father.name),
      person.mother && wording.name(person.mother.name),
    ]),
  };
};
