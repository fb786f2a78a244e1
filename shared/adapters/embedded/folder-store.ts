import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { systemCodeOf } from '../../errors.ts';
import { isSafePath } from '../../jobs/paths.ts';
import type { ArtifactStore } from '../../ports/artifact-store.ts';

/** Half-written objects wait here, outside every area. */
const INCOMING = '.incoming';

export class FolderStore implements ArtifactStore {
  constructor(private readonly root: string) {}

  async get(key: string): Promise<Uint8Array | undefined> {
    return readFile(this.fileOf(key)).catch(undefinedIfMissing);
  }

  async put(key: string, bytes: Uint8Array): Promise<void> {
    const file = this.fileOf(key);
    const draft = join(this.root, INCOMING, randomUUID());
    await mkdir(dirname(draft), { recursive: true });
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, bytes);
    await rename(draft, file);
  }

  async list(prefix: string): Promise<string[]> {
    const folder = this.fileOf(prefix.replace(/\/$/, ''));
    const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(
      undefinedIfMissing,
    );
    return (entries ?? [])
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.root, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
      .sort();
  }

  /** Where an object lies on disk. */
  fileOf(key: string): string {
    if (!isSafePath(key)) throw new Error(`The key ${key} leaves the store.`);
    return join(this.root, key);
  }
}

export function undefinedIfMissing(error: unknown): undefined {
  if (systemCodeOf(error) !== 'ENOENT') throw error;
  return undefined;
}
