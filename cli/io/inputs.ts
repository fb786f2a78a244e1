import type { Options, OptionsDocument, ResolvedOptions } from '../../pipeline/options.ts';
import type { Upload } from '../../shared/archive/upload.ts';
import type { Decisions } from '../../shared/decisions/decisions.ts';
import { namingFile } from '../../shared/errors.ts';
import { groupBy } from '../../shared/group-by.ts';
import { counted } from '../../shared/text/count.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import type { TreeFlags } from '../flags/tree-command.ts';
import { isArchivePath, readJsonFile, readTreeFile, writeOutputFile } from './files.ts';
import { tell } from './terminal.ts';

// Commands load what they need when they run, which keeps every other command's start quick.
export async function loadOptions({
  options: path,
}: Pick<TreeFlags, 'options'>): Promise<ResolvedOptions> {
  // Building the schema of every option takes longer than validating a small tree.
  if (path === undefined)
    return { document: {}, options: (await import('#default-options')).default };
  const { resolveOptions } = await import('../../pipeline/options.ts');
  const written = await readOptionsFile(path);
  return namingFile(path, () => resolveOptions(written));
}

/** What an options file says, unchecked, with the content of the files that it names. */
export async function readOptionsFile(path: string): Promise<unknown> {
  const written = await readJsonFile(path);
  if (typeof written !== 'object' || written === null || !('places' in written)) return written;
  return (await import('./place-table-file.ts')).withPlaceTable(written, path);
}

/** The options file with the flags that were given laid over it. */
export async function optionsWith(flags: TreeFlags, changes: OptionsDocument): Promise<Options> {
  const { overlay, resolveOptions } = await import('../../pipeline/options.ts');
  const given = JSON.parse(JSON.stringify(changes)) as OptionsDocument;
  return resolveOptions(overlay((await loadOptions(flags)).document, given)).options;
}

/** A tree's path without its endings, for naming what is made from it. */
export function stemOf(path: string): string {
  return path.replace(/(\.(ged|gedcom|gdz|zip|gz))+$/i, '');
}

export async function loadUpload(
  path: string,
  options: Pick<Options, 'input' | 'interpret'>,
): Promise<Upload> {
  const { importUpload } = await import('../../services/parse/import-upload.ts');
  const bytes = await readTreeFile(path, options.input.limits);
  return namingFile(path, () => importUpload(bytes, options));
}

export async function loadDecisions(path: string): Promise<Decisions> {
  const { parseDecisions } = await import('../../shared/decisions/decisions.ts');
  const written = await readJsonFile(path);
  return namingFile(path, () => parseDecisions(written));
}

export async function loadTree(
  path: string,
  options: Pick<Options, 'input' | 'interpret'>,
): Promise<Tree> {
  return (await loadUpload(path, options)).tree;
}

/** Says, once for each kind, what the reader had to guess or repair. Validation lists every case. */
export function tellReadingNotices({ origin }: Tree): void {
  const grave = origin.notices.filter(({ severity }) => severity !== 'info');
  for (const [first, ...others] of groupBy(grave, ({ code }) => code).values()) {
    const { severity, line, message } = first!;
    const more = others.length === 0 ? '' : ` (${counted(others.length, 'more line')} like it)`;
    tell(`${severity}: line ${line}: ${message}${more}`);
  }
}

/** Writes a tree that was made from an upload: as GEDZIP, with the media, if the path ends in `.gdz` or `.zip`. */
export async function writeTreeFile(
  path: string,
  tree: Tree,
  { output }: Pick<Options, 'output'>,
  source: Upload,
): Promise<void> {
  const { encodeGedcom } = await import('../../shared/gedcom/encode.ts');
  tellReadingNotices(source.tree);
  const gedcom = encodeGedcom(tree, output, source.tree);
  if (!isArchivePath(path)) return writeOutputFile(path, gedcom);
  const { writeGedzip } = await import('../../shared/archive/gedzip.ts');
  return writeOutputFile(
    path,
    await writeGedzip(gedcom, source.media, source.tree.origin.archivedAs),
  );
}
