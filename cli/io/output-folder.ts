import { lstat, mkdir, mkdtemp, rename, rm, rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { undefinedIfMissing } from '../../shared/adapters/embedded/folder-store.ts';
import { InputError } from '../../shared/errors.ts';
import { inParallel } from '../../shared/in-parallel.ts';
import { refuseClashes } from './clashes.ts';
import { removeAtEnd } from './ending.ts';
import { explainFileError } from './files.ts';

const FILES_AT_ONCE = 16;

/** A folder that the user named for results, and that may hold files of their own. */
export class OutputFolder {
  constructor(readonly path: string) {}

  /**
   * Makes a place for work in progress, from which files can be moved in by renaming. It may hold
   * the whole tree, so it goes when the process ends, even by a signal.
   */
  async makeScratch(): Promise<string> {
    const explain = explainFileError('write', this.path);
    await mkdir(this.path, { recursive: true }).catch(explain);
    const scratch = await mkdtemp(join(this.path, '.gedflow-')).catch(explain);
    removeAtEnd(scratch);
    return scratch;
  }

  /** @param own The files that gedflow wrote here earlier, which alone may be replaced. */
  async checkRoomFor(paths: readonly string[], own: ReadonlySet<string>): Promise<void> {
    await inParallel(paths, FILES_AT_ONCE, async (path) => {
      if (own.has(path)) return;
      const target = join(this.path, path);
      if (await lstat(target).catch(undefinedIfMissing).catch(explainFileError('write', target)))
        throw this.inTheWay(path);
    });
  }

  /** An earlier result can be the input of this run, which must not then remove it. */
  refuseInputsAmong(paths: readonly string[]): void {
    for (const path of paths) refuseClashes([join(this.path, path)]);
  }

  inTheWay(path: string): InputError {
    return new InputError(
      'file-in-the-way',
      `${join(this.path, path)} was not written by gedflow and is in the way. Move it, or choose another --out.`,
    );
  }

  async moveIn(paths: readonly string[], fileOf: (path: string) => string): Promise<void> {
    const explain = explainFileError('write', this.path);
    for (const folder of foldersOf(paths))
      await mkdir(join(this.path, folder), { recursive: true }).catch(explain);
    await inParallel(paths, FILES_AT_ONCE, (path) =>
      rename(fileOf(path), join(this.path, path)).catch(explain),
    );
  }

  /** Removes files, and the folders that this leaves empty. */
  async remove(paths: readonly string[]): Promise<void> {
    await inParallel(paths, FILES_AT_ONCE, (path) =>
      rm(join(this.path, path), { force: true }).catch(explainFileError('write', this.path)),
    );
    for (const folder of foldersOf(paths).reverse()) {
      // This fails, as it should, for a folder that still holds something.
      await rmdir(join(this.path, folder)).catch(() => undefined);
    }
  }
}

/** Every folder on the way to these files, the outer ones first. */
function foldersOf(paths: readonly string[]): string[] {
  const folders = new Set<string>();
  for (const path of paths) {
    for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) folders.add(folder);
  }
  return [...folders].sort();
}
