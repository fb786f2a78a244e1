import type { Stages } from '../api/jobs.ts';
import type { CollectionRecord } from '../records/collections.ts';
import type { JobEnding, JobRecord } from '../records/jobs.ts';
import type { Lifecycle } from './context.ts';
import { later, MINUTE_MS } from './times.ts';

/** A function that was running when its job was deleted can write for this long. */
const LATE_WRITES_MS = 20 * MINUTE_MS;

export async function collectionOf(
  { collections }: Lifecycle,
  { tenant, collection: name }: JobRecord,
): Promise<CollectionRecord | undefined> {
  return name === undefined ? undefined : collections.get({ tenant, name });
}

/** Notes that the job has all its files, and fixes the run that it will be compared with. */
export async function markQueued(
  context: Lifecycle,
  job: JobRecord,
): Promise<JobRecord | undefined> {
  const baseline =
    (await collectionOf(context, job))?.lastRun ?? (await succeededSource(context, job));
  return context.jobs.update(job.id, (stored) =>
    stored.queued || stored.ending ? stored : { ...stored, queued: true, baseline },
  );
}

/** Queues a job that has all its files, and has intake start it. */
export async function launch(context: Lifecycle, job: JobRecord): Promise<void> {
  await markQueued(context, job);
  await context.reminders.send([{ about: 'job', id: job.id }]);
}

/** The one place where a job ends. Whoever comes first decides how. */
export async function markEnded(
  context: Lifecycle,
  id: string,
  outcome: Omit<JobEnding, 'endedAt' | 'stages'>,
): Promise<JobRecord | undefined> {
  const stages = stopped(await context.progress.stages(id));
  const ending = { ...outcome, stages, endedAt: context.now().toISOString() };
  return context.jobs.update(id, (job) => (job.ending ? job : { ...job, ending }));
}

/** Hides a job at once, and has intake remove it. */
export async function markDeleted(
  context: Lifecycle,
  id: string,
  deleting: NonNullable<JobRecord['deleting']>,
): Promise<void> {
  await context.agenda.add({ about: 'job', id, dueAt: later(context.now(), LATE_WRITES_MS) });
  await context.jobs.update(id, (job) => (job.deleting ? job : { ...job, deleting }));
  await context.reminders.send([{ about: 'job', id }]);
}

async function succeededSource(
  { jobs }: Lifecycle,
  { source }: JobRecord,
): Promise<string | undefined> {
  const earlier = source && (await jobs.get(source.id));
  return earlier?.ending?.status === 'succeeded' ? earlier.id : undefined;
}

function stopped(stages: Stages): Stages {
  const entries = Object.entries(stages).map(([name, stage]) => [
    name,
    stage.status === 'running' ? { ...stage, status: 'stopped' } : stage,
  ]);
  return Object.fromEntries(entries) as Stages;
}
