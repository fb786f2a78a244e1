import { DuplicateDecisions } from '../../shared/decisions/duplicates.ts';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import type { Job } from '../../shared/jobs/job.ts';
import { DedupeOptions } from './options.ts';

/** Most jobs merge nothing, and then neither the trees nor the code is loaded. */
export async function mergeIfAsked(job: Job, artifacts: JobArtifacts): Promise<void> {
  const options = await artifacts.readOptions(DedupeOptions);
  const decisions = await artifacts.readDecisions(DuplicateDecisions);
  const { above, combine, dropStamps, sortedCopies } = options.merge;
  const decided = decisions.merges.length + decisions.syncs.length + decisions.syncToDo.length;
  if (decided === 0 && above === undefined && !combine && !dropStamps && !sortedCopies) return;

  const { mergeJob } = await import('./merge-job.ts');
  await mergeJob(job, decisions, options, artifacts);
}
