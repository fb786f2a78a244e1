import { readFileSync, symlinkSync } from 'node:fs';
import { EXAMPLE, gedflow, scratch } from '../support/command.ts';

test('a merge does not replace its input through a linked folder', () => {
  const tree = readFileSync(EXAMPLE, 'utf8');
  const at = scratch({ 'trees/family.ged': tree });
  symlinkSync(at('trees'), at('link'));

  const flags = ['--pair', 'I6,I22', '--out', at('link/family.ged')];
  expect(gedflow('merge', at('trees/family.ged'), ...flags).status).toBe(2);
  expect(readFileSync(at('trees/family.ged'), 'utf8')).toBe(tree);
});
