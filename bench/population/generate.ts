import { CALENDARS, dateOn, type Day } from '../../shared/dates/calendars.ts';
import { plantDuplicates } from './plant-duplicates.ts';
import { Random } from './random.ts';
import { type Life, simulate, type Union } from './simulate.ts';

export interface Generated {
  /** GEDCOM 5.5.1 in UTF-8. */
  readonly bytes: Uint8Array;
  /** The ids of each original and its copy. */
  readonly duplicates: readonly (readonly [string, string])[];
}

const DUPLICATE_SHARE = 0.05;
const PEOPLE_PER_SOURCE = 200;

const HEADER = [
  '0 HEAD',
  '1 SOUR GEDFLOW',
  '1 SUBM @B1@',
  '1 GEDC',
  '2 VERS 5.5.1',
  '2 FORM LINEAGE-LINKED',
  '1 CHAR UTF-8',
  '0 @B1@ SUBM',
  '1 NAME Generated population',
];

/** An invented population of exactly this many people, one in twenty of them a second entry. */
export function generatePopulation(people: number, seed = 1): Generated {
  const random = new Random(seed);
  const copies = Math.floor(people * DUPLICATE_SHARE);
  const { lives, unions, originals } = plantDuplicates(
    random,
    simulate(random, people - copies),
    copies,
  );
  const scribe = new Scribe(random, Math.ceil(people / PEOPLE_PER_SOURCE));

  const chunk = (lines: string[]): Buffer => Buffer.from(`${lines.join('\n')}\n`);
  return {
    bytes: Buffer.concat([
      chunk(HEADER),
      ...lives.map((life) => chunk(scribe.person(life, originals.has(life)))),
      ...unions.map((union) => chunk(scribe.family(union))),
      chunk([...scribe.sources(), '0 TRLR']),
    ]),
    duplicates: [...originals].map(([copy, original]) => [
      `I${original.number}`,
      `I${copy.number}`,
    ]),
  };
}

/** Writes lives down as research leaves them: with gaps, bare years and estimates. */
class Scribe {
  constructor(
    private readonly random: Random,
    private readonly sourceCount: number,
  ) {}

  person(life: Life, isCopy: boolean): string[] {
    const { random } = this;
    const care = isCopy ? 0.8 : 0.92;
    const lines = [
      `0 @I${life.number}@ INDI`,
      `1 NAME ${life.given} /${life.surname}/`,
      `1 SEX ${life.sex}`,
    ];

    if (random.chance(care)) lines.push(...this.event('BIRT', life.born, life.birthplace));
    if (random.chance(0.15))
      lines.push(...this.event('CHR', life.born + random.between(0, 4), life.birthplace));
    if (life.died !== undefined && random.chance(care * 0.75)) {
      lines.push(...this.event('DEAT', life.died, life.home));
      if (random.chance(0.15))
        lines.push(...this.event('BURI', life.died + random.between(1, 5), life.home));
    }
    if (life.occupation !== undefined && random.chance(care))
      lines.push(`1 OCCU ${life.occupation}`);
    if (random.chance(0.04)) {
      lines.push(
        `1 NOTE Named in the parish accounts of ${life.home}.`,
        '2 CONT The entry is hard to read.',
      );
    }
    if (life.parents) lines.push(`1 FAMC @F${life.parents.number}@`);
    return [...lines, ...life.unions.map((union) => `1 FAMS @F${union.number}@`)];
  }

  family({ number, husband, wife, married, children }: Union): string[] {
    return [
      `0 @F${number}@ FAM`,
      `1 HUSB @I${husband.number}@`,
      `1 WIFE @I${wife.number}@`,
      ...children.map((child) => `1 CHIL @I${child.number}@`),
      ...(this.random.chance(0.7) ? this.event('MARR', married, wife.home) : []),
    ];
  }

  sources(): string[] {
    return Array.from(
      { length: this.sourceCount },
      (_, at) => `0 @S${at + 1}@ SOUR\n1 TITL Parish register ${at + 1}`,
    );
  }

  private event(tag: string, day: Day, place: string): string[] {
    const { random } = this;
    const lines = [`1 ${tag}`, `2 DATE ${this.date(day)}`];
    if (random.chance(0.6)) lines.push(`2 PLAC ${place}`);
    if (random.chance(0.12)) {
      lines.push(
        `2 SOUR @S${random.between(1, this.sourceCount)}@`,
        `3 PAGE Folio ${random.between(1, 400)}`,
      );
    }
    return lines;
  }

  private date(exact: Day): string {
    const { year, month, day } = dateOn('gregorian', exact);
    const monthAndYear = `${CALENDARS.gregorian.months[month - 1]!} ${year}`;
    const luck = this.random.next();
    if (luck < 0.68) return `${day} ${monthAndYear}`;
    if (luck < 0.72) return monthAndYear;
    if (luck < 0.88) return String(year);
    return luck < 0.97
      ? `ABT ${year + this.random.between(-2, 2)}`
      : `BET ${year - 1} AND ${year + 2}`;
  }
}
