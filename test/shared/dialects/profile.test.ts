import { STANDARD } from '../../../shared/dialects/built-in.ts';
import { withoutUnreported } from '../../../shared/dialects/exclusions.ts';
import { Mapping } from '../../../shared/dialects/mapping.ts';
import { describeProfile, profileFor } from '../../../shared/dialects/profile.ts';
import { repairImport } from '../../../shared/dialects/repairs.ts';
import {
  extraDetailsOf,
  extraFactsOf,
  reportedFactsOf,
} from '../../../shared/dialects/reported.ts';
import { InterpretationOptions } from '../../../shared/options/interpretation.ts';
import { buildTree } from '../../../shared/tree/rewrite.ts';
import { textStructure } from '../../../shared/tree/structure.ts';
import { bodyOf } from '../../services/tidy/support.ts';
import { personWith, read } from './support.ts';

const profileOf = (program, options = {}) =>
  profileFor(
    buildTree([textStructure('HEAD', '', textStructure('SOUR', program))]),
    InterpretationOptions.parse(options),
  );

test.each([
  ['AGES', 'ages'],
  ['AHN', 'ahnenblatt'],
  ['Ahnenforscher 5', 'standard'],
  ['GEN_PLUS', 'gen-plus'],
  ['constructor', 'standard'],
])('%s gets the profile %s', (program, name) => {
  expect(profileOf(program).name).toBe(name);
});

test('an own profile comes first, and the mapping changes any profile', () => {
  const profiles = {
    club: { extends: 'ages', programs: ['AGES'], mapping: { title: 'prefix', placeParts: 1 } },
  };
  const profile = profileOf('AGES', { profiles, mapping: { placeParts: 2 } });
  expect(profile).toMatchObject({
    name: 'club',
    title: 'prefix',
    placeParts: 2,
    callNameMarkers: [{ left: '_' }],
  });
  expect(describeProfile(profile)).toEqual(
    expect.arrayContaining(['profile: club', 'cardNumber: off']),
  );
  expect(profileOf('AGES', { profiles, profile: 'standard' }).title).toBe('attribute');
});

test.each([
  { profile: 'toString' },
  { mapping: { farmName: ['farm name'] } },
  { mapping: { mute: ['_UID'] } },
  { mapping: { mute: ['1 _UID', '1 _UID'] } },
])('%j is refused', (options) => {
  expect(InterpretationOptions.safeParse(options).success).toBe(false);
});

test('the standard mapping is a valid one', () => {
  expect(Mapping.parse(STANDARD)).toEqual(STANDARD);
});

test.each([
  ['first', '1800', 0],
  ['last', '1801', 0],
  ['notes', '1800', 1],
])('of two births, %s shows %s', (repeatedVitals, year, repeats) => {
  const person = personWith('1 BIRT|2 DATE 1800|1 BIRT|2 DATE 1801|1 OCCU a|1 OCCU b', {
    repeatedVitals,
  });
  const facts = reportedFactsOf(person);
  expect(facts.map(({ tag }) => tag)).toEqual(['BIRT', 'OCCU', 'OCCU']);
  expect([facts[0].node, person.birth.date.text, facts[0].repeats.length]).toEqual([
    person.birth.node,
    year,
    repeats,
  ]);
});

test('extra lines come in the order of the profile', () => {
  const { tree, profile } = read(
    '0 @I1@ INDI|1 _HIST @N1@|1 NAME A|2 ALIA B|1 CHR|2 _GODP C|3 _DATE 1800|0 @N1@ NOTE Story',
    {
      extraFacts: [
        { select: 'NAME.ALIA', label: 'Also' },
        { select: '_HIST', brackets: '()' },
      ],
      extraDetails: [{ select: 'vitals._GODP' }, { select: 'NAME._GODP' }],
    },
  );
  expect(extraFactsOf(tree, profile, tree.record('I1'))).toMatchObject([
    { label: 'Also', value: 'B' },
    { label: '', value: '(Story)' },
  ]);
  expect(extraDetailsOf(tree, profile, tree.nodesTagged('CHR')[0])).toMatchObject([
    { label: '_GODP', value: 'C', date: tree.nodesTagged('_DATE')[0] },
  ]);
});

test.each([
  [
    { exclude: ['EVEN|FACT[TYPE=Fine]', 'BURI'] },
    '1 EVEN|2 TYPE Fine|1 EVEN|2 TYPE Trip|1 BURI',
    '1 EVEN|2 TYPE Trip',
  ],
  [{ exclude: ['vitals.NOTE'] }, '1 BIRT|2 NOTE a|2 SNOTE b|1 NOTE c', '1 BIRT|1 NOTE c'],
  [{ exclude: ['vitals.AGE'] }, '0 @F1@ FAM|1 MARR|2 HUSB|3 AGE 30y', '0 @F1@ FAM|1 MARR|2 HUSB'],
  [{ exclude: ['SOUR.TEXT'] }, '1 SOUR a|2 TEXT b|0 @S1@ SOUR|1 TEXT c', '1 SOUR a|0 @S1@ SOUR'],
  [
    { facts: ['CONF'] },
    '1 CONF|1 CENS|1 BIRT|1 EVEN Oak|2 TYPE Hofname',
    '1 CONF|1 BIRT|1 EVEN Oak|2 TYPE Hofname',
  ],
  [{ alternativeNames: false }, '1 NAME A|1 NAME B', '1 NAME A'],
])('reports get less with %j', (mapping, lines, left) => {
  const { tree, profile } = read(`0 @I1@ INDI|${lines}`, mapping);
  expect(bodyOf(withoutUnreported(tree, profile))).toBe(`0 @I1@ INDI|${left}`);
});

test.each([
  [{ liftComments: true }, '1 BIRT|2 DATE 1800|3 COMM odd', '1 BIRT|2 DATE 1800|2 COMM odd'],
  [{ baptismAsChristening: true }, '1 BAPM|2 DATE 1800', '1 CHR|2 DATE 1800'],
  [{ trimPlaceCommas: true }, '1 BIRT|2 PLAC ,Bath,,Kent,', '1 BIRT|2 PLAC Bath,,Kent'],
  [{ placeParts: 2 }, '1 BIRT|2 PLAC , Bath, , Kent, England', '1 BIRT|2 PLAC Bath, Kent'],
  [{ skipNameless: true }, '1 NAME A|1 ALIA @I2@|0 @I2@ INDI|1 NAME //', '1 NAME A'],
])('the import repair %j', (mapping, lines, repaired) => {
  const { tree, profile } = read(`0 @I1@ INDI|${lines}`, mapping);
  const result = repairImport(tree, profile);
  expect(bodyOf(result)).toBe(`0 @I1@ INDI|${repaired}`);
  expect(result.origin.notices).toHaveLength(1);
  expect(repairImport(tree, profileFor(tree))).toBe(tree);
});
