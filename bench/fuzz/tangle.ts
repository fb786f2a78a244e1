import type { Random } from '../population/random.ts';

/** What reads as a valid line, and is nothing that a program expects. */
const ODD_VALUES = [
  ...['', 'Y', 'N', '0', '-1', '99999999999', 'constructor', '__proto__', '/', '//', ',,,', '?'],
  ...['<script>odd()</script>', '"><img src=odd>', '=ODD()', '$&', '{count}', '\\', '../../odd'],
  ...['𝒪dd 😀', 'عدد /فردي/', '奇 /数/', 'ß /İı/', 'Odd '.repeat(200), 'o'.repeat(900)],
  ...['1 JAN 1', '1 BCE', '31 DEC 9999', 'BET 1900 AND 1800', 'FROM 1850', 'BEF 1700', '(odd)'],
  ...['@#DHEBREW@ 1 TSH 5600', '@#DFRENCH R@ 6 COMP 3', '29 FEB 1900', '1699/00', '> 200y', 'N91'],
];

const ODD_TAGS = `NAME SEX BIRT DEAT CHR BURI MARR DIV EVEN TYPE DATE PLAC NOTE SOUR OBJE FILE ASSO
  ALIA FAMC FAMS HUSB WIFE CHIL PEDI RESN AGE MAP LATI LONG ADDR TITL _UID CONT`.split(/\s+/);

const LINE = /^(\d+) (?:(@[^@]+@) )?(\S+) ?(.*)$/s;

interface Line {
  readonly level: number;
  readonly id: string | undefined;
  readonly tag: string;
  readonly value: string;
}

/** A copy that still reads well, with values, links and whole structures in the wrong places. */
export function tangle(random: Random, gedcom: string): string {
  const lines = gedcom.split(/[\r\n]+/).flatMap((text): Line[] => {
    const [, level, id, tag, value = ''] = LINE.exec(text) ?? [];
    return tag === undefined ? [] : [{ level: Number(level), id, tag, value }];
  });
  for (let count = random.between(0, 25); count > 0 && lines.length > 2; count--) {
    change(random, lines);
  }
  return lines
    .map(({ level, id, tag, value }) => `${level} ${[id, tag, value].filter(Boolean).join(' ')}\n`)
    .join('');
}

function change(random: Random, lines: Line[]): void {
  const anywhere = (): number => random.between(1, lines.length - 2);
  const at = anywhere();
  const line = lines[at]!;
  const end = lines.findIndex(({ level }, next) => next > at && level <= line.level);
  const structure = lines.slice(at, end);
  const like = random.pick(lines.filter(({ tag }) => tag === line.tag));
  const someId = random.pick(lines.flatMap(({ id }) => id ?? []).concat('@NONE@'));

  const copyTo = (place: number): Line[] => {
    const shift = lines[place]!.level - line.level;
    const copy = structure.map((own) => ({
      ...own,
      level: own.level + shift,
      id: own.id && `@C${at}@`,
    }));
    return lines.splice(place, 0, ...copy);
  };
  random.pick<() => unknown>([
    () => (lines[at] = { ...line, value: random.pick(ODD_VALUES) }),
    () => (lines[at] = { ...line, value: like.value }),
    () => (lines[at] = { ...line, value: someId }),
    () => (lines[at] = { ...line, tag: random.pick(ODD_TAGS) }),
    () => lines.splice(at, structure.length),
    () => copyTo(lines.indexOf(like) || at),
    () => copyTo(anywhere()),
  ])();
}
