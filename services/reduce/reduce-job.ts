import type { MediaFile } from '../../shared/archive/upload.ts';
import { dayOfIso } from '../../shared/dates/calendars.ts';
import { encodeGedcom } from '../../shared/gedcom/encode.ts';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import type { Job } from '../../shared/jobs/job.ts';
import { mediaPath, PATHS } from '../../shared/jobs/paths.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { gedzipTree, publicMedia, withMediaFiles } from './media/publish.ts';
import { ReduceOptions } from './options.ts';
import { reduceTree } from './reduce.ts';

const PUBLIC_GEDZIP = 'public/tree.gdz';
const PSEUDONYMISED_TREE = 'private/pseudonymised.ged';

export async function storeReduction(
  job: Job,
  original: Tree,
  artifacts: JobArtifacts,
): Promise<void> {
  const options = await artifacts.readOptions(ReduceOptions);
  const reduction = reduceTree(original, options, dayOfIso(job.today));
  const encoded = (tree: Tree): Uint8Array => encodeGedcom(tree, options.output, original);

  const media: MediaFile[] = [];
  const readUploaded = (source: string): Promise<Uint8Array> =>
    artifacts.read(mediaPath('work', source));
  for await (const { name, content } of publicMedia(reduction, options.media, readUploaded)) {
    await artifacts.write(mediaPath('reduced', name), content);
    await artifacts.write(`public/${options.media.folder}/${name}`, content);
    media.push({ path: name, read: () => artifacts.read(mediaPath('reduced', name)) });
  }

  await artifacts.writeTree(PATHS.reducedTree, withMediaFiles(reduction.tree, media));
  await artifacts.writeJson(PATHS.protection, reduction.protection);
  await artifacts.write(PATHS.publicTree, encoded(reduction.tree));

  if (options.media.gedzip ?? original.origin.archivedAs !== undefined) {
    const { writeGedzip } = await import('../../shared/archive/gedzip.ts');
    const gedzip = await writeGedzip(
      encoded(gedzipTree(reduction)),
      media,
      reduction.tree.origin.archivedAs,
    );
    await artifacts.write(PUBLIC_GEDZIP, gedzip);
  }
  if (options.pseudonyms.enabled) {
    const { pseudonymise } = await import('./pseudonyms/pseudonymise.ts');
    await artifacts.write(PSEUDONYMISED_TREE, encoded(pseudonymise(original, options.pseudonyms)));
  }
}
