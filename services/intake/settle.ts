import type { Metric } from '../../shared/ports/log.ts';
import type { CollectionRecord } from '../../shared/records/collections.ts';
import { JOB_LISTS, type JobEnding, type JobRecord } from '../../shared/records/jobs.ts';
import type { Intake } from './context.ts';

/** Does all that follows from a job's end. The note that it is done comes last. */
export async function settle(context: Intake, job: JobRecord, ending: JobEnding): Promise<void> {
  const { id, tenant, trigger, collection, inboxKey } = job;
  const { status, endedAt, counts, changes, error } = ending;

  await context.progress.close(id);
  if (status === 'cancelled') await context.workflow.stop(id);
  if (trigger === 'schedule') await context.jobs.leaveList(JOB_LISTS.scheduled, id);
  if (status === 'succeeded' && collection !== undefined && !job.deleting) {
    await context.collections.update({ tenant, name: collection }, (record) =>
      withRun(record, job),
    );
  }
  await context.results.send([
    {
      schemaVersion: 1,
      jobId: id,
      tenant,
      status,
      trigger,
      endedAt,
      collection,
      inboxKey,
      errorKind: error?.kind,
      counts,
      changes,
    },
  ]);
  await context.jobs.update(id, (stored) =>
    stored.settled ? stored : { ...stored, settled: true },
  );

  const seconds = (Date.parse(endedAt) - Date.parse(job.createdAt)) / 1000;
  context.log.info('job ended', { jobId: id, tenant, status, errorKind: error?.kind, seconds });
  context.log.measure(metricOf(ending), 1);
  if (status === 'succeeded') context.log.measure('JobSeconds', seconds);
}

/** Jobs can end in any order. Ids sort by creation, so the later upload or run wins. */
function withRun(collection: CollectionRecord, job: JobRecord): CollectionRecord {
  const { upload = '', lastRun = '' } = collection;
  if (job.version > upload)
    return { ...collection, upload: job.version, currentVersion: job.id, lastRun: job.id };
  return job.version === upload && job.id > lastRun
    ? { ...collection, lastRun: job.id }
    : collection;
}

function metricOf({ status, error }: JobEnding): Metric {
  if (status === 'failed') return error?.kind === 'input' ? 'JobsRejected' : 'JobsFaulted';
  return status === 'succeeded' ? 'JobsSucceeded' : 'JobsCancelled';
}
