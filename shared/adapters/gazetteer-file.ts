import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { gunzipSync } from 'node:zlib';
import { GAZETTEER_FILE } from '../maps/gazetteer/entries.ts';

let gazetteer: string | undefined;

/** Read once in a process, as a job may make several maps. */
export async function loadGazetteer(): Promise<string> {
  return (gazetteer ??= await readGazetteer());
}

/** A Lambda has it beside its bundle; all other code takes the portal's copy. */
async function readGazetteer(): Promise<string> {
  const beside = new URL(GAZETTEER_FILE, import.meta.url);
  const file = existsSync(beside) ? beside : createRequire(import.meta.url).resolve('#gazetteer');
  return gunzipSync(await readFile(file)).toString();
}
