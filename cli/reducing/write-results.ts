import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Options } from '../../pipeline/options.ts';
import { assertNoLeak, publishedMedia } from '../../pipeline/publishing.ts';
import type { PublicFile } from '../../services/reduce/audit/audit.ts';
import { gedzipTree } from '../../services/reduce/media/publish.ts';
import type { Reduction } from '../../services/reduce/reduce.ts';
import { writeGedzip } from '../../shared/archive/gedzip.ts';
import type { Upload } from '../../shared/archive/upload.ts';
import { InputError } from '../../shared/errors.ts';
import { encodeGedcom } from '../../shared/gedcom/encode.ts';
import { refuseClashes } from '../io/clashes.ts';
import {
  explainFileError,
  isArchivePath,
  STANDARD_OUTPUT,
  tellWritten,
  writeOutputFile,
} from '../io/files.ts';

/** The contents of some files, by their paths. */
type Files = ReadonlyMap<string, Uint8Array>;

export interface Results {
  readonly trees: Files;
  /** A plain GEDCOM has its media in a folder beside it, unless a GEDZIP holds them. */
  readonly media?: { readonly folder: string; readonly files: Files };
}

export async function resultsOf(
  reduction: Reduction,
  upload: Upload,
  options: Options,
  paths: readonly string[],
): Promise<Results> {
  const hasArchive = paths.some(isArchivePath);
  const media = await publishedMedia(upload, reduction, options);
  const tree = hasArchive ? gedzipTree(reduction) : reduction.tree;
  const gedcom = encodeGedcom(tree, options.output, upload.tree);

  const trees = new Map<string, Uint8Array>();
  for (const path of paths) {
    const { archivedAs } = reduction.tree.origin;
    trees.set(path, isArchivePath(path) ? await writeGedzip(gedcom, media, archivedAs) : gedcom);
  }
  const hasFolder = !hasArchive && paths[0] !== STANDARD_OUTPUT && upload.media.length > 0;
  if (!hasFolder || !options.media.copy) return { trees };

  const folder = join(dirname(paths[0]!), options.media.folder);
  const files = new Map<string, Uint8Array>();
  for (const file of media) files.set(join(folder, file.path), await file.read());
  return { trees, media: { folder, files } };
}

/** The folder and the name of the GEDCOM are the user's choice, and no part of what is published. */
export async function auditResults(
  { trees, media }: Results,
  reduction: Reduction,
  options: Options,
): Promise<void> {
  const file = (name: string, content: Uint8Array): PublicFile => ({
    name,
    read: () => Promise.resolve(content),
  });
  const files = [
    ...[...trees].map(([path, content]) =>
      file(isArchivePath(path) ? 'tree.gdz' : 'tree.ged', content),
    ),
    ...[...(media?.files ?? [])].map(([path, content]) => file(basename(path), content)),
  ];
  await assertNoLeak(reduction, files, options);
}

/**
 * Never replaces an input, nor a media file with another content unless the folder is to be
 * cleared. All is checked before anything is written.
 */
export async function writeResults({ trees, media }: Results, clearsMedia = false): Promise<void> {
  const stale = media && clearsMedia ? await filesIn(media.folder) : [];
  refuseClashes(new Set([...trees.keys(), ...(media?.files.keys() ?? []), ...stale]));
  if (!clearsMedia)
    for (const [path, content] of media?.files ?? []) await refuseOther(path, content);

  for (const path of stale) await rm(path).catch(explainFileError('write', path));
  for (const [path, content] of media?.files ?? []) {
    await mkdir(dirname(path), { recursive: true }).catch(explainFileError('write', path));
    await writeOutputFile(path, content);
  }
  for (const [path, content] of trees) {
    await writeOutputFile(path, content);
    tellWritten(path);
  }
}

/** Copies have no folders of their own, so the folders in this one are not gedflow's to clear. */
async function filesIn(folder: string): Promise<string[]> {
  if (!(await stat(folder).catch(() => undefined))) return [];
  const entries = await readdir(folder, { withFileTypes: true }).catch(
    explainFileError('write', folder),
  );
  return entries.filter((entry) => !entry.isDirectory()).map(({ name }) => join(folder, name));
}

async function refuseOther(path: string, content: Uint8Array): Promise<void> {
  const existing = await readFile(path).catch(() => undefined);
  if (existing?.equals(content) !== false) return;
  throw new InputError(
    'file-in-the-way',
    `Writing ${path} would replace a file of yours. Choose another --out.`,
  );
}
