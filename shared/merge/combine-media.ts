import { mediaPathResolver } from '../archive/media-path.ts';
import type { MediaFile } from '../archive/upload.ts';

export interface CombinedMedia {
  readonly media: readonly MediaFile[];
  /** What becomes of each FILE value of the second tree. */
  readonly mediaPath: (value: string) => string;
}

/**
 * The files of two archives as those of one. Links find files by name, in whatever folder, so a
 * different file of the second archive with a name that the first has gets a number.
 */
export async function combineMedia(
  first: readonly MediaFile[],
  second: readonly MediaFile[],
): Promise<CombinedMedia> {
  const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  const byPath = new Map(first.map((file) => [file.path, file]));
  const clashing = new Set(first.map(({ path }) => nameOf(path)));
  const used = new Set([...first, ...second].map(({ path }) => nameOf(path)));
  const numbered = (path: string, number: number): string =>
    path.replace(/(\.[^./]{1,8})?$/, `-${number}$1`);

  const media = [...first];
  const moved = new Map<string, string>();
  for (const file of second) {
    const twin = byPath.get(file.path);
    if (twin && sameBytes(await twin.read(), await file.read())) continue;

    let { path } = file;
    if (clashing.has(nameOf(path))) {
      for (let number = 2; used.has(nameOf(path)); number++) path = numbered(file.path, number);
      used.add(nameOf(path));
      moved.set(file.path, path);
    }
    media.push({ path, read: () => file.read() });
  }

  const resolve = mediaPathResolver(second.map(({ path }) => path));
  const mediaPath = (value: string): string => {
    const path = moved.get(resolve(value) ?? '');
    if (path === undefined) return value;
    return /%[\da-f]{2}/i.test(value) ? encodeURI(path) : path;
  };
  return { media, mediaPath };
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}
