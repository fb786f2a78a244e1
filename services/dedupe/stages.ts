import { z } from 'zod';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import { type Job, JobEvent } from '../../shared/jobs/job.ts';
import { type ArtifactPath, PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import { DuplicatePair } from '../../shared/results/duplicates.ts';
import { DedupeOptions } from './options.ts';
import { collectPairs, scoreShard, type Trees } from './search.ts';

const PEOPLE_PER_SHARD = 50_000;

const Shard = z.object({ index: z.int(), count: z.int() });
const ScoreEvent = JobEvent.extend({ shard: Shard });
const CollectEvent = JobEvent.extend({ plan: z.object({ shards: z.array(Shard) }) });

const shardPath = (index: number): ArtifactPath => `work/duplicates/${index}.json`;

export const planDuplicates = defineStage(
  'planDuplicates',
  JobEvent,
  async ({ job }, { artifacts }) => {
    const trees = await readTrees(job, artifacts);
    const people = trees.reduce((sum, tree) => sum + tree.records('INDI').length, 0);
    const count = Math.ceil(people / PEOPLE_PER_SHARD);
    return { shards: Array.from({ length: count }, (_, index) => ({ index, count })) };
  },
);

export const scoreDuplicates = defineStage(
  'scoreDuplicates',
  ScoreEvent,
  async ({ job, shard }, { artifacts }) => {
    const options = await artifacts.readOptions(DedupeOptions);
    const pairs = scoreShard(await readTrees(job, artifacts), shard, options);
    await artifacts.writeJson(shardPath(shard.index), pairs);
  },
);

export const collectDuplicates = defineStage(
  'collectDuplicates',
  CollectEvent,
  async ({ plan }, { artifacts }) => {
    const shards = await Promise.all(
      plan.shards.map(({ index }) => artifacts.readJson(shardPath(index), z.array(DuplicatePair))),
    );
    await artifacts.writeJson(PATHS.duplicates, collectPairs(shards.flat()));
  },
);

async function readTrees(job: Job, artifacts: JobArtifacts): Promise<Trees> {
  const tree = await artifacts.readTree(PATHS.tree);
  return job.secondFileName === undefined
    ? [tree]
    : [tree, await artifacts.readTree(PATHS.secondTree)];
}
