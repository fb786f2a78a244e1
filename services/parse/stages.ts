import { namingFile } from '../../shared/errors.ts';
import { readGedcom } from '../../shared/gedcom/read.ts';
import { JobEvent } from '../../shared/jobs/job.ts';
import { type ArtifactPath, PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { overviewOf } from './overview.ts';

export const parse = defineStage('parse', JobEvent, async ({ job }, { artifacts }) => {
  const readUpload = async (path: ArtifactPath, fileName: string): Promise<Tree> =>
    namingFile(fileName, async () => readGedcom(await artifacts.read(path)));

  const tree = await readUpload(PATHS.upload, job.fileName);
  await artifacts.writeTree(PATHS.tree, tree);
  await artifacts.writeJson(PATHS.overview, overviewOf(tree));

  if (job.secondFileName !== undefined) {
    const second = await readUpload(PATHS.secondUpload, job.secondFileName);
    await artifacts.writeTree(PATHS.secondTree, second);
  }
});
