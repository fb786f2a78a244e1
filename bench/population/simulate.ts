import { type Day, dayOfIso } from '../../shared/dates/calendars.ts';
import type { Random } from './random.ts';
import {
  FEMALE_NAMES,
  inventPlaces,
  inventSurnames,
  MALE_NAMES,
  OCCUPATIONS,
} from './vocabulary.ts';

/** The day up to which lives are simulated. */
export const PRESENT = '2026-01-01';

export interface Life {
  readonly number: number;
  readonly sex: 'M' | 'F';
  readonly given: string;
  readonly surname: string;
  readonly born: Day;
  /** Absent for the living. */
  readonly died: Day | undefined;
  readonly birthplace: string;
  readonly home: string;
  readonly occupation: string | undefined;
  readonly parents: Union | undefined;
  readonly unions: Union[];
}

export interface Union {
  readonly number: number;
  readonly husband: Life;
  readonly wife: Life;
  readonly married: Day;
  readonly children: Life[];
}

export interface Population {
  readonly lives: Life[];
  readonly unions: Union[];
}

const YEAR = 365;
const TODAY = dayOfIso(PRESENT);
const LARGEST_CLAN = 2500;

/** Clans that descend from a founder each, with partners who marry in. Nothing in them is impossible. */
export function simulate(random: Random, size: number): Population {
  const surnames = inventSurnames(random, 200 + size / 6);
  const places = inventPlaces(random, 30 + size / 40);
  const lives: Life[] = [];
  const unions: Union[] = [];

  const givenName = (sex: Life['sex']): string => {
    const names = sex === 'M' ? MALE_NAMES : FEMALE_NAMES;
    const parts = [
      random.pickSkewed(names),
      ...(random.chance(0.45) ? [random.pickSkewed(names)] : []),
    ];
    return [...new Set(parts)].join(' ');
  };

  const addLife = (sex: Life['sex'], born: Day, leastAge: number, parents?: Union): Life => {
    const diesYoung = leastAge === 0 && random.chance(born < TODAY - 100 * YEAR ? 0.25 : 0.02);
    const lifeDays = diesYoung
      ? random.between(5, 8 * YEAR)
      : Math.max(
          leastAge + YEAR,
          random.between(15 * YEAR, 48 * YEAR) + random.between(15 * YEAR, 48 * YEAR),
        );
    const birthplace = parents?.husband.home ?? random.pickSkewed(places);

    // Only a dead child's name is given again.
    let given = givenName(sex);
    const isTaken = (sibling: Life): boolean =>
      sibling.given === given && (sibling.died ?? Infinity) > born;
    while (parents?.children.some(isTaken)) given = givenName(sex);

    const life: Life = {
      number: lives.length + 1,
      sex,
      given,
      surname: parents?.husband.surname ?? random.pickSkewed(surnames),
      born,
      died: born + lifeDays < TODAY - 10 ? born + lifeDays : undefined,
      birthplace,
      home: diesYoung || random.chance(0.7) ? birthplace : random.pickSkewed(places),
      occupation:
        !diesYoung && born < TODAY - 20 * YEAR && random.chance(0.3)
          ? random.pickSkewed(OCCUPATIONS)
          : undefined,
      parents,
      unions: [],
    };
    lives.push(life);
    return life;
  };

  const marry = (life: Life, married: Day): Union => {
    const partnerAge = random.between(19 * YEAR, 33 * YEAR);
    const partner = addLife(life.sex === 'M' ? 'F' : 'M', married - partnerAge, partnerAge);
    const [husband, wife] = life.sex === 'M' ? [life, partner] : [partner, life];
    const union: Union = { number: unions.length + 1, husband, wife, married, children: [] };
    unions.push(union);
    husband.unions.push(union);
    wife.unions.push(union);

    const lastBirth = Math.min(
      wife.born + 44 * YEAR,
      husband.died ?? TODAY - 30,
      wife.died ?? TODAY - 30,
    );
    const wanted = random.between(0, married < TODAY - 100 * YEAR ? 8 : 3);
    let born = married + random.between(290, 2 * YEAR);
    while (born < lastBirth && union.children.length < wanted && lives.length < size) {
      union.children.push(addLife(random.pick(['M', 'F']), born, 0, union));
      const twins = random.chance(0.012);
      if (!twins) born += random.between(400, 4 * YEAR);
    }
    return union;
  };

  while (lives.length < size) {
    const clanEnd = Math.min(size, lives.length + random.between(50, LARGEST_CLAN));
    const clan = [addLife('M', TODAY - random.between(150 * YEAR, 420 * YEAR), 40 * YEAR)];
    for (const life of clan) {
      const lastDay = Math.min(life.died ?? TODAY, life.born + 50 * YEAR);
      let married = life.born + random.between(19 * YEAR, 32 * YEAR);
      while (married < lastDay && lives.length < clanEnd && random.chance(0.8)) {
        const { husband, wife, children } = marry(life, married);
        clan.push(...children);
        married =
          ((life === wife ? husband : wife).died ?? Infinity) + random.between(YEAR, 3 * YEAR);
      }
    }
  }
  return { lives, unions };
}
