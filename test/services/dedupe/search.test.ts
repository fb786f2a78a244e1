import { readFileSync } from 'node:fs';
import { DedupeOptions } from '../../../services/dedupe/options.ts';
import { collectPairs, findDuplicates, scoreShard } from '../../../services/dedupe/search.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { EXAMPLE } from '../../support/command.ts';

const tree = readGedcom(readFileSync(EXAMPLE));
const options = DedupeOptions.parse({});

test('the two people entered twice are found, with evidence', () => {
  const { pairs } = findDuplicates([tree], options);
  expect(pairs.map(({ a, b }) => `${a} ${b}`).sort()).toEqual(['I6 I22', 'I7 I21']);
  expect(pairs[0].evidence).toContainEqual({ text: 'Same birth date', weight: 11 });
});

test('the number of shards does not change the result', () => {
  const sharded = [0, 1, 2].flatMap((index) => scoreShard([tree], { index, count: 3 }, options));
  expect(collectPairs(sharded)).toEqual(findDuplicates([tree], options));
});
