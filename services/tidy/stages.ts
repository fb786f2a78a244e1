import { JobEvent } from '../../shared/jobs/job.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import { TidyOptions } from './options.ts';

export const tidy = defineStage('tidy', JobEvent, async ({ job }, { artifacts }) => {
  const options = await artifacts.readOptions(TidyOptions);
  // Most jobs ask for nothing here, and then neither the tree nor the code is loaded.
  if (options.tidy.steps.length === 0) return;
  const { tidyJob } = await import('./tidy-job.ts');
  await tidyJob(job, options, artifacts);
});
