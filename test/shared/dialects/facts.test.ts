import { addressesOf } from '../../../shared/dialects/addresses.ts';
import { factsOf, miscellaneousOf } from '../../../shared/dialects/facts.ts';
import {
  isConfidentialNote,
  privacyCodeOf,
  restrictionsOf,
} from '../../../shared/dialects/privacy.ts';
import { personWith, read } from './support.ts';

const values = (person, field) => factsOf(person, field).map(({ value }) => value);

describe.each([
  ['citizenship', '_BUERGERORT', 'Bürgerort'],
  ['livingPlace', '_LEBENSORT', 'Lebensort'],
  ['farmName', '_HOFNAME', 'Hofname'],
])('%s', (field, tag, keyword) => {
  test.each([
    `1 ${tag} Thun`,
    `1 ${tag}|2 PLAC Thun`,
    `1 EVEN ${keyword}|2 PLAC Thun`,
    `1 EVEN Thun|2 TYPE ${keyword}`,
    `1 EVEN|2 TYPE ${keyword}|2 PLAC Thun`,
  ])('%s', (lines) => {
    const person = personWith(lines);
    expect(factsOf(person, field as 'farmName')).toEqual([
      { node: person.node + 1, value: 'Thun', place: undefined },
    ]);
    expect(values(personWith(lines, { [field]: [] }), field)).toEqual([]);
  });
});

test('the place of an empty OCCU is the occupation, unless it is claimed as the place of living', () => {
  const lines = '1 OCCU|2 PLAC Miller|1 OCCU Smith|2 PLAC Thun|1 EVEN Cook|2 TYPE Beruf';
  expect(values(personWith(lines), 'occupation')).toEqual(['Miller', 'Smith', 'Cook']);
  const claimed = personWith(lines, { livingPlace: ['OCCU[=].PLAC'] });
  expect(values(claimed, 'livingPlace')).toEqual(['Miller']);
  expect(factsOf(claimed, 'occupation')).toMatchObject([
    { value: 'Smith', place: 'Thun' },
    { value: 'Cook' },
  ]);
});

test('a card number can be an EXID of one type', () => {
  const person = personWith('1 EXID 1|2 TYPE urn:a|1 EXID 2|2 TYPE urn:b.c', {
    cardNumber: ['EXID[TYPE=urn:b.c]'],
  });
  expect(values(person, 'cardNumber')).toEqual(['2']);
});

test('miscellaneous facts leave out the privacy code among them', () => {
  const person = personWith(
    '1 _DIVERSES|2 TITL Hobby|2 NOTE Bees|1 _DIVERSES|2 TITL PP-individual|2 NOTE 3',
  );
  expect(miscellaneousOf(person)).toMatchObject([{ label: 'Hobby', value: 'Bees' }]);
  expect(privacyCodeOf(person)).toBe('anonymous');
});

test.each([
  ['1 _PPROT 1', 'release'],
  ['1 _PPROT 1|1 EVEN 4|2 TYPE PP-individual', 'remove'],
  ['1 _PPROT 9', undefined],
])('%s means %s', (lines, code) => {
  expect(privacyCodeOf(personWith(lines))).toBe(code);
});

test.each([
  ['1 RESN Locked, PRIVACY', ['locked', 'privacy']],
  ['1 _RESN CONFIDENTIAL', ['confidential']],
  ['1 _PRIV', ['private']],
  ['1 _PRIV N', []],
])('%s restricts as %j', (lines, restrictions) => {
  const { source, node } = personWith(lines);
  expect(restrictionsOf(source.tree, source.profile, node)).toEqual(restrictions);
});

test('a tilde makes a note confidential, wherever its text is', () => {
  const { tree, profile } = read(
    '0 @I1@ INDI|1 NOTE open|1 NOTE ~secret|1 NOTE @N1@|0 @N1@ NOTE ~secret',
  );
  expect(tree.nodesTagged('NOTE').map((note) => isConfidentialNote(tree, profile, note))).toEqual([
    false,
    true,
    true,
    true,
  ]);
});

test('the parts of an address win over its continuation, and nothing is said twice', () => {
  const lines =
    '1 RESI|2 ADDR 4 Mill Lane|3 CONT Old text|3 ADR1 4 Mill Lane|3 CITY Bath|3 POST BA1|3 _EMAIL a|2 PHON 12';
  expect(addressesOf(personWith(lines))).toMatchObject([
    { lines: ['4 Mill Lane', 'BA1 Bath'], contacts: [] },
  ]);
  expect(addressesOf(personWith(lines, { contacts: ['PHON', 'EMAIL'] }))[0].contacts).toEqual([
    { kind: 'PHON', value: '12' },
    { kind: 'EMAIL', value: 'a' },
  ]);
  expect(addressesOf(personWith('1 ADDR Mill|2 CONT Bath'))[0].lines).toEqual(['Mill', 'Bath']);
});
