import { generatePopulation } from '../../bench/population/generate.ts';
import { PRESENT } from '../../bench/population/simulate.ts';
import { ValidateOptions } from '../../services/validate/options.ts';
import { validateTree } from '../../services/validate/validate.ts';
import { readGedcom } from '../../shared/gedcom/read.ts';

const { bytes, duplicates } = generatePopulation(2000, 7);

test('a seed always gives the same file, and another seed another', () => {
  expect(Buffer.compare(generatePopulation(2000, 7).bytes, bytes)).toBe(0);
  expect(Buffer.compare(generatePopulation(2000, 8).bytes, bytes)).not.toBe(0);
});

test('a population has its size, its planted duplicates and no error', () => {
  const tree = readGedcom(bytes);
  expect(tree.records('INDI')).toHaveLength(2000);
  expect(new Set(duplicates.flat().map((id) => tree.record(id))).size).toBe(200);
  const { findings } = validateTree(tree, {
    options: ValidateOptions.parse({}),
    today: PRESENT,
  }).result;
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});
