import {
  access,
  constants,
  readFile,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { InputError, namingFile, systemCodeOf } from '../../shared/errors.ts';
import { checkLimit, type Limits, MEGABYTE } from '../../shared/gedcom/limits.ts';
import { parseJsonFile } from '../../shared/options/json-file.ts';
import { noteInput } from './clashes.ts';
import { tell } from './terminal.ts';

export const STANDARD_OUTPUT = '-';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'it is a file, not a folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links form a loop',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ERR_FS_FILE_TOO_LARGE: 'it is larger than 2 GB',
};

/** A system error on a path that the user named, as an `InputError` if they can mend it. */
export function fileErrorOf(verb: 'read' | 'write', path: string, error: unknown): unknown {
  const cause = CAUSES[systemCodeOf(error) ?? ''];
  if (cause === undefined) return error;
  return new InputError(`cannot-${verb}`, `Cannot ${verb} ${path}: ${cause}.`);
}

export function explainFileError(verb: 'read' | 'write', path: string): (error: unknown) => never {
  return (error) => {
    throw fileErrorOf(verb, path, error);
  };
}

export function isArchivePath(path: string): boolean {
  return /\.(gdz|zip)$/i.test(path);
}

export async function readInputFile(path: string): Promise<Uint8Array> {
  noteInput(path);
  return readFile(path).catch(explainFileError('read', path));
}

/** Refuses a plain GEDCOM that is over the size limit before reading it. Archives are checked inside. */
export async function readTreeFile(path: string, limits: Limits): Promise<Uint8Array> {
  const { size } = await stat(path).catch(explainFileError('read', path));
  if (!isArchivePath(path))
    await namingFile(path, () => checkLimit(limits, 'megabytes', size / MEGABYTE));
  return readInputFile(path);
}

export async function readJsonFile(path: string): Promise<unknown> {
  return parseJsonFile(await readInputFile(path), path);
}

/** Writes a file whole or not at all. One that it replaces keeps its rights and its links. */
export async function writeOutputFile(path: string, content: Uint8Array | string): Promise<void> {
  if (path === STANDARD_OUTPUT) return void process.stdout.write(content);
  const explain = explainFileError('write', path);
  const existing = await stat(path).catch(() => undefined);
  // A pipe or a device, such as /dev/stdout, must not give way to a file.
  if (existing && !existing.isFile()) return writeFile(path, content).catch(explain);

  // Renaming would replace even a file that its owner has made read-only.
  if (existing) await access(path, constants.W_OK).catch(explain);
  const target = existing ? await realpath(path).catch(explain) : path;
  const draft = `${target}.${process.pid}.part`;
  try {
    await writeFile(draft, content, { mode: existing?.mode });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    explain(error);
  }
}

export function tellWritten(path: string): void {
  if (path !== STANDARD_OUTPUT) tell(`Wrote ${path}`);
}
