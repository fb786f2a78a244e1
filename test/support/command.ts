import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '../..');
export const BIN = join(ROOT, 'dist/cli/gedflow.mjs');
export const EXAMPLE = join(ROOT, 'examples/fenwick.ged');

/** Runs the built command. */
export function gedflow(...args) {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
  return { status, stdout, stderr };
}

const folders: string[] = [];

const endings = [];

afterAll(async () => {
  await Promise.all(endings.map((end) => end()));
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** Ends something that writes to a scratch folder, before that folder is removed. */
export const beforeCleaningUp = (end) => endings.push(end);

/** A folder with these files, removed after the test file. Gives a function that makes paths in it. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'gedflow-test-'));
  folders.push(folder);
  for (const [path, content] of Object.entries<string | Uint8Array>(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return (path = '') => join(folder, path);
}
