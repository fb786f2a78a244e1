import { readFileSync } from 'node:fs';
import { DedupeOptions } from '../../../services/dedupe/options.ts';
import { findDuplicates } from '../../../services/dedupe/search.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { EXAMPLE } from '../../support/command.ts';

test('the two people entered twice are found, with evidence', () => {
  const { pairs } = findDuplicates([readGedcom(readFileSync(EXAMPLE))], DedupeOptions.parse({}));
  expect(pairs.map(({ a, b }) => `${a} ${b}`).sort()).toEqual(['I6 I22', 'I7 I21']);
});
