import { pseudonymise } from '../../../services/reduce/pseudonyms/pseudonymise.ts';
import { shiftDate } from '../../../services/reduce/pseudonyms/shift-dates.ts';
import { parseDate } from '../../../shared/dates/parse.ts';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import { contentOf, danglingPointers, textOf, treeOf } from '../../support/trees.ts';

const tree = treeOf(
  `0 @Ada_Thorne@ INDI|1 NAME Ada /Thorne/|2 NICK Birdie|1 SEX F|1 BIRT|2 DATE 31 FEB 1850|2 PLAC Alnwick, England
  1 DEAT|2 DATE (before Ada left York)|2 AGE 40y|1 SSN 123456789|1 NOTE Secret|1 _PET Secret|1 OBJE|2 FILE secret.jpg|1 EMAIL secret@@x.org
  1 FAMS @F1@|1 FAMC @Thornes@|2 PEDI adopted
  0 @I2@ INDI|1 NAME Ben /THORNE/|1 BIRT|2 DATE 4 MAY 1840|2 PLAC York, England|1 DEAT|2 DATE 1 MAY 1840
  0 @F1@ FAM|1 WIFE @Ada_Thorne@|0 @B1@ SUBM|1 NAME Secret`.replaceAll('|', '\n'),
);
const invented = (options = {}) =>
  pseudonymise(tree, { enabled: true, seed: 's', shiftDates: 'none', ...options });

test('no name, place or text survives, and every line does', () => {
  expect(textOf(invented())).not.toMatch(
    /\bada\b|thorne|birdie|\bben\b|alnwick|york|england|secret|1234/i,
  );
  const shape = (of) => contentOf(of).map(([level, , tag]) => [level, tag]);
  expect(shape(invented())).toEqual(shape(tree));
});

test('faults and keywords stay as they are', () => {
  for (const line of ['DATE 31 FEB 1850', 'SEX F', 'AGE 40y', 'PEDI adopted', 'VERS 5.5.1']) {
    expect(textOf(invented())).toContain(line);
  }
  expect(danglingPointers(invented())).toHaveLength(1);
});

test('a word has one pseudonym, which only the seed decides', () => {
  const [ada, ben] = new Genealogy(invented()).people;
  expect(ben.name.surname).toBe(ada.name.surname.toUpperCase());
  expect(ben.birth.place.split(', ')[1]).toBe(ada.birth.place.split(', ')[1]);
  expect(ada.partnerIn).toHaveLength(1);

  const other = pseudonymise(treeOf('0 @I9@ INDI\n1 NAME /Thorne/'), {
    seed: 's',
    shiftDates: 'none',
  });
  expect(textOf(other)).toContain(`/${ada.name.surname}/`);
  expect(textOf(invented({ seed: 't' }))).not.toContain(ada.name.surname);
});

test.each(['years', 'days'])('a shift by %s keeps the days between exact dates', (shiftDates) => {
  const [, { birth, death }] = new Genealogy(invented({ shiftDates })).people;
  expect(birth.date.at.year).toBeLessThan(1840);
  expect(birth.date.at.earliest - death.date.at.earliest).toBe(3);
  expect(birth.date.at.day === 4).toBe(shiftDates === 'years');
});

test.each([
  ['ABT 1850', 'ABT 1842'],
  ['BET 3 MAR 1850 AND 1860', 'BET 1 MAR 1842 AND 1852'],
  ['31 FEB 1850', '31 FEB 1842'],
  ['11 FEB 1703/04', '11 FEB 1695/96'],
  ['44 B.C.', '52 B.C.'],
  ['@#DFRENCH R@ 18 BRUM 8', '7 NOV 1791'],
])('%s moves to %s', (from, to) => {
  expect(shiftDate(parseDate(from), { years: 8, days: 2 })).toBe(to);
});
