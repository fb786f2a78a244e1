import type { CollectionRecord } from '../records/collections.ts';
import type { JobRecord } from '../records/jobs.ts';
import type { Lifecycle } from './context.ts';
import { createJob, type NewJob } from './create-job.ts';
import { launch } from './transitions.ts';

/** Re-validates a collection's current version, if it has one, with its saved options and decisions. */
export async function runCollection(
  context: Lifecycle,
  collection: CollectionRecord,
  request: Pick<NewJob, 'trigger' | 'options' | 'today' | 'idempotency'>,
): Promise<JobRecord | undefined> {
  const { tenant, name, decisionSet, currentVersion } = collection;
  const source = currentVersion === undefined ? undefined : await context.jobs.get(currentVersion);
  if (!source) return undefined;

  const { fileName, secondFileName } = source;
  const job = await createJob(context, {
    ...request,
    tenant,
    collection: name,
    decisionSet,
    source,
    fileName,
    secondFileName,
  });
  await launch(context, job);
  return job;
}
