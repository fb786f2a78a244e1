import { Job } from '../../shared/jobs/job.ts';
import { type ArtifactPath, PATHS, storageKey } from '../../shared/jobs/paths.ts';
import { artifactsOf } from '../../shared/lifecycle/context.ts';
import {
  DAY_MS,
  HOUR_MS,
  later,
  nextCheck,
  UPLOAD_WINDOW_MS,
} from '../../shared/lifecycle/times.ts';
import { collectionOf, markEnded, markQueued } from '../../shared/lifecycle/transitions.ts';
import { keeps } from '../../shared/records/collections.ts';
import type { JobRecord } from '../../shared/records/jobs.ts';
import { Summary } from '../../shared/results/summary.ts';
import { formatCount } from '../../shared/text/count.ts';
import type { Intake } from './context.ts';
import { purge, removeTraces } from './purge.ts';
import { settle } from './settle.ts';

/**
 * Takes a job as far as it can go now, judging only by what is stored. Every step can be repeated,
 * so calling this again after a crash, or twice at once, is safe.
 * @returns When to look at the job again, unless it is gone.
 */
export async function attendJob(context: Intake, id: string): Promise<string | undefined> {
  let job = await context.jobs.get(id);
  if (job?.deleting && !job.ending) job = await markEnded(context, id, { status: 'cancelled' });
  if (job && !job.ending && !job.queued) job = await awaitFiles(context, job);
  if (job && !job.ending && job.queued) job = await followExecution(context, job);
  if (!job) {
    await removeTraces(context, id);
    return undefined;
  }

  const now = context.now();
  if (!job.ending) return job.queued ? nextCheck(now) : nextCheck(now, HOUR_MS);
  if (!job.settled) await settle(context, job, job.ending);

  if (!job.deleting) {
    if (job.expiresAt > now.toISOString()) return job.expiresAt;
    if (keeps(await collectionOf(context, job), id)) return nextCheck(now, DAY_MS / 2);
  }
  await purge(context, job);
  return undefined;
}

async function awaitFiles(context: Intake, job: JobRecord): Promise<JobRecord | undefined> {
  const refuse = (message: string): Promise<JobRecord | undefined> =>
    markEnded(context, job.id, { status: 'failed', error: { kind: 'input', message } });

  const needed: ArtifactPath[] = [PATHS.options];
  if (!job.source) needed.push(PATHS.upload);
  if (!job.source && job.secondFileName !== undefined) needed.push(PATHS.secondUpload);
  const files = await Promise.all(
    needed.map((path) => context.store.describe(storageKey(job.id, path))),
  );

  const { maxUploadBytes } = context.limits;
  if (files.slice(1).some((upload) => upload && upload.size > maxUploadBytes)) {
    return refuse(`The file is larger than the limit of ${formatCount(maxUploadBytes)} bytes.`);
  }
  if (!files.includes(undefined)) return markQueued(context, job);
  const overdue = later(job.createdAt, UPLOAD_WINDOW_MS) <= context.now().toISOString();
  return overdue ? refuse('The file was not uploaded within a day. Create the job again.') : job;
}

async function followExecution(context: Intake, job: JobRecord): Promise<JobRecord | undefined> {
  // Asked first: an execution that has ended will write no summary after we have looked for one.
  const execution = await context.workflow.stateOf(job.id);
  const summary = await artifactsOf(context, job.id).readJsonIfPresent(PATHS.summary, Summary);

  if (summary && summary.status !== 'running') {
    const { status, error, input, counts, changes } = summary;
    return markEnded(context, job.id, { status, error, input, counts, changes });
  }
  if (execution.status === 'ended') {
    return markEnded(context, job.id, {
      status: 'failed',
      error: { kind: 'internal', message: execution.cause },
    });
  }
  if (execution.status === 'absent') {
    await context.progress.open(job.id);
    await context.workflow.start(
      Job.parse({ ...job, zip: true }),
      job.trigger === 'schedule' ? 'scheduled' : 'upload',
    );
  }
  return job;
}
