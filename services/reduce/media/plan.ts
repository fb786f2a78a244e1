import { isRemoteFile, mediaPathResolver } from '../../../shared/archive/media-path.ts';
import { editionOf } from '../../../shared/gedcom/header.ts';
import type { Tree } from '../../../shared/tree/tree.ts';
import { fileLines } from '../edit/lines.ts';
import type { Scope } from '../edit/scope.ts';

/** An uploaded file that is to be published. */
export interface MediaCopy {
  /** Its path in the upload. */
  readonly source: string;
  /** Its name in the media folder, and in a GEDZIP. */
  readonly name: string;
  /** What the FILE lines of the result call it. */
  readonly references: Set<string>;
  readonly line: number;
}

/** Decides which uploaded files go along, and makes the FILE lines say where they are. */
export function planMedia({ edits, options }: Scope, isPrivacyOn: boolean): MediaCopy[] {
  const { tree } = edits;
  const { copy, folder, baseFolder, paths } = options.media;
  const uploaded = tree.origin.mediaFiles;
  const resolve = mediaPathResolver(uploaded);
  const copies = new Map<string, MediaCopy>();
  const freeName = freeNames(tree.origin.archivedAs);

  const copyOf = (value: string, line: number): MediaCopy | undefined => {
    const isBare = baseFolder !== undefined && nameOf(value) === value;
    const source = (isBare ? resolve(`${baseFolder}/${value}`) : undefined) ?? resolve(value);
    if (source === undefined) return undefined;
    const known = copies.get(source) ?? {
      source,
      name: freeName(nameOf(source)),
      references: new Set(),
      line,
    };
    copies.set(source, known);
    return known;
  };

  for (const node of fileLines(tree).filter((line) => edits.isKept(line))) {
    const value = edits.value(node).trim();
    if (value === '' || isRemoteFile(value) || tree.parent(node) === tree.header) continue;

    const copied = copy && uploaded ? copyOf(value, tree.line(node)) : undefined;
    if (copy && uploaded && !copied)
      edits.notice(node, 'media-missing', `The upload lacks ${value}.`);

    const name = copied ? asReference(tree, copied.name) : nameOf(value);
    // A path that starts outside the file's folder names the owner's computer and account.
    const unplaced = isPrivacyOn && /^([a-z]:|[\\/~]|\.\.[\\/]|file:)/i.test(value) ? name : value;
    const reference = {
      auto: copied ? `${folder}/${name}` : unplaced,
      keep: value,
      name,
      folder: `${folder}/${name}`,
      base: `${baseFolder ?? ''}/${name}`,
    }[paths];
    edits.setValue(node, reference);
    copied?.references.add(reference);
  }
  return [...copies.values()];
}

/** GEDCOM 7 writes paths as URLs. */
export function asReference(tree: Tree, name: string): string {
  return editionOf(tree) === '7.0' ? encodeURIComponent(name) : name;
}

function nameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** Names that differ even on a disk that ignores case. */
function freeNames(gedcomName = ''): (name: string) => string {
  const taken = new Set(['gedcom.ged', gedcomName.toLowerCase()]);
  const lastNumbers = new Map<string, number>();
  return (name) => {
    let free = name;
    while (taken.has(free.toLowerCase())) {
      const number = (lastNumbers.get(name) ?? 1) + 1;
      lastNumbers.set(name, number);
      free = name.replace(/(\.[^.]*)?$/, `-${number}$1`);
    }
    taken.add(free.toLowerCase());
    return free;
  };
}
