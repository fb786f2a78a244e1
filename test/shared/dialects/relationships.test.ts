import { associationsOf } from '../../../shared/dialects/associations.ts';
import { unionOf } from '../../../shared/dialects/union.ts';
import { personWith, read } from './support.ts';

test.each([
  ['', '', 'birth birth'],
  ['|2 PEDI Pflege', '', 'foster foster'],
  ['|2 PEDI sealing', '', 'other other'],
  ['|2 PEDI bonus', '', 'foster foster'],
  ['|2 STAT uncertain', '', 'uncertain uncertain'],
  ['|2 _FREL ?|2 _MREL leiblich', '', 'uncertain birth'],
  ['', '|2 _FREL Natural|2 _MREL Adopted', 'birth adopted'],
  ['', '|2 PEDI adoptiert', 'adopted adopted'],
  ['', '|2 ADOP', 'adopted adopted'],
  ['|1 ADOP|2 FAMC @F1@', '', 'adopted adopted'],
  ['|2 PEDI adopted|1 ADOP|2 FAMC @F1@|3 ADOP HUSB', '', 'adopted birth'],
  ['|1 ADOP|2 FAMC @F2@|3 ADOP BOTH', '', 'birth birth'],
])('FAMC%s with CHIL%s is %s', (famc, chil, expected) => {
  const records = `0 @I1@ INDI|1 FAMC @F1@${famc}|0 @F1@ FAM|1 CHIL @I1@${chil}|0 @F2@ FAM`;
  const [{ toHusband, toWife }] = read(records, { fosterWords: ['Bonus'] }).people[0].childIn;
  expect(`${toHusband} ${toWife}`).toBe(expected);
});

test('variants can be turned off', () => {
  expect(
    personWith('0 @F1@ FAM|1 CHIL @I1@|2 _FREL Step', { parentage: [] }).childIn[0].toHusband,
  ).toBe('birth');
});

test.each([
  ['1 MARR|1 DIV N', {}, 'married', undefined],
  ['1 MARR|1 DIV', {}, 'married', 'DIV'],
  ['1 _STAT PARTNERS', {}, 'unmarried', undefined],
  ['1 MARR|2 TYPE Gemeinschaft', {}, 'unmarried', undefined],
  ['1 NO MARR|1 EVEN|2 TYPE Parted', { unionEnd: ['EVEN[=][TYPE=Parted]'] }, 'unmarried', 'EVEN'],
  ['1 NO MARR|2 DATE TO 1880', {}, 'married', undefined],
  ['1 _STAT unknown', {}, 'unknown', undefined],
  ['1 _STAT MARRIED', { married: ['_STAT[=MARRIED]'] }, 'married', undefined],
  ['1 NCHI 0', { married: ['_STAT[=MARRIED]'] }, 'unmarried', undefined],
])('%s with %j is %s', (lines, mapping, kind, endTag) => {
  const { tree, families } = read(`0 @F1@ FAM|${lines}`, mapping);
  const union = unionOf(families[0]);
  expect([union.kind, union.end && tree.tag(union.end)]).toEqual([kind, endTag]);
});

test('associates are found in every form', () => {
  const genealogy =
    read(`0 @I1@ INDI|1 ASSO @I2@|2 RELA Tutor|1 CHR|2 _ASSO @I2@|3 ROLE OTHER|4 PHRASE Nurse|2 _GODP Ann Roe
    1 ASSO @F1@|2 RELA Witness|2 _EVN 12|1 ALIA @I2@|1 ALIA Bob|1 ASSO @I9@|0 @I2@ INDI|0 @F1@ FAM`);
  const found = associationsOf(genealogy, genealogy.people[0]).map((one) => [
    one.kind,
    (one.person ?? one.family)?.id ?? one.name,
    one.role,
    one.eventNumber ?? (one.event && genealogy.tree.tag(one.event)),
  ]);
  expect(found).toEqual([
    ['associate', 'I2', 'Tutor', undefined],
    ['associate', 'I2', 'Nurse', 'CHR'],
    ['associate', 'Ann Roe', 'GODP', 'CHR'],
    ['associate', 'F1', 'Witness', '12'],
    ['alias', 'I2', '', undefined],
  ]);
});
