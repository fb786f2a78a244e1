import { REPAIR_KINDS } from '../../../services/validate/repair/kinds.ts';
import { repairTree } from '../../../services/validate/repair/repair.ts';
import { contentOf } from '../../support/trees.ts';
import { optionsOf, treeFrom } from './support.ts';

const OPTIONS = optionsOf({
  placeCorrections: { Concrod: 'Concord', 'Köln,,DE': 'Köln, NRW, DE' },
});
const SAME = undefined;

const indi = (lines) => `0 @I1@ INDI|1 SEX F|${lines}`;
const born = (date) => indi(`1 BIRT|2 DATE ${date}`);
const lived = (place) => indi(`1 RESI|2 PLAC ${place}`);

describe.each(
  [
    ['date-spelling', born('Abt. 4 July 1850'), born('ABT 4 JUL 1850')],
    ['date-spelling', born('zwischen 1850 und 1855'), born('BET 1850 AND 1855')],
    ['date-spelling', born('4/7/1850'), SAME],
    ['date-spelling', born('1850/1855'), SAME],
    ['date-spelling', born('in the war'), SAME],
    ['date-spelling', born('5 JAN 1721/22'), born('5 JAN 1722|3 PHRASE 5 JAN 1721/22'), '7.0'],
    ['date-spelling', born('5 JAN 1721/22|3 PHRASE Old Style'), SAME, '7.0'],
    ['place-spelling', lived('Concrod,  Mass'), lived('Concord,  Mass')],
    ['place-spelling', lived('Köln, , DE'), lived('Köln, NRW, DE')],
    ['place-spelling', lived('Concrod Mill, constructor'), SAME],
    [
      'empty-structures',
      indi('1 NOTE|1 RESI|2 PLAC|3 MAP|2 DATE 1850|0 @S1@ SOUR|1 TITL'),
      indi('1 RESI|2 DATE 1850'),
    ],
    ['empty-structures', indi('1 DEAT|2 DATE|1 _PRIV|1 BAPL'), indi('1 DEAT|1 _PRIV|1 BAPL')],
    ['empty-structures', indi('1 SOUR @S1@|0 @S1@ SOUR|0 @R1@ REPO|1 NAME'), SAME],
    ['dangling-pointers', indi('1 FAMC @F9@|1 NOTE @N9@|1 _LINK @X9@'), indi('1 _LINK @X9@')],
    [
      'dangling-pointers',
      indi('1 SOUR @S9@|2 PAGE 4'),
      indi('1 SOUR @S9@|2 PAGE 4|0 @S9@ SOUR|1 TITL The record S9 was missing from the file.'),
    ],
    [
      'dangling-pointers',
      indi('1 FAMC @F9@|0 @I2@ INDI|1 FAMC @F9@'),
      indi(
        '1 FAMC @F9@|0 @F9@ FAM|1 NOTE The record F9 was missing from the file.|0 @I2@ INDI|1 FAMC @F9@',
      ),
    ],
    ['dangling-pointers', indi('1 OBJE @M9@|2 TITL Ada'), indi('1 OBJE @VOID@|2 TITL Ada'), '7.0'],
    ['back-links', indi('1 FAMS @F1@|0 @F1@ FAM'), indi('1 FAMS @F1@|0 @F1@ FAM|1 WIFE @I1@')],
    [
      'back-links',
      indi('1 FAMC @F2@|1 NOTE x|0 @F1@ FAM|1 CHIL @I1@'),
      indi('1 FAMC @F2@|1 FAMC @F1@|1 NOTE x|0 @F1@ FAM|1 CHIL @I1@'),
    ],
    ['back-links', indi('1 FAMS @F1@|0 @I2@ INDI|1 FAMS @F1@|0 @F1@ FAM|1 WIFE @I2@'), SAME],
    ['back-links', '0 @I1@ INDI|1 FAMS @F1@|0 @F1@ FAM', SAME],
    [
      'identical-records',
      indi(
        '1 SOUR @S2@|2 PAGE 4|0 @S1@ SOUR|1 NOTE @N1@|0 @S2@ SOUR|1 NOTE @N2@|0 @N1@ NOTE x|0 @N2@ NOTE x',
      ),
      indi('1 SOUR @S1@|2 PAGE 4|0 @S1@ SOUR|1 NOTE @N1@|0 @N1@ NOTE x'),
    ],
    ['identical-records', '0 @L1@ _LOC|1 NAME Neustadt|0 @L2@ _LOC|1 NAME Neustadt', SAME],
  ].map(([kind, before, after = before, version]) => ({ kind, before, after, version })),
)('$kind of $before', ({ kind, before, after, version }) => {
  const { tree, changes } = repairTree(treeFrom(before, version), [kind], OPTIONS);

  test('gives the expected tree, and logs a change if there is one', () => {
    expect(contentOf(tree)).toEqual(contentOf(treeFrom(after, version)));
    expect(changes.length > 0).toBe(after !== before);
  });

  test('finds nothing more the second time', () => {
    expect(repairTree(tree, [kind], OPTIONS).changes).toEqual([]);
  });
});

test('the log gives each change with its line in the upload, and only chosen kinds are applied', () => {
  const tree = treeFrom(indi('1 BIRT|2 DATE 14.7.1850|1 FAMC @F9@|0 @F1@ FAM|1 WIFE @I1@'));
  expect(repairTree(tree, REPAIR_KINDS, OPTIONS).changes).toEqual([
    { kind: 'back-links', line: 6, record: 'I1', before: '', after: 'INDI.FAMS @F1@' },
    {
      kind: 'date-spelling',
      line: 9,
      record: 'I1',
      before: 'INDI.BIRT.DATE 14.7.1850',
      after: 'INDI.BIRT.DATE 14 JUL 1850',
    },
    { kind: 'dangling-pointers', line: 10, record: 'I1', before: 'INDI.FAMC @F9@', after: '' },
  ]);
  expect(repairTree(tree, ['date-spelling'], OPTIONS).changes).toHaveLength(1);
});
