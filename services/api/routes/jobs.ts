import { ApiError, notFound } from '../../../shared/api/common.ts';
import { collectionOf, markDeleted, markEnded } from '../../../shared/lifecycle/transitions.ts';
import { JOB_LISTS } from '../../../shared/records/jobs.ts';
import { reachCollection, reachJob } from '../access.ts';
import type { Handlers } from '../context.ts';
import { detailsOf, pageOfJobs, summaryOf } from '../job-views.ts';

export const jobRoutes: Handlers<'listJobs' | 'getJob' | 'cancelJob' | 'deleteJob'> = {
  async listJobs({ query: { collection, ...paging } }, call) {
    const { caller } = call;
    if (collection !== undefined) {
      return pageOfJobs(
        call,
        JOB_LISTS.collection(await reachCollection(call, collection)),
        paging,
      );
    }
    if (caller.role === 'key') return pageOfJobs(call, JOB_LISTS.tenant(caller.tenant), paging);

    // The link's own job is older than its re-runs, so it closes the list.
    const page = await pageOfJobs(call, JOB_LISTS.linked(caller.jobId), paging);
    if (page.cursor !== undefined) return page;
    return { items: [...page.items, await summaryOf(call, await reachJob(call, caller.jobId))] };
  },

  async getJob({ params }, call) {
    return detailsOf(call, await reachJob(call, params.id));
  },

  async cancelJob({ params }, call) {
    const { id } = await reachJob(call, params.id);
    const job = await markEnded(call, id, { status: 'cancelled' });
    if (!job) throw notFound('job');
    if (job.ending?.status !== 'cancelled')
      throw new ApiError(409, 'job-ended', 'The job has already ended.');
    await call.reminders.send([{ about: 'job', id }]);
    return detailsOf(call, job);
  },

  async deleteJob({ params, query }, call) {
    const job = await reachJob(call, params.id);
    const collection = await collectionOf(call, job);
    if (collection?.currentVersion === job.id) {
      throw new ApiError(
        409,
        'current-version',
        "This is a collection's current version. Upload another, or delete the collection.",
      );
    }
    await markDeleted(call, job.id, query.reruns === 'keep' ? 'alone' : 'with-reruns');
  },
};
