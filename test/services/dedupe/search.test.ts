import { readFileSync } from 'node:fs';
import { accuracyOf, plantedTruth, tallyOf } from '../../../bench/matching/accuracy.ts';
import { generatePopulation } from '../../../bench/population/generate.ts';
import { DedupeOptions } from '../../../services/dedupe/options.ts';
import { findDuplicates } from '../../../services/dedupe/search.ts';
import { referenceTo } from '../../../shared/decisions/duplicates.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import { buildTree } from '../../../shared/tree/rewrite.ts';
import { structureOf } from '../../../shared/tree/structure.ts';
import { EXAMPLE } from '../../support/command.ts';
import { family, person } from '../../support/people.ts';
import { describeWithReference, readReference } from '../../support/reference.ts';
import { treeOf } from '../../support/trees.ts';

const options = DedupeOptions.parse({});
const search = (...records) => findDuplicates([treeOf(records.join('\n'))], options);
const idsOf = (pairs) => pairs.map(({ a, b }) => `${a} ${b}`).sort();
const evidenceOf = (pair) => pair.evidence.map(({ text }) => text);

const LIFE = { SEX: 'F', BIRT: '4 MAR 1850, Leeds', DEAT: '1921' };

test('the two people entered twice in the example are found, with evidence', () => {
  const { pairs } = findDuplicates([readGedcom(readFileSync(EXAMPLE))], options);
  expect(idsOf(pairs)).toEqual(['I6 I22', 'I7 I21']);
  expect(evidenceOf(pairs[0])).toContain('Dates of birth agree');
});

test.each([
  ['Margaret /Thorne/', 'Margaret /Throne/', 'Similar surname'],
  ['Margaret /Thorne/', 'Margaret //', 'Same given name'],
  ['Margaret /Thorne/', 'M. /Thorne/', 'Initials fit the given name'],
  ['Margaret Ann /Thorne/', 'Margaret /Thorne/', 'One given name is part of the other'],
  ['Margaret /Thorne/', 'Thorne /Margaret/', 'Given name and surname have changed places'],
  ['Анна /Петрова/', 'Anna /Petrov/', 'Another form of the same surname'],
  ['美玲 /王/', '美玲 /王/', 'Same given name'],
  ...[
    'Peggy',
    'Margt.',
    'Grete',
    'Marguerite',
    'Margarida',
    'Margarita',
    'Grietje',
    'Małgorzata',
    'Margaretha',
  ].map((form) => ['Margaret /Thorne/', `${form} /Thorne/`, 'Another form of the same given name']),
])('%s matches %s', (one, other, evidence) => {
  const { pairs } = search(person('I1', one, LIFE), person('I2', other, LIFE));
  expect(pairs[0].score).toBeGreaterThan(0.95);
  expect(evidenceOf(pairs[0])).toContain(evidence);
});

test.each([
  ['a baptism', { CHR: '10 MAR 1850' }, 'Dates of birth agree'],
  ['another calendar', { BIRT: '@#DJULIAN@ 20 FEB 1850' }, 'Dates of birth agree'],
  ['a range', { BIRT: 'BET 1849 AND 1851' }, 'Dates of birth agree'],
  ['day and month swapped', { BIRT: '3 APR 1850' }, 'Dates of birth differ in one figure'],
  ['a second birth', { BIRT: ['1790', '4 MAR 1850'] }, 'Dates of birth agree'],
])('a birth matches %s', (_name, facts, evidence) => {
  const { pairs } = search(person('I1', 'Ada /Thorne/', LIFE), person('I2', 'Ada /Thorne/', facts));
  expect(evidenceOf(pairs[0])).toContain(evidence);
});

test('a wife is found under her married name', () => {
  const { pairs } = search(
    person('I1', 'Ada /Thorne/', LIFE),
    person('I2', 'Ada /Maddern/', LIFE),
    person('I3', 'Jory /Maddern/'),
    family('F1', { HUSB: 'I3', WIFE: 'I1' }),
  );
  expect(evidenceOf(pairs[0])).toContain("One surname is the other's married name");
});

describe('what the odds alone would call near certain', () => {
  const [little, conflict] = [
    'Little besides the name agrees',
    'The records conflict, which needs a look',
  ];
  const wives = (first, second) => [
    person('I1', 'Ada /Thorne/', first),
    person('I2', ...second),
    person('H1', 'Jory /Maddern/'),
    person('C1', 'Pip /Maddern/'),
    person('C2', 'Wenna /Maddern/'),
    ...['I1', 'I2'].map((WIFE) => family(`F${WIFE}`, { HUSB: 'H1', WIFE, CHIL: ['C1', 'C2'] })),
  ];
  const two = (name, facts) => [person('I1', 'Ada /Thorne/', facts), person('I2', name, facts)];

  test.each([
    ['a name', two('Ada /Thorne/', { SEX: 'F' }), little],
    ['an initial and a surname', two('A. /Thorne/', { SEX: 'F' }), little],
    ['an initial, a surname and a year', two('A. /Thorne/', { BIRT: '1850' }), little],
    [
      'two wives with one given name',
      wives({ SEX: 'F' }, ['Ada /Quarles/', { SEX: 'F' }]),
      conflict,
    ],
    [
      'a birth, with deaths far apart',
      [person('I1', 'Ada /Thorne/', LIFE), person('I2', 'Ada /Thorne/', { ...LIFE, DEAT: '1890' })],
      conflict,
    ],
  ])('%s is listed, but for review', (_name, records, reason) => {
    const [pair] = search(...records).pairs;
    expect(pair.score).toBeLessThan(0.95);
    expect(evidenceOf(pair)).toContain(reason);
  });

  test('is so with the same UID', () => {
    expect(search(...two('A. /Thorne/', { _UID: 'C0FFEE' })).pairs[0].score).toBeGreaterThan(0.99);
  });
});

