import { writeFile } from 'node:fs/promises';
import { GENERATED_PAGES } from './reference/pages.ts';

for (const [path, page] of Object.entries(GENERATED_PAGES)) await writeFile(path, page());
