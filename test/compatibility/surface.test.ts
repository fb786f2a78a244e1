import { readFileSync } from 'node:fs';
import { publicSurface } from '../../scripts/reference/surface.ts';
import { ROOT } from '../support/command.ts';

const promised = readFileSync(`${ROOT}/test/fixtures/surface.txt`, 'utf8').trim().split('\n');
const offered = publicSurface();

test('no export, command, flag, route, option, report or rule is lost', () => {
  expect(promised.filter((name) => !offered.includes(name))).toEqual([]);
});

test('every new one is recorded, which `npm run docs` does', () => {
  expect(offered.filter((name) => !promised.includes(name))).toEqual([]);
});
