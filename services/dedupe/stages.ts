import { z } from 'zod';
import { DuplicateDecisions } from '../../shared/decisions/duplicates.ts';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import { type Job, JobEvent } from '../../shared/jobs/job.ts';
import { type ArtifactPath, PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import { DedupeOptions } from './options.ts';
import { decodePlan, encodePlan } from './plan-artifact.ts';
import { collectShards, enrolTrees, planSearch, scoreShard, type Trees } from './search.ts';

const PEOPLE_PER_SHARD = 50_000;
/** As many as the state machine runs at once. */
const MAX_SHARDS = 16;

const Shard = z.object({ index: z.int(), count: z.int() });
const ScoreEvent = JobEvent.extend({ shard: Shard });
const CollectEvent = JobEvent.extend({ plan: z.object({ shards: z.array(Shard) }) });

const ShardResult = z.object({
  compared: z.int(),
  candidates: z.array(z.object({ a: z.int(), b: z.int(), odds: z.number() })),
});

const PLAN = 'work/duplicates/plan.bin';
const shardPath = (index: number): ArtifactPath => `work/duplicates/${index}.json`;

export const planDuplicates = defineStage(
  'planDuplicates',
  JobEvent,
  async ({ job }, { artifacts }) => {
    const options = await artifacts.readOptions(DedupeOptions);
    const { notDuplicates } = await artifacts.readDecisions(DuplicateDecisions);
    const enrolment = enrolTrees(await readTrees(job, artifacts), options, notDuplicates);
    await artifacts.write(PLAN, encodePlan(planSearch(enrolment, options)));

    const count = Math.min(MAX_SHARDS, Math.ceil(enrolment.people.length / PEOPLE_PER_SHARD));
    return { shards: Array.from({ length: count }, (_, index) => ({ index, count })) };
  },
);

export const scoreDuplicates = defineStage(
  'scoreDuplicates',
  ScoreEvent,
  async ({ shard }, { artifacts }) => {
    const plan = decodePlan(await artifacts.read(PLAN));
    await artifacts.writeJson(shardPath(shard.index), scoreShard(plan, shard));
  },
);

export const collectDuplicates = defineStage(
  'collectDuplicates',
  CollectEvent,
  async ({ plan: { shards } }, { artifacts }) => {
    const options = await artifacts.readOptions(DedupeOptions);
    const plan = decodePlan(await artifacts.read(PLAN));
    const results = await Promise.all(
      shards.map(({ index }) => artifacts.readJson(shardPath(index), ShardResult)),
    );
    await artifacts.writeJson(PATHS.duplicates, collectShards(plan, results, options));
  },
);

async function readTrees(job: Job, artifacts: JobArtifacts): Promise<Trees> {
  const tree = await artifacts.readTree(PATHS.tree);
  return job.secondFileName === undefined
    ? [tree]
    : [tree, await artifacts.readTree(PATHS.secondTree)];
}