test('a lone name that is filed as the surname tells siblings apart', () => {
  const children = ['Brannock', 'Ysolde', 'Tamsin', 'Kenver', 'Tamsin'];
  const { pairs } = search(
    person('P1', '/Cador/'),
    ...children.map((name, at) => person(`I${at}`, `/${name}/`, { BIRT: 'ABT 900' })),
    family('F1', { HUSB: 'P1', CHIL: ['I0', 'I1', 'I2', 'I3'] }),
    person('P2', '/Cador/'),
    family('F2', { HUSB: 'P2', CHIL: 'I4' }),
  );
  expect(idsOf(pairs)).toEqual(['I2 I4', 'P1 P2']);
  expect(pairs.find(({ a }) => a === 'I2').score).toBeGreaterThan(0.8);
});

test('a rare name counts for more than a common one', () => {
  const smiths = Array.from({ length: 40 }, (_, at) =>
    person(`S${at}`, 'Tom /Smith/', { BIRT: `${1000 + 20 * at}` }),
  );
  const twice = (id, name) => [1, 2].map((copy) => person(`${id}${copy}`, name, LIFE));
  const { pairs } = search(...smiths, ...twice('A', 'Ada /Smith/'), ...twice('B', 'Eva /Quarles/'));
  const weight = (id) =>
    pairs.find(({ a }) => a === id).evidence.find(({ text }) => text === 'Same surname')?.weight ??
    0;
  expect(weight('B1')).toBeGreaterThan(weight('A1') + 4);
});

describe('people who only look alike', () => {
  const parents = (...children) => [
    person('P1', 'Jory /Thorne/'),
    family('F1', { HUSB: 'P1', CHIL: children }),
  ];

  test.each([
    [
      'twins',
      [
        person('I1', 'Ada /Thorne/', LIFE),
        person('I2', 'Eva /Thorne/', LIFE),
        ...parents('I1', 'I2'),
      ],
    ],
    [
      'twins who have numbers for names',
      [
        person('I1', 'Boy 1 /Thorne/', LIFE),
        person('I2', 'Boy 2 /Thorne/', LIFE),
        ...parents('I1', 'I2'),
      ],
    ],
    [
      'a child named after a dead sibling',
      [
        person('I1', 'Ada /Thorne/', { BIRT: 'JAN 1850', DEAT: 'FEB 1850' }),
        person('I2', 'Ada /Thorne/', { BIRT: 'DEC 1850' }),
      ],
    ],
    ['parent and child', [person('I1', 'Jory /Thorne/'), ...parents('I1')]],
    [
      'cousins',
      [
        ...['Hugh', 'Tom'].flatMap((name, at) => [
          person(`U${at}`, `${name} /Thorne/`),
          person(`I${at}`, 'Ada /Thorne/', { BIRT: '1850, Leeds' }),
          family(`G${at}`, { HUSB: `U${at}`, CHIL: `I${at}` }),
        ]),
        ...parents('U0', 'U1'),
      ],
    ],
    [
      'one who died as a child and one who married',
      [
        person('I1', 'Ada /Thorne/', { BIRT: '1850', DEAT: '1853' }),
        person('I2', 'Ada /Thorne/', { BIRT: 'ABT 1852' }),
        family('F1', { WIFE: 'I2', MARR: '1875' }),
      ],
    ],
    ['people without a name', [person('I1', 'Unknown //'), person('I2', 'Unknown //')]],
  ])('%s are no pair', (_name, records) => {
    expect(search(...records).pairs).toEqual([]);
  });

  test('a sparse record does not join two people who conflict', () => {
    const { clusters } = search(
      person('I1', 'Ada /Thorne/', { BIRT: '4 MAR 1850', DEAT: '2 MAY 1921' }),
      person('I2', 'Ada /Thorne/', { BIRT: '1850', DEAT: '1921' }),
      person('I3', 'Ada /Thorne/', { BIRT: '19 OCT 1850', DEAT: '7 JAN 1880' }),
    );
    expect(clusters).toEqual([{ ids: ['I1', 'I2'] }]);
  });
});

