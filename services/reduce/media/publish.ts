import type { MediaFile } from '../../../shared/archive/upload.ts';
import { Tree } from '../../../shared/tree/tree.ts';
import { Edits } from '../edit/edits.ts';
import { fileLines } from '../edit/lines.ts';
import type { MediaOptions } from '../options/media.ts';
import type { Reduction } from '../reduce.ts';
import { asReference } from './plan.ts';
import { withoutMetadata } from './strip-metadata.ts';

/**
 * Reads, one at a time, the media files that may be published, by their names in the result.
 * Under privacy they lose their metadata, and one that cannot is withheld with a notice.
 */
export async function* publicMedia(
  { media, plan, protection }: Reduction,
  { unchecked }: MediaOptions,
  read: (source: string) => Promise<Uint8Array>,
): AsyncGenerator<{ readonly name: string; readonly content: Uint8Array }> {
  for (const { source, name, line } of media) {
    const file = await read(source);
    const content = plan.isPrivacyOn
      ? (withoutMetadata(file) ?? (unchecked ? file : undefined))
      : file;
    if (content) {
      yield { name, content };
    } else {
      const message = `${source} is withheld, as its metadata cannot be removed. media.unchecked publishes it.`;
      protection.notices.push({ code: 'media-withheld', line, message });
    }
  }
}

/** The reduced tree, knowing which media files lie beside it. */
export function withMediaFiles(
  { columns, origin }: Tree,
  files: readonly Pick<MediaFile, 'path'>[],
): Tree {
  return new Tree(columns, { ...origin, mediaFiles: files.map(({ path }) => path) });
}

/** The reduced tree as it stands in a GEDZIP, where media files have bare names. */
export function gedzipTree({ tree, media }: Reduction): Tree {
  const names = new Map(
    media.flatMap(({ name, references }) => [...references].map((path) => [path, name])),
  );
  if (names.size === 0) return tree;

  const edits = new Edits(tree);
  for (const line of fileLines(tree)) {
    const name = names.get(tree.value(line));
    if (name !== undefined) edits.setValue(line, asReference(tree, name));
  }
  return edits.apply();
}
