import { z } from 'zod';
import { InputError } from '../../shared/errors.ts';
import { inParallel } from '../../shared/in-parallel.ts';
import { Job } from '../../shared/jobs/job.ts';
import { type ArtifactPath, mediaPath, PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';

const RerunEvent = z.object({ job: Job.required({ source: true }) });

const COPIES_AT_ONCE = 32;

/** A re-run gets copies, so that either job can expire or be deleted without the other. */
export const reuse = defineStage('reuse', RerunEvent, async ({ job }, { artifacts, ledger }) => {
  const source = artifacts.ofEarlierJob(job.source.id);
  const twoTrees = job.secondFileName !== undefined;
  const uploads = twoTrees ? [PATHS.upload, PATHS.secondUpload] : [PATHS.upload];
  const trees = twoTrees ? [PATHS.tree, PATHS.secondTree] : [PATHS.tree];
  const parsed = job.source.parsed
    ? [...(await source.list('work')).filter(isMedia), ...trees, PATHS.overview]
    : [];

  await inParallel([...parsed, ...uploads], COPIES_AT_ONCE, async (path) => {
    if (await artifacts.copyFrom(source, path)) return;
    throw new InputError('source-gone', 'The job to run again is gone. Upload its file anew.');
  });
  if (job.source.parsed) await ledger.progress(job.id, 'parse', 'done');
});

function isMedia(path: ArtifactPath): boolean {
  return path.startsWith(mediaPath('work', ''));
}
