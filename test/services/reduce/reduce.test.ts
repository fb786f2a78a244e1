import { ReduceOptions } from '../../../services/reduce/options.ts';
import { reduceTree } from '../../../services/reduce/reduce.ts';
import { textOf, TODAY, treeOf } from '../../support/trees.ts';

const reduce = (records) => reduceTree(treeOf(records), ReduceOptions.parse({}), TODAY);
const childOf = (born) =>
  `0 @I1@ INDI\n0 @I2@ INDI\n1 DEAT Y\n1 BIRT\n2 DATE ${born}\n0 @F1@ FAM\n1 WIFE @I2@\n1 CHIL @I1@`;

test.each([
  ['born 110 years ago today', '0 @I1@ INDI\n1 BIRT\n2 DATE 15 JUN 1916', true],
  ['born a day earlier', '0 @I1@ INDI\n1 BIRT\n2 DATE 14 JUN 1916', false],
  ['without any date', '0 @I1@ INDI', true],
  ['young but dead', '0 @I1@ INDI\n1 BIRT\n2 DATE 1990\n1 DEAT Y', false],
  ['dead but restricted', '0 @I1@ INDI\n1 RESN Privacy\n1 DEAT Y', true],
  ['undated, with a mother born in 1900', childOf(1900), true],
  ['undated, with a mother born in 1700', childOf(1700), false],
])('someone %s', (_name, records, isProtected) => {
  expect(reduce(records).protection.people.map(({ id }) => id)).toEqual(isProtected ? ['I1'] : []);
});

test('only the links of a protected person and their family remain', () => {
  const { tree } = reduce(`
    0 @I1@ INDI
    1 NAME Wren /Secret/
    1 _MOOD Secret
    1 NOTE @N1@
    1 FAMS @F1@
    0 @F1@ FAM
    1 WIFE @I1@
    1 MARR
    2 PLAC Secret
    0 @N1@ NOTE Secret`);
  expect(textOf(tree)).not.toContain('Secret');
  expect(textOf(tree)).toContain(
    '1 NAME /Private/\n1 SEX U\n1 FAMS @F1@\n0 @F1@ FAM\n1 WIFE @I1@\n0 TRLR',
  );
});
