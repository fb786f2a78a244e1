import { dateOn } from '../../dates/calendars.ts';
import { addToGroup } from '../../group-by.ts';
import { highest } from '../../highest.ts';
import type { Sex } from '../../people/person.ts';
import type { Cell } from '../../tables/table.ts';
import { ageAt, type Moment, momentOf } from '../moment.ts';
import { mean } from '../periods.ts';
import type { Life } from '../population.ts';
import type { Statistic, Study } from '../study.ts';
import { recordSpan } from './deaths.ts';
import { spousesOf } from './marriages.ts';
import { causesOf, givenNamesOf, type Mention, rank, surnamesOf } from './rankings.ts';

/** Two weddings closer than this are more likely one, entered twice. */
const SHORTEST_REMARRIAGE_DAYS = 100;

type Row = [measure: string, value: Cell, details?: string];

/** Counts and records over all years and places. */
export const summary: Statistic = (study) => {
  const { label } = study;
  const rows = [
    ...counts(study),
    ...commonest(study),
    ...fertility(study),
    ...records(study, 'male'),
    ...records(study, 'female'),
  ];
  return {
    columns: [label('measure'), label('value'), label('details')],
    rows: rows
      .filter(([, value]) => value !== undefined && value !== 0)
      .map(([measure, value, details]) => [measure, value, details]),
  };
};

function counts({ population: { lives, couples }, options, today, wording, label }: Study): Row[] {
  const eventRow = (name: string, count: number, moments: (Moment | undefined)[]): Row => {
    const ends = [-1, 1].map((sign) => highest(moments, (at) => at && sign * at.dayNumber));
    const dates = ends.map((moment) => wording.date(moment?.event.date));
    return [name, count, ends[0] && [...new Set(dates)].join(' – ')];
  };
  const born = lives.filter(({ person }) => person.birthOrBaptism);
  const dead = lives.filter(({ person }) => person.deathOrBurial);
  const married = couples.filter(({ family }) => family.marriage);
  const emigrations = lives.flatMap(({ person }) => person.events.filter((e) => e.tag === 'EMIG'));

  const now = dateOn('gregorian', today);
  const presumed = lives.filter(
    ({ person, birth }) =>
      !person.deathOrBurial && (ageAt(birth, now) ?? 0) > (options.presumeDeadAfter ?? Infinity),
  );
  const ofSex = (sex: Sex): number => lives.filter((life) => life.sex === sex).length;

  return [
    [label('people'), lives.length, label('bySex', { men: ofSex('male'), women: ofSex('female') })],
    [label('families'), couples.length],
    eventRow(
      label('births'),
      born.length,
      born.map(({ birth }) => birth),
    ),
    eventRow(
      label('marriages'),
      married.length,
      married.map(({ wedding }) => wedding),
    ),
    eventRow(
      label('deaths'),
      dead.length,
      dead.map(({ death }) => death),
    ),
    [label('presumedDead'), presumed.length],
    eventRow(label('emigrations'), emigrations.length, emigrations.map(momentOf)),
  ];
}

function commonest(study: Study): Row[] {
  const { label } = study;
  const row = (name: string, mentions: readonly Mention[]): Row => {
    const ranks = rank(study, mentions);
    const count = ranks[0]?.count;
    const tied = ranks.filter((other) => other.count === count);
    return [name, count, tied.map(({ term }) => term).join(', ')];
  };
  return [
    row(label('topSurname'), surnamesOf(study)),
    row(label('topMaleName'), givenNamesOf(study, 'male')),
    row(label('topFemaleName'), givenNamesOf(study, 'female')),
    row(label('topCause'), causesOf(study)),
  ];
}

function fertility({ population, wording, label }: Study): Row[] {
  const parentRows = (sex: 'male' | 'female'): Row[] => {
    const countOf = (life: Life): number => population.childrenOf(life).length;
    const parents = population.lives.filter((life) => life.sex === sex && countOf(life) > 0);
    const most = highest(parents, countOf);
    return [
      [label(`${sex}MostChildren`), most && countOf(most), most && wording.person(most.person)],
      [label(`${sex}MeanChildren`), mean(parents.map(countOf))],
    ];
  };
  const largest = highest(population.couples, ({ children }) => children.length);
  const names = largest?.partners.map(({ person }) => wording.person(person)).join(' & ');
  return [
    ...parentRows('male'),
    ...parentRows('female'),
    [label('coupleMostChildren'), largest?.children.length, names],
    [label('coupleMeanChildren'), mean(population.couples.map(({ children }) => children.length))],
  ];
}

function records(study: Study, sex: 'male' | 'female'): Row[] {
  const { population, wording, label } = study;
  const nameOf = (life: Life | undefined): string | undefined =>
    life && wording.person(life.person);

  const lives = population.lives.filter((life) => life.sex === sex);
  const oldest = highest(lives, (life) => recordSpan(study, life));
  const youngest = highest(
    spousesOf(study).filter(({ life }) => life.sex === sex),
    ({ life, couple }) => life.birth!.dayNumber - couple.wedding!.dayNumber,
  );
  const quickest = highest(remarriages(study), ({ life, days }) =>
    life.sex === sex && days >= SHORTEST_REMARRIAGE_DAYS ? -days : undefined,
  );
  return [
    [label(`${sex}Oldest`), ageAt(oldest?.birth, oldest?.death), nameOf(oldest)],
    [label(`${sex}Youngest`), youngest?.value, nameOf(youngest?.life)],
    [label(`${sex}Remarriage`), quickest?.days, nameOf(quickest?.life)],
  ];
}

function* remarriages({ population }: Study): Generator<{ life: Life; days: number }> {
  const weddings = new Map<Life, number[]>();
  for (const { partners, wedding } of population.couples) {
    if (wedding) for (const life of partners) addToGroup(weddings, life, wedding.dayNumber);
  }
  for (const [life, days] of weddings) {
    days.sort((a, b) => a - b);
    for (let next = 1; next < days.length; next++) {
      yield { life, days: days[next]! - days[next - 1]! };
    }
  }
}
