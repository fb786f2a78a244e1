import { JobEvent } from '../../shared/jobs/job.ts';
import { defineStage } from '../../shared/jobs/stage.ts';

export const reduce = defineStage('reduce', JobEvent, async ({ job }, { artifacts }) => {
  const [tree, { storeReduction }] = await Promise.all([
    artifacts.readMergedTree(),
    import('./reduce-job.ts'),
  ]);
  await storeReduction(job, tree, artifacts);
});

/** Runs when all is rendered. Nothing public can be downloaded unless the job then succeeds. */
export const audit = defineStage('audit', JobEvent, async ({ job }, { artifacts }) => {
  const [tree, { storeAudit }] = await Promise.all([
    artifacts.readMergedTree(),
    import('./audit-job.ts'),
  ]);
  await storeAudit(job, tree, artifacts);
});
