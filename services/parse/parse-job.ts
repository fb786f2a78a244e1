import type { Upload } from '../../shared/archive/upload.ts';
import { namingFile } from '../../shared/errors.ts';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import type { Job } from '../../shared/jobs/job.ts';
import { mediaPath, PATHS } from '../../shared/jobs/paths.ts';
import { importUpload } from './import-upload.ts';
import { ParseOptions } from './options.ts';
import { overviewOf } from './overview.ts';

export async function storeTrees(
  job: Job,
  upload: Uint8Array,
  artifacts: JobArtifacts,
): Promise<void> {
  const options = await artifacts.readOptions(ParseOptions);
  const read = async (bytes: Uint8Array, fileName: string): Promise<Upload> =>
    namingFile(fileName, async () => importUpload(bytes, options));

  const { tree, media } = await read(upload, job.fileName);
  await artifacts.writeTree(PATHS.tree, tree);
  await artifacts.writeJson(PATHS.overview, overviewOf(tree));
  // One at a time, since together they may be larger than the function's memory.
  for (const file of media) await artifacts.write(mediaPath('work', file.path), await file.read());

  if (job.secondFileName !== undefined) {
    const second = await read(await artifacts.read(PATHS.secondUpload), job.secondFileName);
    await artifacts.writeTree(PATHS.secondTree, second.tree);
  }
}
