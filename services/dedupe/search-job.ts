import { Readable } from 'node:stream';
import { z } from 'zod';
import { DuplicateDecisions } from '../../shared/decisions/duplicates.ts';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import type { Job } from '../../shared/jobs/job.ts';
import { type ArtifactPath, PATHS } from '../../shared/jobs/paths.ts';
import type { Duplicates } from '../../shared/results/duplicates.ts';
import { LISTING_FORMATS } from './listing/formats.ts';
import { DedupeOptions } from './options.ts';
import { decodePlan, encodePlan } from './plan-artifact.ts';
import { enrol } from './roster.ts';
import { collectShards, planSearch, scoreShard, searchIn, type Shard } from './search.ts';
import { genealogiesOf, readTrees, type Trees } from './trees.ts';

const ShardResult = z.object({
  compared: z.int(),
  candidates: z.array(z.object({ a: z.int(), b: z.int(), odds: z.number() })),
});

const PLAN = 'work/duplicates/plan.bin';
const shardPath = ({ index }: Shard): ArtifactPath => `work/duplicates/${index}.json`;

/** Says whether there is a plan. Only the probabilistic search can be shared out. */
export async function storePlan(job: Job, artifacts: JobArtifacts): Promise<boolean> {
  const options = await artifacts.readOptions(DedupeOptions);
  if (options.dedupe.mode !== 'probabilistic') return false;

  const { notDuplicates } = await artifacts.readDecisions(DuplicateDecisions);
  const genealogies = genealogiesOf(await readTrees(job, artifacts), options);
  const plan = planSearch(enrol(genealogies, notDuplicates), options);
  await artifacts.write(PLAN, Readable.from(encodePlan(plan)));
  return true;
}

export async function storeScores(shard: Shard, artifacts: JobArtifacts): Promise<void> {
  const plan = decodePlan(await artifacts.read(PLAN));
  await artifacts.writeJson(shardPath(shard), scoreShard(plan, shard));
}

/** Collects the shards or, without any, searches by itself. */
export async function storeResult(
  job: Job,
  shards: readonly Shard[],
  artifacts: JobArtifacts,
): Promise<void> {
  const options = await artifacts.readOptions(DedupeOptions);
  const { notDuplicates } = await artifacts.readDecisions(DuplicateDecisions);
  const trees = await readTrees(job, artifacts);
  const genealogies = genealogiesOf(trees, options);
  const found =
    shards.length === 0
      ? searchIn(genealogies, options, notDuplicates)
      : await collectStored(shards, trees, options, artifacts);
  await artifacts.writeJson(PATHS.duplicates, found);

  const listing = {
    found,
    genealogies,
    options: options.dedupe,
    fileNames: [job.fileName, job.secondFileName ?? job.fileName] as const,
    today: job.today,
    notDuplicates: notDuplicates.length,
    decisionSet: job.decisionSet,
  };
  for (const format of options.dedupe.listing.formats) {
    await artifacts.write(`private/duplicates.${format}`, LISTING_FORMATS[format](listing));
  }
}

async function collectStored(
  shards: readonly Shard[],
  trees: Trees,
  options: DedupeOptions,
  artifacts: JobArtifacts,
): Promise<Duplicates> {
  const results = await Promise.all(
    shards.map((shard) => artifacts.readJson(shardPath(shard), ShardResult)),
  );
  return collectShards(decodePlan(await artifacts.read(PLAN)), results, trees, options);
}
