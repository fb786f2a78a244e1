import { jobOptions } from '../../../pipeline/service-options.ts';
import type { CollectionDetails } from '../../../shared/api/collections.ts';
import { ApiError, notFound } from '../../../shared/api/common.ts';
import { openCollection } from '../../../shared/lifecycle/open-collection.ts';
import { runCollection } from '../../../shared/lifecycle/run-collection.ts';
import { checkSchedule, nextRunOf } from '../../../shared/lifecycle/schedule.ts';
import { nextCheck } from '../../../shared/lifecycle/times.ts';
import type { CollectionRecord } from '../../../shared/records/collections.ts';
import { JOB_LISTS } from '../../../shared/records/jobs.ts';
import { reachCollection } from '../access.ts';
import type { Call, Handlers } from '../context.ts';
import { pageOfJobs } from '../job-views.ts';

type Names =
  | 'listCollections'
  | 'saveCollection'
  | 'getCollection'
  | 'deleteCollection'
  | 'listVersions'
  | 'runCollection';

export const collectionRoutes: Handlers<Names> = {
  async listCollections({ query }, { collections, caller }) {
    const { items, cursor } = await collections.page(caller.tenant, query);
    return { items: items.filter(({ deleting }) => !deleting), cursor };
  },

  async saveCollection({ params, body: { options, schedule, ...plain } }, call) {
    const now = call.now();
    if (options) jobOptions(options);
    if (schedule) checkSchedule(schedule, now);

    const name = { tenant: call.caller.tenant, name: params.name };
    await openCollection(call, name, options ?? {});
    if (options) await call.collections.saveOptions(name, options);

    const nextRunAt = schedule ? nextRunOf(schedule, now) : undefined;
    if (nextRunAt !== undefined)
      await call.agenda.add({ about: 'collection', ...name, dueAt: nextRunAt });
    const timing = schedule === undefined ? {} : { schedule: schedule ?? undefined, nextRunAt };
    const saved = await call.collections.update(name, (stored) => ({
      ...stored,
      ...plain,
      ...timing,
    }));
    if (!saved) throw notFound('collection');
    await call.decisionSets.ensure(saved.tenant, saved.decisionSet, now);
    return detailsOf(call, saved);
  },

  async getCollection({ params }, call) {
    return detailsOf(call, await reachCollection(call, params.name));
  },

  async deleteCollection({ params }, call) {
    const { tenant, name } = await reachCollection(call, params.name);
    const reminder = { about: 'collection', tenant, name } as const;
    await call.agenda.add({ ...reminder, dueAt: nextCheck(call.now()) });
    await call.collections.update(reminder, (stored) => ({ ...stored, deleting: true }));
    await call.reminders.send([reminder]);
  },

  async listVersions({ params, query }, call) {
    return pageOfJobs(call, JOB_LISTS.versions(await reachCollection(call, params.name)), query);
  },

  async runCollection({ params, body }, call) {
    const collection = await reachCollection(call, params.name);
    const job = await runCollection(call, collection, {
      trigger: 'rerun',
      options: jobOptions(await call.collections.options(collection)),
      today: body.today,
      idempotency: call.idempotency,
    });
    if (!job)
      throw new ApiError(409, 'no-version', 'No upload to this collection has succeeded yet.');
    return { id: job.id };
  },
};

async function detailsOf(
  { collections }: Call,
  collection: CollectionRecord,
): Promise<CollectionDetails> {
  return { ...collection, options: await collections.options(collection) };
}
