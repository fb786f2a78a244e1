import { readFileSync, symlinkSync } from 'node:fs';
import { EXAMPLE, gedflow, scratch } from '../support/command.ts';

test.each([
  ['merge', ['--pair', 'I6,I22']],
  ['reduce', []],
  ['anonymize', []],
  ['sort', ['--records', 'name']],
  ['fix', []],
  ['inspect', []],
])('%s does not replace its input through a linked folder', (command, flags) => {
  const tree = readFileSync(EXAMPLE, 'utf8');
  const at = scratch({ 'trees/family.ged': tree });
  symlinkSync(at('trees'), at('link'));

  const out = ['--out', at('link/family.ged')];
  expect(gedflow(command, at('trees/family.ged'), ...flags, ...out).status).toBe(2);
  expect(readFileSync(at('trees/family.ged'), 'utf8')).toBe(tree);
});
