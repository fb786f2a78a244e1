import { inParallel } from '../../shared/in-parallel.ts';
import { AREAS, storageKey } from '../../shared/jobs/paths.ts';
import { collectionOf, markDeleted } from '../../shared/lifecycle/transitions.ts';
import { CREDENTIAL_LISTS } from '../../shared/records/credentials.ts';
import { JOB_LISTS, type JobRecord } from '../../shared/records/jobs.ts';
import type { Intake } from './context.ts';

/** Removes a job that was deleted or has expired. The record goes last, so a crash is made good. */
export async function purge(context: Intake, job: JobRecord): Promise<void> {
  const collection = await collectionOf(context, job);
  if (job.deleting === 'with-reruns') {
    // A re-run of a failed upload can be a current version, which goes only with its collection.
    const reruns = await context.jobs.idsIn(JOB_LISTS.reruns(job.id));
    const doomed = reruns.filter((id) => id !== collection?.currentVersion);
    await inParallel(doomed, 8, (id) => markDeleted(context, id, 'with-reruns'));
  }
  if (collection?.lastRun === job.id) {
    await context.collections.update(collection, (stored) =>
      stored.lastRun === job.id ? { ...stored, lastRun: stored.currentVersion } : stored,
    );
  }
  await removeTraces(context, job.id);
  await context.jobs.remove(job);
  context.log.info('job removed', { jobId: job.id, reason: job.deleting ? 'deleted' : 'expired' });
}

/** Removes what is stored under a job's id, also what a late upload or function left there. */
export async function removeTraces(context: Intake, id: string): Promise<void> {
  for (const link of await context.credentials.all(CREDENTIAL_LISTS.links(id))) {
    await context.credentials.revoke(link);
  }
  await context.progress.close(id);
  await context.decisionSets.ownedBy(id).removeAll();
  await Promise.all(AREAS.map((area) => context.store.removeAll(storageKey(id, `${area}/`))));
}
