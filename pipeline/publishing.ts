import { auditError, auditFiles, type PublicFile } from '../services/reduce/audit/audit.ts';
import { publicMedia } from '../services/reduce/media/publish.ts';
import type { Reduction } from '../services/reduce/reduce.ts';
import type { MediaFile, Upload } from '../shared/archive/upload.ts';
import { LeakError } from '../shared/errors.ts';
import { writeGedcom } from '../shared/gedcom/write.ts';
import type { Options } from './options.ts';

/** The uploaded files that may be published, as they may be, held in memory. */
export async function publishedMedia(
  upload: Upload,
  reduction: Reduction,
  options: Options,
): Promise<MediaFile[]> {
  const uploaded = new Map(upload.media.map((file) => [file.path, file]));
  const read = (source: string): Promise<Uint8Array> => uploaded.get(source)!.read();
  const media: MediaFile[] = [];
  for await (const { name, content } of publicMedia(reduction, options.media, read)) {
    media.push({ path: name, read: () => Promise.resolve(content) });
  }
  return media;
}

/** The reduced tree as a file. An audit learns from it the words that may be published. */
export function reducedTreeFile({ tree }: Reduction): PublicFile {
  return { name: 'tree.ged', read: () => Promise.resolve(writeGedcom(tree)) };
}

/**
 * The audit, for what is published outside a job. Throws a `LeakError`.
 *
 * @param request What the user wrote that the files may repeat, such as the options.
 */
export async function assertNoLeak(
  { plan, protection }: Reduction,
  files: readonly PublicFile[],
  options: Options,
  request = '',
): Promise<void> {
  const audit = await auditFiles(files, {
    tree: plan.genealogy.tree,
    protection,
    options,
    request,
  });
  if (!audit.passed) throw new LeakError(auditError(audit, 'No file was written.').message, audit);
}
