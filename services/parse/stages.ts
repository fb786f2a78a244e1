import { JobEvent } from '../../shared/jobs/job.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';

export const parse = defineStage('parse', JobEvent, async ({ job }, { artifacts }) => {
  const [upload, { storeTrees }] = await Promise.all([
    artifacts.read(PATHS.upload),
    import('./parse-job.ts'),
  ]);
  await storeTrees(job, upload, artifacts);
});
