import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, openSync, readFileSync } from 'node:fs';
import { BIN, EXAMPLE, gedflow, scratch } from '../support/command.ts';

async function statusWithClosed(stream, ...args) {
  const child = spawn(process.execPath, [BIN, ...args]);
  child[stream].destroy();
  return (await once(child, 'exit'))[0];
}

test('a reader that has gone does not change the exit status', async () => {
  expect(await statusWithClosed('stdout', 'parse', EXAMPLE, '--records')).toBe(0);
  expect(await statusWithClosed('stdout', 'validate', EXAMPLE, '--fail-on', 'error')).toBe(1);
});

test('a run is finished though nobody reads its progress', async () => {
  const at = scratch();
  expect(await statusWithClosed('stderr', 'run', EXAMPLE, '--out', at())).toBe(0);
  expect(JSON.parse(readFileSync(at('summary.json'), 'utf8')).status).toBe('succeeded');
});

(existsSync('/dev/full') ? test : test.skip)('a full disk is no internal fault', () => {
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
  const { status, stderr } = spawnSync(process.execPath, [BIN, 'parse', EXAMPLE], { stdio });
  expect([status, String(stderr)]).toEqual([2, expect.stringContaining('the disk is full')]);
});

test('a tree from a pipe is inspected like a file', () => {
  const script = 'cat "$2" | "$0" "$1" inspect /dev/stdin';
  const { stdout } = spawnSync('sh', ['-c', script, process.execPath, BIN, EXAMPLE]);
  expect(String(stdout).replace('stdin', 'fenwick.ged')).toBe(gedflow('inspect', EXAMPLE).stdout);
});
