import { isRemoteFile, mediaPathResolver, unescaped } from '../archive/media-path.ts';
import type { MediaFile, Upload } from '../archive/upload.ts';
import { sameBytes } from '../tree/distinct-spans.ts';
import type { Tree } from '../tree/tree.ts';

export interface CombinedMedia {
  /** Those of the first archive, then those that the second adds. */
  readonly media: readonly MediaFile[];
  /** What becomes of each FILE value of the second tree. */
  readonly mediaPath: (value: string) => string;
}

/**
 * The files of two uploads as those of one. Links find files by name, in whatever folder, so a name
 * of the second gets a number wherever a link of one tree would otherwise find the other's file.
 */
export async function combineMedia(first: Upload, second: Upload): Promise<CombinedMedia> {
  const [firstLinks, secondLinks] = [linksIn(first.tree), linksIn(second.tree)];
  const ownLinks = [...firstLinks].filter((link) => !secondLinks.has(link));
  const byPath = new Map(first.media.map((file) => [file.path, file]));
  const firstNames = new Set([...byPath.keys()].map(nameOf));
  const clashing = new Set([...firstNames, ...ownLinks.map(nameOf)]);
  const secondPaths = second.media.map(({ path }) => path);
  const used = new Set([...clashing, ...[...secondPaths, ...secondLinks].map(nameOf)]);

  const numbered = (path: string): string => {
    let free = path;
    for (let number = 2; used.has(nameOf(free)); number++) {
      free = path.replace(/(\.[^./\\]{1,8})?$/, `-${number}$1`);
    }
    used.add(nameOf(free));
    return free;
  };

  const media = [...first.media];
  const moved = new Map<string, string>();
  for (const file of second.media) {
    const twin = byPath.get(file.path);
    if (twin && (await haveSameContent(twin, file))) continue;
    const path = clashing.has(nameOf(file.path)) ? numbered(file.path) : file.path;
    if (path !== file.path) moved.set(file.path, path);
    media.push({ path, read: () => file.read() });
  }

  const resolve = mediaPathResolver(secondPaths);
  const links = new Map<string, string>();
  for (const link of secondLinks) {
    const file = resolve(link);
    const path = moved.get(file ?? '');
    if (path !== undefined) links.set(link, /%[\da-f]{2}/i.test(link) ? encodeURI(path) : path);
    // A link that both trees have is taken for one picture, whichever of them brought it.
    else if (file === undefined && firstNames.has(nameOf(link)) && !firstLinks.has(link)) {
      links.set(link, numbered(link));
    }
  }
  return { media, mediaPath: (value) => links.get(value.trim()) ?? value };
}

function linksIn(tree: Tree): Set<string> {
  const values = tree.nodesTagged('FILE').map((node) => tree.value(node).trim());
  return new Set(values.filter((value) => !isRemoteFile(value)));
}

/** As a link would find it. */
function nameOf(path: string): string {
  return unescaped(path).normalize('NFC').toLowerCase().split(/[\\/]/).at(-1)!;
}

async function haveSameContent(one: MediaFile, other: MediaFile): Promise<boolean> {
  const [a, b] = [await one.read(), await other.read()];
  return sameBytes(a, 0, a.length, b, 0, b.length);
}
