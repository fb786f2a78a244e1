import { callNameOf, marriedNameOf } from '../../../shared/dialects/names.ts';
import { fullName } from '../../../shared/people/name.ts';
import { personWith } from './support.ts';

const DOCTOR = '1 NAME Dr. Ada /van Thorne/ II|2 NPFX Dr.|2 SPFX van|1 TITL Lady';

test.each([
  [
    DOCTOR,
    {},
    { prefix: 'Dr.', given: 'Ada', surnamePrefix: 'van', surname: 'Thorne' },
    'Dr. Ada van Thorne II',
  ],
  [
    DOCTOR,
    { namePrefixes: 'whole' },
    { prefix: '', given: 'Dr. Ada', surname: 'van Thorne' },
    'Dr. Ada van Thorne II',
  ],
  [DOCTOR, { title: 'ahead' }, { title: 'Lady' }, 'Lady Dr. Ada van Thorne II'],
  [DOCTOR, { title: 'suffix' }, { suffix: 'II Lady' }, 'Dr. Ada van Thorne II Lady'],
  ['1 NAME Ada van /Thorne/|2 SPFX van', {}, { given: 'Ada' }, 'Ada van Thorne'],
  ["1 NAME Jeanne /d'Arc/|2 SPFX d'", {}, { surname: "d'Arc" }, "Jeanne d'Arc"],
  ['1 NAME Ada Thorne|2 SURN Thorne', {}, { given: 'Ada', surname: 'Thorne' }, 'Ada Thorne'],
  [
    '1 NAME|2 GIVN Ada, May|2 SURN Ruiz, Soto|2 NICK Addy',
    {},
    { nickname: 'Addy' },
    'Ada May Ruiz Soto',
  ],
  ['1 NAME Ada', {}, { given: 'Ada', surname: '' }, 'Ada'],
])('%s with %j', (lines, mapping, parts, whole) => {
  const { name } = personWith(lines, mapping);
  expect(name).toMatchObject(parts);
  expect(fullName(name)).toBe(whole);
});

test.each([
  ['1 NAME Ida Lene /Ost/|2 _RUFNAME Lene', undefined],
  ['1 NAME Ida Lene /Ost/|1 NAME Lene //|2 TYPE Rufname', undefined],
  ['1 NAME Ida Lene /Ost/|1 FACT Lene|2 TYPE rufname', undefined],
  ['1 NAME Ida _Lene_ /Ost/', { left: '_', right: '_' }],
  ['1 NAME Ida Lene* /Ost/', { left: '', right: '*' }],
  ['1 NAME Ida !Lene /Ost/', { left: '!', right: '' }],
])('the call name in %s', (lines, markers) => {
  const person = personWith(lines, markers && { callNameMarkers: [markers] });
  expect([callNameOf(person), person.name.given]).toEqual(['Lene', 'Ida Lene']);
});

test('underscores that stand for an unknown name mark nothing', () => {
  const person = personWith('1 NAME ____ /Ost/', { callNameMarkers: [{ left: '_', right: '_' }] });
  expect([callNameOf(person), person.name.given]).toEqual([undefined, '____']);
});

test.each([
  '1 _HEIRATNAME Roth',
  '1 NAME Ida|2 _PARTNER Roth',
  '1 EVEN Roth|2 TYPE Ehename',
  '1 NAME Ida /Roth/|2 TYPE MARRIED',
])('the married name in %s', (lines) => {
  expect(marriedNameOf(personWith(lines))).toBe('Roth');
  expect(marriedNameOf(personWith(lines, { marriedName: [] }))).toBeUndefined();
});

test.each([
  ['off', undefined],
  ['first-partner', 'Birch'],
  ['last-partner', 'Ash'],
])('the fallback %s gives %s', (marriedNameFallback, name) => {
  const lines =
    '1 FAMS @F2@|1 FAMS @F1@|0 @A@ INDI|1 NAME /Ash/|1 FAMS @F1@|0 @B@ INDI|1 NAME /Birch/|1 FAMS @F2@|0 @F1@ FAM|0 @F2@ FAM';
  expect(marriedNameOf(personWith(lines, { marriedNameFallback }))).toBe(name);
});
