import fc from 'fast-check';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { encodeTree } from '../../../shared/tree/artifact.ts';
import { reduced } from '../../support/reduction.ts';
import { rendered } from '../../support/reports.ts';
import { danglingPointers } from '../../support/trees.ts';

/** Every secret starts like this, so that one search finds them all. `$` stands for a fresh one. */
const MARK = 'Zqx';

const DETAILS = [
  'DATE ($)',
  'PLAC $',
  'ADDR $',
  'TYPE $',
  'NOTE $',
  'SOUR $',
  'CAUS $',
  '_$ $',
  'AGNC $',
];
const FACTS = [
  'BIRT',
  'CHR $',
  'OCCU $',
  'EVEN $',
  'RESI',
  'SSN $',
  'EMAIL $',
  '_UID $',
  'REFN $',
  '_$ $',
  '$ $',
  'TITL $',
  'SEX $',
  'ALIA $',
  'CHAN',
  'NOTE $',
  'OBJE',
  'BAPL',
  'DEAT N',
];
const UNION_FACTS = ['MARR', 'MARR $', 'DIV', 'ENGA', 'NOTE $', '_$ $', 'NCHI $', 'RESI', 'SOUR $'];

/** Where another record can hold a text, which takes the place of `%`. */
const DOORS = [
  '1 NOTE Kept bees. %',
  '1 NOTE First\n2 CONT Then % came',
  '1 OCCU Tutor, %',
  '1 EVEN %',
  '1 EVEN\n2 TYPE %',
  '1 _STORY %',
  '1 _STORY Short\n2 _MORE %',
  '1 BURI\n2 DATE (%)',
  '1 BURI\n2 ADDR %',
  '1 BURI\n2 PLAC York\n3 NOTE %',
  '1 WWW %',
  '1 SOUR @S1@\n2 PAGE %',
  '1 SOUR @S1@\n2 DATA\n3 TEXT %',
  '1 SOUR %',
  '1 OBJE\n2 FILE %',
  '1 OBJE\n2 FILE a.jpg\n3 TITL %',
];

const SPELLINGS = [
  (given, surname) => `${given} ${surname}`,
  (given, surname) => `${surname.toUpperCase()}, ${given}`,
  (given, surname) => `https://example.org/${given}%20${surname}`.toLowerCase(),
  (given, surname) => `${given}${surname}2.jpg`,
  (given) => `with ${given}`,
];

const lines = (level, choices) =>
  fc.array(
    fc.constantFrom(...choices).map((line) => `${level} ${line}`),
    { maxLength: 4 },
  );
const facts = (choices) =>
  fc.array(
    fc
      .tuple(fc.constantFrom(...choices), lines(2, DETAILS))
      .map(([fact, details]) => [`1 ${fact}`, ...details].join('\n')),
    { maxLength: 6 },
  );
const mentions = fc.array(fc.tuple(fc.constantFrom(...DOORS), fc.constantFrom(...SPELLINGS)), {
  maxLength: 4,
});

const plan = fc.record({
  own: facts(FACTS),
  union: facts(UNION_FACTS),
  underLinks: lines(2, DETAILS),
  inPartner: mentions,
  inParents: mentions,
  inStranger: mentions,
  inShared: fc.constantFrom('TITL', 'AUTH', 'TEXT', 'PUBL', '_X'),
  version: fc.constantFrom('5.5.1', '7.0'),
  options: fc.constantFrom(
    {},
    { extends: 'deceased-only' },
    { extends: 'german' },
    { data: { stamps: true, unknownRecords: true, associations: 'all' } },
  ),
});

function fileOf({ own, union, underLinks, inPartner, inParents, inStranger, inShared, version }) {
  const [given, surname] = [`${MARK}ina`, `${MARK}ford`];
  const name = `${given} ${surname}`;
  const opened = (doors) =>
    doors.map(([door, spell]) => door.replace('%', () => spell(given, surname)));
  const shared = ['1 NOTE @N1@', '1 OBJE @M1@', '1 _EVENT @E1@', '1 SOUR @S1@'];
  let count = 0;
  return [
    ...[
      '0 HEAD',
      '1 GEDC',
      `2 VERS ${version}`,
      '1 SOUR App',
      '2 DATA $',
      '1 NOTE $',
      '1 FILE $',
      '1 COPR $',
      '1 _$ $',
      '1 SUBM @U1@',
    ],
    ...['0 @U1@ SUBM', '1 NAME $', '1 ADDR $'],
    ...[
      `0 @${MARK}@ INDI $`,
      `1 NAME ${given} /${surname}/`,
      '2 NICK $',
      '1 BIRT',
      '2 DATE 1990',
      ...own,
      ...shared,
    ],
    ...['1 FAMS @F$@'.replace('$', MARK), ...underLinks, '1 FAMC @F2@', ...underLinks],
    ...[
      '0 @I2@ INDI',
      '1 NAME Tom /Fen/',
      '1 DEAT',
      '2 DATE 1980',
      `1 FAMS @F${MARK}@`,
      ...shared,
      `1 ASSO @${MARK}@`,
      '2 RELA $',
      ...opened(inPartner),
    ],
    ...['0 @I3@ INDI', '1 NAME Ann /Fen/', '1 DEAT', '2 DATE 1990', '1 FAMS @F2@'],
    ...[
      '0 @I4@ INDI',
      '1 NAME Old /Fen/',
      '1 DEAT',
      '2 DATE 1800',
      '1 SOUR @S2@',
      ...opened(inStranger),
    ],
    ...[`0 @F${MARK}@ FAM`, '1 HUSB @I2@', `1 WIFE @${MARK}@`, ...underLinks, ...union],
    ...['0 @F2@ FAM', '1 WIFE @I3@', `1 CHIL @${MARK}@`, ...underLinks, ...opened(inParents)],
    ...[
      '0 @N1@ NOTE $',
      '0 @M1@ OBJE',
      '1 FILE $',
      '0 @E1@ _EVENT $',
      '0 @N2@ NOTE $',
      `0 _TODO ${name}`,
    ],
    ...[
      '0 @S1@ SOUR',
      '1 TITL Census',
      '1 TEXT $',
      '0 @S2@ SOUR',
      `1 ${inShared} By ${name}`,
      '0 TRLR',
    ],
  ]
    .join('\n')
    .replaceAll('$', () => `${MARK}${count++}`.toUpperCase());
}

test('no marker of a protected person reaches the public tree or its reports', async () => {
  let run = 0;
  const property = fc.asyncProperty(plan, async (drawn) => {
    const result = reduced(readGedcom(Buffer.from(fileOf(drawn))), drawn.options);
    const files = { 'tree.bin': encodeTree(result.tree) };
    for (const report of run++ % 10 === 0 ? ['book', 'statistics'] : []) {
      const made = await rendered(report, new Genealogy(result.tree));
      for (const [path, content] of made.files) files[`${report}/${path}`] = content;
    }

    expect(result.text).not.toMatch(new RegExp(MARK, 'i'));
    expect(result.text).toMatch(/Tom \/Fen\/[^]*Old \/Fen\//);
    const leaking = Object.entries(files).filter(([path, content]) =>
      new RegExp(MARK, 'i').test(path + Buffer.from(content).toString()),
    );
    expect(leaking.map(([path]) => path)).toEqual([]);
    expect(danglingPointers(result.tree)).toEqual([]);
    expect((await result.audit(files)).leaks).toEqual([]);
  });
  await fc.assert(property, { seed: 7, numRuns: 100, endOnFailure: true });
});
