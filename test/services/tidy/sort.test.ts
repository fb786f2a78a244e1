import { generatePopulation } from '../../../bench/population/generate.ts';
import { TidyOptions } from '../../../services/tidy/options.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { textOf, treeOf } from '../../support/trees.ts';
import { bodyOf, lines, tidied } from './support.ts';

const sorted = (records, settings = {}) =>
  bodyOf(tidied('sort', treeOf(lines(records)), settings).tree);
const idsOf = (body) => [...body.matchAll(/0 @(\w+)@/g)].map(([, id]) => id).join(' ');
const born = (id, date, tag = 'BIRT') => `0 @${id}@ INDI|1 ${tag}|2 DATE ${date}`;

test('repeats are ordered by date in the places they hold, undated first, and names stay', () => {
  expect(
    sorted(
      '0 @I1@ INDI|1 NAME B|1 NAME A|1 OCCU b|2 DATE 1900|1 SEX F|1 OCCU a|2 DATE 1880|1 OCCU c',
    ),
  ).toBe(
    '0 @I1@ INDI|1 NAME B|1 NAME A|1 OCCU c|1 SEX F|1 OCCU a|2 DATE 1880|1 OCCU b|2 DATE 1900',
  );
});

test('events of one TYPE stay together', () => {
  const event = (type, year) => `|1 EVEN|2 TYPE ${type}|2 DATE ${year}`;
  expect(
    sorted(`0 @I1@ INDI${event('Trip', 1903)}${event('Fine', 1901)}${event('Trip', 1902)}`),
  ).toBe(`0 @I1@ INDI${event('Trip', 1902)}${event('Trip', 1903)}${event('Fine', 1901)}`);
});

describe('children', () => {
  const people = [
    born('A', '5 JAN 1750'),
    born('B', '@#DJULIAN@ 30 DEC 1749'),
    born('C', '1740/1745', 'CHR'),
    born('D', 'someday'),
    `${born('E', '1800')}|2 SDATE BEF 5 JAN 1750`,
  ];
  const family = `${people.join('|')}|0 @F@ FAM|1 CHIL @A@|1 CHIL @B@|1 CHIL @C@|1 CHIL @D@|1 CHIL @E@`;

  test.each([
    [{}, 'DCEAB'],
    [{ undated: 'last' }, 'CEABD'],
    [{ baptismForBirth: false, preferSortDate: false }, 'CDABE'],
    [{ children: false }, 'ABCDE'],
  ])('with %j are %s', (settings, order) => {
    expect([...sorted(family, settings).matchAll(/CHIL @(\w)/g)].map(([, id]) => id).join('')).toBe(
      order,
    );
  });

  test('an invalid date is logged with its line', () => {
    expect(tidied('sort', treeOf(lines(family))).log).toEqual([
      { code: 'invalid-date', message: expect.stringContaining('someday'), lines: [17] },
    ]);
  });
});

test('unions are ordered by marriage', () => {
  const families = '0 @F1@ FAM|1 MARR|2 DATE 1900|0 @F2@ FAM|1 MARR|2 DATE 1890';
  expect(sorted(`0 @I1@ INDI|1 FAMS @F1@|1 FAMS @F2@|${families}`)).toContain(
    '1 FAMS @F2@|1 FAMS @F1@',
  );
});

test.each([
  [{ tags: 'listed' }, 'NAME SEX BIRT ADDR PHON ZZZ _A FAMC CHAN'],
  [{ tags: 'listed', personTags: ['_A', 'BIRT'] }, 'NAME _A BIRT ADDR PHON SEX ZZZ FAMC CHAN'],
  [{ tags: 'as-found' }, 'NAME _A ADDR PHON ZZZ BIRT SEX FAMC CHAN'],
])('with %j the tags are %s', (settings, order) => {
  const person = '0 @I1@ INDI|1 CHAN|1 _A|1 ADDR|1 ZZZ|1 PHON|1 FAMC|1 BIRT|1 SEX|1 NAME';
  expect(sorted(person, settings).split('|1 ').slice(1).join(' ')).toBe(order);
});

test('subtags and the tags of sources have their own orders', () => {
  const settings = { tags: 'listed', subtags: true, subtagsOf: ['_MILT'] };
  expect(
    sorted(
      '0 @I@ INDI|1 NAME|2 TYPE|2 SURN|2 GIVN|1 BIRT|2 _X|2 AGE|2 PLAC|2 DATE|1 _MILT|2 PLAC|2 DATE|0 @S@ SOUR|1 CHAN|1 AUTH|1 TITL',
      settings,
    ),
  ).toBe(
    '0 @I@ INDI|1 NAME|2 GIVN|2 SURN|2 TYPE|1 BIRT|2 DATE|2 PLAC|2 AGE|2 _X|1 _MILT|2 DATE|2 PLAC|0 @S@ SOUR|1 TITL|1 AUTH|1 CHAN',
  );
});

test('a tag with a fixed place cannot be listed', () => {
  expect(TidyOptions.safeParse({ tidy: { sort: { personTags: ['FAMC'] } } }).success).toBe(false);
});

test.each([
  [{ people: 'id' }, 'S1 I2 I9 S2 I10'],
  [{ people: 'surname-given-birth', byType: true, sources: 'title' }, 'I2 I10 I9 S2 S1'],
  [{ people: 'surname-birth-given', byType: true }, 'I2 I9 I10 S1 S2'],
])('with %j the records are %s', (records, order) => {
  const file = `0 @S1@ SOUR|1 TITL Wills|${born('I10', '1900')}|1 NAME Ann /Zorn/|${born('I9', '1800')}|1 NAME Bea /Zorn/
    0 @S2@ SOUR|1 TITL deeds|0 @I2@ INDI|1 NAME Zed /Öst/`;
  expect(idsOf(sorted(file, { records }))).toBe(order);
});

test('spaces and empty lines go only on request, and never at a CONC', () => {
  const note = '0 @N1@ NOTE Kept |1 CONC bees  |1 CONT|1 CONT|1 CONC and goats';
  expect(sorted(note)).toBe('0 @N1@ NOTE Kept bees  |1 CONT|1 CONT and goats');
  expect(sorted(note, { trimSpaces: true, dropEmptyLines: true })).toBe(
    '0 @N1@ NOTE Kept bees|1 CONT and goats',
  );
});

test('sorting keeps every line, and sorting again changes nothing', () => {
  const original = readGedcom(generatePopulation(200).bytes);
  const settings = {
    tags: 'listed',
    subtags: true,
    records: { byType: true, people: 'surname-given-birth', families: 'marriage' },
  };
  const once = tidied('sort', original, settings).tree;
  expect(textOf(once)).not.toBe(textOf(original));
  expect(textOf(once).split('\n').sort()).toEqual(textOf(original).split('\n').sort());
  expect(textOf(tidied('sort', once, settings).tree)).toBe(textOf(once));
});
