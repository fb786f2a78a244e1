import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { EXAMPLE, gedflow, ROOT, scratch } from '../support/command.ts';

test('a command makes its code cache, uses it, and does without a good one', () => {
  const at = scratch();
  const filter = (path) => /cli$|gedflow\.mjs|checking-\w*\.js$|default-options/.test(path);
  cpSync(`${ROOT}/dist/cli`, at(), { recursive: true, filter });
  const expected = gedflow('validate', EXAMPLE).stdout;
  const expectSameFindings = () => {
    const args = [at('gedflow.mjs'), 'validate', EXAMPLE];
    expect(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout).toBe(expected);
  };

  expectSameFindings();
  const cache = at(`compiled/${readdirSync(at('compiled'))[0]}`);
  const { ino, size } = statSync(cache);
  expect(readFileSync(cache).includes(at('checking'))).toBe(false);
  expectSameFindings();
  expect(statSync(cache).ino).toBe(ino);

  writeFileSync(cache, readFileSync(cache).subarray(0, size / 2));
  expectSameFindings();
  expect(statSync(cache).size).toBeGreaterThan(size * 0.9);

  rmSync(at('compiled'), { recursive: true });
  writeFileSync(at('compiled'), 'no folder can be made here');
  expectSameFindings();
});
