import { zipSync } from 'fflate';
import { inParallel } from '../../shared/in-parallel.ts';
import { download } from '../app/files.ts';
import type { OpenJob } from '../jobs/open-job.ts';

const FETCHES_AT_ONCE = 6;

/** Downloads all artifacts in a folder, such as `private/book`, as one zip file. */
export async function saveFolder(job: OpenJob, folder: string): Promise<void> {
  const name = folder.split('/').at(-1)!;
  const paths = job.details.artifacts.filter((path) => path.startsWith(`${folder}/`));
  const entries = await inParallel(paths, FETCHES_AT_ONCE, async (path) => {
    const content = new Uint8Array(await (await job.fetch(path)).arrayBuffer());
    return [name + path.slice(folder.length), content] as const;
  });
  download(job.downloadName(`_${name}.zip`), zipSync(Object.fromEntries(entries)));
}