describe('a family entered twice', () => {
  const entry = (at) => [
    person(`H${at}`, 'Jory /Maddern/', { BIRT: '2 FEB 1848' }),
    person(`W${at}`, 'Mary //'),
    person(`C${at}`, 'Pip /Maddern/', { BIRT: '1875' }),
    family(`F${at}`, { HUSB: `H${at}`, WIFE: `W${at}`, CHIL: `C${at}` }),
  ];
  const marys = Array.from({ length: 30 }, (_, at) =>
    person(`M${at}`, 'Mary //', { BIRT: `${1000 + 25 * at}` }),
  );

  test('matches its sparse member too, and is one branch', () => {
    const { pairs, branches, families } = search(...entry(1), ...entry(2), ...marys);
    expect(idsOf(pairs)).toEqual(['C1 C2', 'H1 H2', 'W1 W2']);
    expect(evidenceOf(pairs.find(({ a }) => a === 'W1'))).toContain('Partners match');
    expect(branches.map((branch) => idsOf(branch.pairs))).toEqual([idsOf(pairs)]);
    expect(families).toEqual([{ a: 'F1', b: 'F2' }]);
  });

  test('is found in a tree that is compared with itself', () => {
    const tree = treeOf([...entry(1), ...marys].join('\n'));
    const { pairs, families } = findDuplicates([tree, tree], options);
    expect(idsOf(pairs)).toEqual(expect.arrayContaining(['C1 C1', 'H1 H1', 'W1 W1']));
    expect(families).toEqual([{ a: 'F1', b: 'F1' }]);
  });

  test('is found across two files, from either side', () => {
    const [one, two] = [treeOf([...entry(1), ...marys].join('\n')), treeOf(entry(2).join('\n'))];
    expect(idsOf(findDuplicates([one, two], options).pairs)).toEqual(['C1 C2', 'H1 H2', 'W1 W2']);
    expect(findDuplicates([two, one], options).clusters).toContainEqual({
      ids: ['W2'],
      secondIds: ['W1'],
    });
  });
});

test('a pair marked as no duplicate stays hidden in an export with other ids', () => {
  const records = (a, b) =>
    [person(a, 'Ada /Thorne/', LIFE), person(b, 'Ada /Thorn/', LIFE)].join('\n');
  const reviewed = new Genealogy(treeOf(records('I1', 'I2')));
  const people = reviewed.people.map((one) => referenceTo(reviewed, one, 'uid'));
  const result = findDuplicates([treeOf(records('X9', 'X1'))], options, [
    { people, madeIn: 'review' },
  ]);
  expect([result.pairs, result.search.dismissed]).toEqual([[], 1]);
});

test('a mass of identical people is one cluster, with no more pairs than people', () => {
  const people = Array.from({ length: 500 }, (_, at) => person(`I${at}`, 'Ada /Thorne/', LIFE));
  const { pairs, clusters } = search(people.join('\n'));
  expect(clusters.map(({ ids }) => ids.length)).toEqual([500]);
  expect(pairs).toHaveLength(499);
});

test.each(['CHIL', 'HUSB'])('no cluster of look-alikes holds a woman and her %s', (role) => {
  const people = Array.from({ length: 100 }, (_, at) => person(`I${at}`, 'Ada /Thorne/', LIFE));
  const { clusters } = search(`${people.join('\n')}\n0 @F1@ FAM\n1 WIFE @I7@\n1 ${role} @I8@`);
  expect(clusters[0].ids.length).toBeGreaterThan(10);
  expect(clusters.filter(({ ids }) => ids.includes('I7') && ids.includes('I8'))).toEqual([]);
});

describe('on a generated population', () => {
  const { bytes, duplicates } = generatePopulation(600, 5);
  const tree = readGedcom(bytes);
  const whole = findDuplicates([tree], options);

  test('finds the planted copies', () => {
    const truth = { ...plantedTruth(duplicates), isJudged: () => true };
    expect(accuracyOf([tallyOf(whole.pairs, truth)]).f1).toBeGreaterThan(0.9);
  });

  test('the order of the records does not matter', () => {
    const [header, ...records] = tree.records().map((node) => structureOf(tree, node));
    const { pairs, clusters, branches } = findDuplicates(
      [buildTree([header, ...records.reverse()])],
      options,
    );
    expect({ ...whole, pairs, clusters, branches }).toEqual(whole);
  });
});

describeWithReference('on a real tree with planted copies', () => {
  test('reaches its accuracy', () => {
    const rows = readReference('matching/presidents.truth.tsv')
      .toString()
      .trim()
      .split('\n')
      .slice(1);
    const { pairs } = findDuplicates(
      [readGedcom(readReference('matching/presidents.ged'))],
      options,
    );
    const accuracy = accuracyOf([tallyOf(pairs, plantedTruth(rows.map((row) => row.split('\t'))))]);
    expect(accuracy.f1).toBeGreaterThan(0.95);
    expect(accuracy.nearCertainPrecision).toBeGreaterThanOrEqual(0.99);
  }, 30_000);
});
