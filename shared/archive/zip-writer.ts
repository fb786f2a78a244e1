import { type Zippable, zipSync } from 'fflate';

export interface ZipFile {
  readonly path: string;
  readonly content: Uint8Array;
}

/** A fixed time stamp, so that the same files always give the same bytes. */
const STAMP = new Date(2000, 0, 1, 12);
export const COMPRESSED = /\.(jpe?g|png|gif|webp|mp[34]|og[agv]|zip|gdz|docx|xlsx)$/i;

export function writeZip(files: Iterable<ZipFile>): Uint8Array {
  const entries: Zippable = Object.fromEntries(
    Array.from(files, ({ path, content }) => [
      path,
      [content, { level: COMPRESSED.test(path) ? 0 : 6 }],
    ]),
  );
  return zipSync(entries, { mtime: STAMP });
}
