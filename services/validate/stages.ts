import { JobEvent } from '../../shared/jobs/job.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';

export const validate = defineStage('validate', JobEvent, async ({ job }, { artifacts }) => {
  const [tree, { storeFindings }] = await Promise.all([
    artifacts.readTree(PATHS.tree),
    import('./validate-job.ts'),
  ]);
  await storeFindings(job, tree, artifacts);
});
