import { TidyOptions } from '../../../services/tidy/options.ts';
import { treeOf } from '../../support/trees.ts';
import { bodyOf, lines, tidied } from './support.ts';

const renumber = (records, settings = {}, others = {}) =>
  tidied('renumber', treeOf(lines(records)), settings, others);
const renumbered = (records, settings = {}, others = {}) =>
  bodyOf(renumber(records, settings, others).tree);

test('records are grouped and numbered, and every pointer follows', () => {
  expect(
    renumbered(
      '0 _EVDEF x|0 @X@ _TODO|1 _FOR @I1@|0 @Z@ SNOTE z|0 @A@ FAM|1 HUSB @I1@|1 WIFE @VOID@|0 @I2@ INDI|0 @I1@ INDI|1 FAMS @A@|0 @U@ SUBM',
    ),
  ).toBe(
    '0 @U@ SUBM|0 @I1@ INDI|0 @I2@ INDI|1 FAMS @F1@|0 @F1@ FAM|1 HUSB @I2@|1 WIFE @VOID@|0 @N1@ SNOTE z|0 @X@ _TODO|1 _FOR @I2@|0 _EVDEF x',
  );
});

test('new ids have their prefix, start and digits, and pass over retained ones', () => {
  const settings = { types: ['INDI'], prefixes: { INDI: 'P' }, starts: { INDI: 0 } };
  expect(renumbered('0 @A@ INDI|0 @B@ INDI|0 @P01@ FAM', settings, { ids: { digits: 2 } })).toBe(
    '0 @P00@ INDI|0 @P02@ INDI|0 @P01@ FAM',
  );
});

test('records that share an id get one each', () => {
  expect(renumbered('0 @A@ INDI|0 @A@ FAM|1 CHIL @A@|0 @A@ INDI|1 FAMS @A@')).toBe(
    '0 @I1@ INDI|0 @I2@ INDI|1 FAMS @F1@|0 @F1@ FAM|1 CHIL @I1@',
  );
});

test('two types cannot share a prefix', () => {
  expect(TidyOptions.safeParse({ tidy: { renumber: { prefixes: { SOUR: 'I' } } } }).success).toBe(
    false,
  );
});

test.each([
  [{ people: 'surname-given-date' }, 'Bea Cy Ann'],
  [{ people: 'date-surname-given' }, 'Cy Ann Bea'],
  [{ people: 'date-surname-given', undated: 'last', dateOf: ['DEAT', 'BURI'] }, 'Cy Bea Ann'],
  [{ people: 'refn' }, 'Bea Ann Cy'],
])('with %j people are numbered %s', (settings, order) => {
  const people = `0 @A@ INDI|1 NAME Ann /Zorn/|1 REFN 9|1 CHR|2 DATE 1800|0 @B@ INDI|1 NAME Bea /Ash/|1 REFN 007|1 BIRT|2 DATE 1810
    0 @C@ INDI|1 NAME Cy /Ash/|1 REFN 10|1 BURI|2 DATE 1900`;
  const body = renumbered(people, { ...settings, orderPeople: true });
  expect([...body.matchAll(/NAME (\w+)/g)].map(([, name]) => name).join(' ')).toBe(order);
});

test('gaps between reference numbers are logged', () => {
  const { tree, log } = renumber('0 @A@ INDI|1 REFN 7|0 @B@ INDI|1 REFN 3', {
    people: 'refn',
    logGaps: true,
  });
  expect(bodyOf(tree)).toBe('0 @I7@ INDI|1 REFN 7|0 @I3@ INDI|1 REFN 3');
  expect(log.at(-1).message).toBe('Nobody has a REFN from 4 to 6.');
});

test.each([
  ['1 SEX F', /has no REFN/],
  ['1 REFN 3a', /is not a number/],
  ['1 REFN 03', /would give I3/],
])('numbering by reference fails on %s', (line, cause) => {
  expect(() => renumber(`0 @A@ INDI|1 REFN 3|0 @B@ INDI|${line}`, { people: 'refn' })).toThrow(
    cause,
  );
});

test('a pointer to a missing record cannot hit a new id, or stops the run', () => {
  const file = '0 @I1@ INDI|1 FAMC @F1@|1 FAMS @F2_OR@|0 @F77@ FAM';
  const { tree, log } = renumber(file);
  expect(bodyOf(tree)).toBe('0 @I1@ INDI|1 FAMC @F1_OR@|1 FAMS @F2_OR@|0 @F1@ FAM');
  expect(log).toContainEqual(expect.objectContaining({ code: 'missing-record', lines: [7] }));
  expect(() => renumber(file, { missingRecords: 'stop' })).toThrow(/@F1@ on line 7/);
});
