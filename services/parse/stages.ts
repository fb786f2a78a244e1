import type { Upload } from '../../shared/archive/upload.ts';
import { namingFile } from '../../shared/errors.ts';
import { JobEvent } from '../../shared/jobs/job.ts';
import { type ArtifactPath, mediaPath, PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import { importUpload } from './import-upload.ts';
import { ParseOptions } from './options.ts';
import { overviewOf } from './overview.ts';

export const parse = defineStage('parse', JobEvent, async ({ job }, { artifacts }) => {
  const options = await artifacts.readOptions(ParseOptions);
  const read = async (path: ArtifactPath, fileName: string): Promise<Upload> =>
    namingFile(fileName, async () => importUpload(await artifacts.read(path), options));

  const { tree, media } = await read(PATHS.upload, job.fileName);
  await artifacts.writeTree(PATHS.tree, tree);
  await artifacts.writeJson(PATHS.overview, overviewOf(tree));
  // One at a time, since together they may be larger than the function's memory.
  for (const file of media) await artifacts.write(mediaPath('work', file.path), await file.read());

  if (job.secondFileName !== undefined) {
    const second = await read(PATHS.secondUpload, job.secondFileName);
    await artifacts.writeTree(PATHS.secondTree, second.tree);
  }
});
