// Keeps what this version stores, for every later one to open: node --import tsx scripts/write-stored-fixture.ts
import { execFileSync } from 'node:child_process';
import { openAsBlob } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawnService } from '../bench/service-process.ts';
import manifest from '../package.json' with { type: 'json' };
import { FolderStore } from '../shared/adapters/embedded/folder-store.ts';
import { GedflowClient } from '../shared/api/client.ts';
import { writeZip } from '../shared/archive/zip-writer.ts';

const BIN = 'dist/cli/gedflow.mjs';
const TREE = 'examples/fenwick.ged';
const TOKEN = 'the-key-of-the-stored-fixture';
const today = '2026-06-15';

const folder = await mkdtemp(join(tmpdir(), 'gedflow-fixture-'));
const gedflow = (...args: string[]): unknown =>
  execFileSync(process.execPath, [BIN, ...args, '--today', today]);

gedflow('run', TREE, '--out', join(folder, 'kept/results'));
gedflow('dismiss', TREE, 'birth-after-death', '--decisions', join(folder, 'kept/decisions.json'));
gedflow('merge', TREE, '--pair', 'I7,I21', '--out', join(folder, 'kept/merged.ged'));

// The current version of a collection is the one kind of job that never expires.
const service = await spawnService(BIN, ['--data', join(folder, 'kept/data')], {
  GEDFLOW_API_KEY: TOKEN,
});
const client = new GedflowClient({ url: service.url, token: TOKEN });
const file = await openAsBlob(TREE);
await client.waitFor(
  await client.submit({ file, fileName: 'fenwick.ged', collection: 'fenwick', today }),
);
const decisions = JSON.parse(await readFile(join(folder, 'kept/decisions.json'), 'utf8')) as object;
await fetch(`${service.url}/v1/collections/fenwick/decisions`, {
  method: 'POST',
  headers: { authorization: `Bearer ${TOKEN}`, 'content-type': 'application/json' },
  body: JSON.stringify({ ...decisions, merges: [{ keep: 'I6', remove: 'I22' }] }),
});
await service.kill();

const store = new FolderStore(folder);
const keys = (await store.list('kept/')).filter((key) => !/\/(LOG|LOCK|running\.json)$/.test(key));
const files = await Promise.all(
  keys.map(async (key) => ({ path: key.slice('kept/'.length), content: (await store.get(key))! })),
);
await writeFile(`test/fixtures/stored-${manifest.version}.zip`, writeZip(files), { flag: 'wx' });
await rm(folder, { recursive: true });
