import { readFile, writeFile } from 'node:fs/promises';
import { GENERATED_PAGES } from './reference/pages.ts';
import { publicSurface } from './reference/surface.ts';

const SURFACE = 'test/fixtures/surface.txt';

for (const [path, page] of Object.entries(GENERATED_PAGES)) await writeFile(path, page());

// Names are only ever added, so one that the product has lost keeps failing its test.
const promised = (await readFile(SURFACE, 'utf8')).split('\n').filter(Boolean);
await writeFile(SURFACE, `${[...new Set([...promised, ...publicSurface()])].sort().join('\n')}\n`);
