import type { MediaFile } from './upload.ts';
import { writeZip } from './zip-writer.ts';

/** Packs a GEDCOM with its media. `name` is that of the GEDCOM inside, such as `origin.archivedAs`. */
export async function writeGedzip(
  gedcom: Uint8Array,
  media: readonly MediaFile[],
  name = 'gedcom.ged',
): Promise<Uint8Array> {
  const files = [{ path: name, content: gedcom }];
  for (const file of media) files.push({ path: file.path, content: await file.read() });
  return writeZip(files);
}
