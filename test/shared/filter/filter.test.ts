import { z } from 'zod';
import { compileFilter, idsNamedBy } from '../../../shared/filter/filter.ts';
import { FilterSchema } from '../../../shared/filter/schema.ts';
import { genealogyOf } from '../../support/trees.ts';

const genealogy = genealogyOf(`
  0 @A@ INDI
  1 NAME Ada /Thorne/
  1 NAME Adelheid /Le Fèvre/
  1 SEX F
  1 CHR
  2 DATE @#DJULIAN@ 25 DEC 1799
  2 PLAC Alnwick, Northumberland
  2 SOUR @S1@
  1 DEAT Y
  1 RESI
  2 PLAC York
  2 NOTE Lodger
  0 @B@ INDI
  1 NAME Ben /Fenwick/
  1 SEX M
  1 BIRT
  2 DATE ABT 1795
  1 OCCU Master weaver
  1 NOTE @N1@
  1 EVEN Private
  2 TYPE Military
  1 _FLAG Hide me
  2 TYPE web
  0 @C@ INDI
  1 NAME Cy /Fenwick/
  1 BIRT
  2 DATE 1830
  1 DEAT
  0 @F1@ FAM
  1 HUSB @B@
  1 WIFE @A@
  1 CHIL @C@
  1 MARR
  2 DATE 3 MAY 1825
  2 PLAC Durham
  1 DIV Y
  0 @F2@ FAM
  1 HUSB @B@
  0 @N1@ NOTE Kept bees
  0 @S1@ SOUR
  1 TITL Parish book`);

const matching = (filter) =>
  genealogy.people
    .filter((person) => compileFilter(FilterSchema.parse(filter))(person, genealogy))
    .map(({ id }) => id)
    .join('');

test.each([
  ['surname = fenwick', 'BC'],
  ['surname == fenwick', ''],
  ['surname = "Le F*", Nobody', 'A'],
  ['surname <> Fenwick', 'A'],
  ['fevre', 'A'],
  ['fen ben', 'B'],
  ['fullName = Thorne/Ad*', 'A'],
  ['fullName = Thorne/Adel*', ''],
  ['sex = f or sex = unknown', 'AC'],
  ['id = A, C', 'AC'],
  ['born = 1800', 'A'],
  ['birth.date = 1800', ''],
  ['born = 1797..1810', 'AB'],
  ['born == 1797..1810', 'A'],
  ['born < 1800', 'B'],
  ['born > 1800', 'C'],
  ['born >= 1800-01-05', 'AC'],
  ['married = "3 MAY 1825"', 'AB'],
  ['no birth.date', 'A'],
  ['marriage.place = Durham', 'AB'],
  ['vital.place ~ northumb', 'A'],
  ['vital.place/1 ~ northumb', ''],
  ['place/1 = Alnwick', 'A'],
  ['place = ""', 'C'],
  ['deceased', 'A'],
  ['not deceased and (divorced or marriages = 0)', 'BC'],
  ['marriages >= 2', 'B'],
  ['occupation:weav', 'B'],
  ['partner(surname ~ thorn and given ~ ad)', 'B'],
  ['parent(deceased)', 'C'],
  ['child(born = 1830)', 'AB'],
  ['note ~ bees', 'B'],
  ['note ~ N1', ''],
  ['note ~ lodger', ''],
  ['anyNote ~ lodger', 'A'],
  ['source = Parish*', 'A'],
  ['sourceId = S1', 'A'],
  ['INDI.EVEN[military] = Private', 'B'],
  ['INDI.EVEN.TYPE = Mil*', 'B'],
  ['FAM.MARR.DATE = 1820..1829', 'AB'],
  ['(has INDI._FLAG(Hide*).TYPE(web))', 'B'],
  ['has INDI._FLAG(hide*)', ''],
])('%s', (filter, expected) => {
  expect(matching(filter)).toBe(expected);
});

test('JSON nests, and may hold the text form', () => {
  const filter = { all: [{ any: [{ field: 'given', is: 'Cy' }, 'sex = m'] }, { has: 'born' }] };
  expect(matching(filter)).toBe('BC');
  expect(idsNamedBy({ not: { any: ['id = A, B*', filter] } })).toEqual(['A']);
});

test('a bare year can count as 1 July', () => {
  const around = (from, to) => matching({ field: 'born', from, to, reading: 'midpoint' });
  expect([around('1830-07-01', '1830-07-01'), around('1830-01', '1830-06')]).toEqual(['C', '']);
});

test.each([
  ['surnme = x', '"surnme" is no field'],
  ['constructor = x', 'is no field'],
  ['born = 1850-02-30', 'is not a date'],
  ['born = 1900..1800', 'ends before it starts'],
  ['surname = ', 'needs a value at its end'],
  ['(sex = m', 'needs ")"'],
  ['surname < x', 'cannot compare'],
  ['INDI.NOTE.CONT = x', 'is no field'],
  ['('.repeat(5000), 'nested too deeply'],
  [Array.from({ length: 5000 }).reduce((not) => ({ not }), 'x'), 'nested too deeply'],
  [{ field: 'surname' }, 'compared with nothing'],
  [{ field: 'born', is: 'x' }, 'holds no text'],
  [{ either: [] }, 'must be a filter'],
])('refuses bad filter %#', (filter, message) => {
  expect(FilterSchema.safeParse(filter).error?.issues[0].message).toContain(message);
});

test('has a JSON Schema', () => {
  for (const io of ['input', 'output'] as const) {
    const schema = z.toJSONSchema(z.object({ where: FilterSchema.describe('Who.') }), { io });
    expect(JSON.stringify(schema)).toContain('matchCase');
  }
});
