import { ValidateOptions } from '../../../services/validate/options.ts';
import { validateTree } from '../../../services/validate/validate.ts';
import { treeOf } from '../../support/trees.ts';

const findings = (records, options = {}) =>
  validateTree(treeOf(records), ValidateOptions.parse(options)).findings;
const life = (born, died, id = 'I1') =>
  `0 @${id}@ INDI\n1 BIRT\n2 DATE ${born}\n1 DEAT\n2 DATE ${died}`;

test.each([
  ['dangling-pointer', 7, '0 @I1@ INDI\n1 FAMC @F1@'],
  ['one-sided-link', 7, '0 @I1@ INDI\n1 FAMC @F1@\n0 @F1@ FAM'],
  ['duplicate-id', 7, '0 @I1@ INDI\n0 @I1@ INDI'],
  ['invalid-date', 8, life('30 FEB 1850', '1900')],
  ['birth-after-death', 10, life('1850', '1849')],
])('%s is found on its line', (code, line, records) => {
  expect(findings(records)).toMatchObject([{ code, line }]);
});

test('an order that some reading allows is no finding', () => {
  expect(findings(life('ABT 1850', '1849'))).toEqual([]);
});

test('a rule can be turned off', () => {
  expect(
    findings(life('1850', '1849'), { validate: { rules: { 'birth-after-death': 'off' } } }),
  ).toEqual([]);
});

test('a fingerprint survives other ids and lines', () => {
  const [moved] = findings(`0 @N1@ NOTE\n${life('1850', '1849', 'P7')}`);
  expect(moved.fingerprint).toBe(findings(life('1850', '1849'))[0].fingerprint);
});
