import { z } from 'zod';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import { type Job, JobEvent } from '../../shared/jobs/job.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import { Overview } from '../../shared/results/summary.ts';

/** With fewer, passing a plan between functions takes longer than the scoring that they share. */
const PEOPLE_PER_SHARD = 200_000;
/** As many as the state machine runs at once. */
const MAX_SHARDS = 16;

const Shard = z.object({ index: z.int(), count: z.int() });
const ScoreEvent = JobEvent.extend({ shard: Shard });
const CollectEvent = JobEvent.extend({ plan: z.object({ shards: z.array(Shard) }) });

/** Gives no shards where the search is too little work to share out. Collecting then does it all. */
export const planDuplicates = defineStage(
  'planDuplicates',
  JobEvent,
  async ({ job }, { artifacts }) => {
    const people = await countPeople(job, artifacts);
    if (people <= PEOPLE_PER_SHARD) return { shards: [] };
    const isPlanned = await (await import('./search-job.ts')).storePlan(job, artifacts);
    if (!isPlanned) return { shards: [] };

    const count = Math.min(MAX_SHARDS, Math.ceil(people / PEOPLE_PER_SHARD));
    return { shards: Array.from({ length: count }, (_, index) => ({ index, count })) };
  },
);

export const scoreDuplicates = defineStage(
  'scoreDuplicates',
  ScoreEvent,
  async ({ shard }, { artifacts }) =>
    (await import('./search-job.ts')).storeScores(shard, artifacts),
);

export const collectDuplicates = defineStage(
  'collectDuplicates',
  CollectEvent,
  async ({ job, plan }, { artifacts }) =>
    (await import('./search-job.ts')).storeResult(job, plan.shards, artifacts),
);

export const mergeDuplicates = defineStage(
  'mergeDuplicates',
  JobEvent,
  async ({ job }, { artifacts }) =>
    (await import('./merge-request.ts')).mergeIfAsked(job, artifacts),
);

async function countPeople(job: Job, artifacts: JobArtifacts): Promise<number> {
  const { counts } = await artifacts.readJson(PATHS.overview, Overview);
  if (job.secondFileName === undefined) return counts.individuals;
  return counts.individuals + (await artifacts.readTree(PATHS.secondTree)).countTagged('INDI');
}
