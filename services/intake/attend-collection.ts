import { jobOptions } from '../../pipeline/service-options.ts';
import type { JsonObject } from '../../shared/api/common.ts';
import { InputError } from '../../shared/errors.ts';
import { inParallel } from '../../shared/in-parallel.ts';
import { runCollection } from '../../shared/lifecycle/run-collection.ts';
import { nextRunOf } from '../../shared/lifecycle/schedule.ts';
import { markDeleted } from '../../shared/lifecycle/transitions.ts';
import type { CollectionName, CollectionRecord } from '../../shared/records/collections.ts';
import { JOB_LISTS } from '../../shared/records/jobs.ts';
import type { Intake } from './context.ts';

/**
 * Starts a collection's scheduled run if it is due, or finishes its deletion.
 * @returns When its next run is due.
 */
export async function attendCollection(
  context: Intake,
  name: CollectionName,
): Promise<string | undefined> {
  const collection = await context.collections.get(name);
  if (collection?.deleting) {
    await removeCollection(context, collection);
    return undefined;
  }
  const now = context.now();
  const { schedule, nextRunAt: dueAt } = collection ?? {};
  if (!collection || !schedule || dueAt === undefined || dueAt > now.toISOString()) return dueAt;

  await runCollection(context, collection, {
    trigger: 'schedule',
    options: withPresets(await context.collections.options(collection)),
    idempotency: { key: `schedule#${collection.name}#${dueAt}`, request: '' },
  });
  // Counted from now: the runs that were missed while the service was down are made up by this one.
  const nextRunAt = nextRunOf(schedule, now);
  const updated = await context.collections.update(collection, (stored) =>
    stored.nextRunAt === dueAt ? { ...stored, nextRunAt } : stored,
  );
  return updated?.nextRunAt;
}

/** Options that an upgrade has outdated go through as they are: the run fails, and so is noticed. */
function withPresets(saved: JsonObject): JsonObject {
  try {
    return jobOptions(saved);
  } catch (error) {
    if (error instanceof InputError) return saved;
    throw error;
  }
}

async function removeCollection(context: Intake, collection: CollectionRecord): Promise<void> {
  const { tenant, name } = collection;
  const jobs = await context.jobs.idsIn(JOB_LISTS.collection(collection));
  await inParallel(jobs, 8, (id) => markDeleted(context, id, 'alone'));

  const others = (await context.collections.all(tenant)).filter((other) => other.name !== name);
  if (!others.some(({ decisionSet }) => decisionSet === name))
    await context.decisionSets.remove(tenant, name);
  await context.collections.remove(collection);
}
