import { randomBytes } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { undefinedIfMissing } from '../../shared/adapters/embedded/folder-store.ts';
import { InputError } from '../../shared/errors.ts';
import { INBOX } from '../../shared/jobs/inbox.ts';
import type { Table } from '../../shared/ports/table.ts';
import { explainFileError } from '../io/files.ts';

const FORMAT = 1;
const MANIFEST = 'gedflow.json';
const RUNNING = 'running.json';

const Manifest = z.object({ format: z.int(), secret: z.base64() });

/** How `gedflow keys` reaches the process that has the table open. */
const Running = z.object({ url: z.string(), token: z.string() });

export type Running = z.output<typeof Running>;

/** All that `gedflow serve` stores. Only the user who runs it can read the folder. */
export class DataFolder {
  constructor(private readonly path: string) {}

  get storeRoot(): string {
    return join(this.path, 'store');
  }

  async exists(): Promise<boolean> {
    return (await this.read(MANIFEST, Manifest)) !== undefined;
  }

  /** Makes the folder if need be, and holds it until the process ends. */
  async open(): Promise<{ table: Table; secret: Uint8Array }> {
    await mkdir(this.path, { recursive: true, mode: 0o700 }).catch(
      explainFileError('write', this.path),
    );
    const manifest = (await this.read(MANIFEST, Manifest)) ?? (await this.initialise());
    if (manifest.format > FORMAT) {
      throw new InputError(
        'newer-data',
        `${this.path} has format ${manifest.format}, and this gedflow reads format ${FORMAT}. Upgrade gedflow.`,
      );
    }

    // The folder itself may have been there before, with wider rights.
    const tableFolder = join(this.path, 'table');
    for (const folder of [tableFolder, this.storeRoot, join(this.storeRoot, INBOX)]) {
      await mkdir(folder, { recursive: true, mode: 0o700 });
    }
    const { openLocalTable } = await import('../../shared/adapters/embedded/local-table.ts');
    const table = await openLocalTable(tableFolder);
    await rm(join(this.path, RUNNING), { force: true });
    return { table, secret: Buffer.from(manifest.secret, 'base64') };
  }

  async running(): Promise<Running | undefined> {
    return this.read(RUNNING, Running);
  }

  async noteRunning(running: Running): Promise<void> {
    await this.write(RUNNING, running);
  }

  private async initialise(): Promise<z.output<typeof Manifest>> {
    const entries = await readdir(this.path);
    if (entries.includes('store') || entries.includes('table')) {
      throw new InputError(
        'file-in-the-way',
        `${this.path} holds folders that gedflow did not make. Choose another --data.`,
      );
    }
    const manifest = { format: FORMAT, secret: randomBytes(32).toString('base64') };
    await this.write(MANIFEST, manifest);
    return manifest;
  }

  private async read<Value>(name: string, schema: z.ZodType<Value>): Promise<Value | undefined> {
    const file = join(this.path, name);
    const text = await readFile(file, 'utf8')
      .catch(undefinedIfMissing)
      .catch(explainFileError('read', file));
    try {
      return text === undefined ? undefined : schema.parse(JSON.parse(text));
    } catch {
      throw new InputError(
        'file-in-the-way',
        `${file} was not written by gedflow. Choose another --data.`,
      );
    }
  }

  private async write(name: string, value: object): Promise<void> {
    const file = join(this.path, name);
    await writeFile(`${file}.part`, JSON.stringify(value), { mode: 0o600 }).catch(
      explainFileError('write', file),
    );
    await rename(`${file}.part`, file);
  }
}
