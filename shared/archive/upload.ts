import { InputError, systemCodeOf } from '../errors.ts';
import { checkLimit, limitExceeded, type Limits, MEGABYTE } from '../gedcom/limits.ts';
import { NOTICE_SEVERITIES } from '../gedcom/notices.ts';
import { readGedcom } from '../gedcom/read.ts';
import { isSafePath } from '../jobs/paths.ts';
import { DEFAULT_INPUT } from '../options/input-defaults.ts';
import type { InputOptions } from '../options/input.ts';
import type { ReadingNotice } from '../tree/origin.ts';
import { Tree } from '../tree/tree.ts';
import type { ZipEntry } from './zip-reader.ts';

export interface MediaFile {
  /** Relative, with `/`, and safe to join to a folder. */
  readonly path: string;
  read(): Promise<Uint8Array>;
}

export interface Upload {
  readonly tree: Tree;
  readonly media: readonly MediaFile[];
}

/** What macOS and Windows slip into the archives that they make. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;

/** Longer names fit neither file systems nor, with their prefix, S3 keys. */
const LONGEST_NAME = 255;
const LONGEST_PATH = 800;

/** Reads what a user uploads: a GEDCOM, a GEDZIP, or a .zip or .gz that holds one GEDCOM. */
export async function readUpload(
  file: Uint8Array,
  options: InputOptions = DEFAULT_INPUT,
): Promise<Upload> {
  if (isZip(file)) return readZip(file, options);
  return { tree: readGedcom(await unpackGedcom(file, options.limits), options), media: [] };
}

/** The bytes of an upload's GEDCOM, out of any archive. */
export async function unpackGedcom(file: Uint8Array, limits: Limits): Promise<Uint8Array> {
  if (isZip(file)) return theGedcom(await entriesOf(file, limits)).read();
  return file[0] === 0x1f && file[1] === 0x8b ? gunzip(file, limits) : file;
}

function isZip([first, second, third = 0]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && third < 0x20;
}

async function gunzip(file: Uint8Array, limits: Limits): Promise<Uint8Array> {
  const [{ gunzipSync }, { damaged }] = await Promise.all([
    import('node:zlib'),
    import('./zip-reader.ts'),
  ]);
  try {
    return gunzipSync(file, { maxOutputLength: Math.ceil(limits.megabytes * MEGABYTE) });
  } catch (error) {
    if (systemCodeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw limitExceeded(limits, 'megabytes');
    return damaged(error);
  }
}

async function entriesOf(file: Uint8Array, limits: Limits): Promise<ZipEntry[]> {
  const { listZip } = await import('./zip-reader.ts');
  const entries = (await listZip(file, limits)).filter(({ name }) => !CLUTTER.test(name));
  for (const { size } of entries) checkLimit(limits, 'megabytes', size / MEGABYTE);
  return entries;
}

async function readZip(file: Uint8Array, options: InputOptions): Promise<Upload> {
  const entries = await entriesOf(file, options.limits);
  const gedcom = theGedcom(entries);
  const { columns, origin } = readGedcom(await gedcom.read(), options);

  const { media, notices } = storableMedia(entries.filter((entry) => entry !== gedcom));
  const tree = new Tree(columns, {
    ...origin,
    notices: [...notices, ...origin.notices],
    archivedAs: gedcom.name.slice(gedcom.name.lastIndexOf('/') + 1),
    mediaFiles: media.map(({ path }) => path),
  });
  return { tree, media };
}

function theGedcom(entries: readonly ZipEntry[]): ZipEntry {
  const standard = entries.find(({ name }) => name === 'gedcom.ged');
  const candidates = entries.filter(({ name }) => /\.ged(com)?$/i.test(name));
  const [only, another] = standard ? [standard] : candidates.length > 0 ? candidates : entries;
  if (only && !another) return only;
  throw candidates.length > 1
    ? new InputError(
        'several-gedcoms',
        `The archive holds ${candidates.length} GEDCOM files. Upload one at a time.`,
      )
    : new InputError('not-gedcom', 'The archive holds no GEDCOM (.ged) file.');
}

function storableMedia(entries: readonly ZipEntry[]): {
  media: MediaFile[];
  notices: ReadingNotice[];
} {
  const pathOf = ({ name }: ZipEntry): string => name.replace(/^(\.\/)+/, '');
  const folders = new Set(
    entries.flatMap((entry) => foldersOf(pathOf(entry).slice(0, LONGEST_PATH))),
  );
  const media = new Map<string, MediaFile>();
  const notices: ReadingNotice[] = [];

  for (const entry of entries) {
    const path = pathOf(entry);
    const fits =
      Buffer.byteLength(path) <= LONGEST_PATH &&
      path.split('/').every((name) => Buffer.byteLength(name) <= LONGEST_NAME);
    if (isSafePath(path) && fits && !media.has(path) && !folders.has(path)) {
      media.set(path, { path, read: () => entry.read() });
    } else {
      const code = 'unsafe-archive-path';
      const message = `The archive's file "${path.slice(0, LONGEST_NAME)}" was left out: its path leaves the archive, is too long or is taken.`;
      notices.push({ code, severity: NOTICE_SEVERITIES[code], line: 1, message });
    }
  }
  return { media: [...media.values()], notices };
}

function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}
