import type { JobDetails, JobSummary } from '../../shared/api/jobs.ts';
import { inParallel } from '../../shared/in-parallel.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { artifactsOf } from '../../shared/lifecycle/context.ts';
import { collectionOf } from '../../shared/lifecycle/transitions.ts';
import type { Page } from '../../shared/ports/table.ts';
import { keeps } from '../../shared/records/collections.ts';
import type { PageRequest } from '../../shared/records/documents.ts';
import type { JobRecord } from '../../shared/records/jobs.ts';
import { Summary } from '../../shared/results/summary.ts';
import { reaches } from './access.ts';
import type { Call } from './context.ts';
import { storedPathOf } from './downloadable.ts';

export async function summaryOf(call: Call, job: JobRecord): Promise<JobSummary> {
  const { id, createdAt, ending } = job;
  const stages = ending?.stages ?? (await call.progress.stages(id));
  const waiting = stages.parse.status === 'pending' ? 'queued' : 'running';
  const status = ending?.status ?? (job.queued ? waiting : 'awaiting-upload');
  if (call.caller.role === 'public') return { id, status, stages, createdAt };

  const kept = keeps(await collectionOf(call, job), id);
  return {
    ...job,
    ...ending,
    status,
    stages,
    source: job.source?.id,
    expiresAt: kept ? undefined : job.expiresAt,
  };
}

export async function detailsOf(call: Call, job: JobRecord): Promise<JobDetails> {
  const results = await resultsOf(call, job);
  const artifacts = results.filter(
    (path) => storedPathOf(path, job, call.caller.role) !== undefined,
  );
  return { ...(await summaryOf(call, job)), artifacts };
}

export async function pageOfJobs(
  call: Call,
  list: string,
  request: PageRequest,
): Promise<Page<JobSummary>> {
  const { items: ids, cursor } = await call.jobs.page(list, request);
  const jobs = await inParallel(ids, 16, (id) => call.jobs.get(id));
  const reached = jobs.filter((job) => reaches(call.caller, job));
  return { items: await inParallel(reached, 16, (job) => summaryOf(call, job)), cursor };
}

/** The list is not in the job's item, which thousands of media files would overfill. */
async function resultsOf(call: Call, { id, ending }: JobRecord): Promise<string[]> {
  if (!ending) return [];
  const artifacts = artifactsOf(call, id);
  if (ending.status !== 'succeeded') return artifacts.list('private');
  return (await artifacts.readJsonIfPresent(PATHS.summary, Summary))?.artifacts ?? [];
}
