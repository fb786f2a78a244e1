import { z } from 'zod';
import { InputError } from '../../shared/errors.ts';
import type { JobArtifacts } from '../../shared/jobs/job-artifacts.ts';
import { Job } from '../../shared/jobs/job.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { defineStage } from '../../shared/jobs/stage.ts';
import { CommonOptions } from '../../shared/options/common.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import { Duplicates } from '../../shared/results/duplicates.ts';
import { Findings } from '../../shared/results/findings.ts';
import { decodeTree } from '../../shared/tree/artifact.ts';
import { compareRuns, type Run } from './compare-runs.ts';

const CompareEvent = z.object({ job: Job.required({ baseline: true }) });

// Only what is compared, so that the results of an older gedflow still serve as a baseline.
const Pairs = Duplicates.pick({ pairs: true });
const ProtectedPeople = z.object({ people: z.array(z.object({ id: z.string() })) });

export const compare = defineStage('compare', CompareEvent, async ({ job }, { artifacts }) => {
  const options = await artifacts.readOptions(CommonOptions);
  // The earlier run may be gone, or in a format from before an upgrade. This one must succeed all
  // the same, or it would never take that run's place.
  const earlier = await readRun(artifacts.ofEarlierJob(job.baseline), options).catch(
    (error: unknown) => {
      if (!(error instanceof InputError || error instanceof z.ZodError)) throw error;
      return undefined;
    },
  );
  if (earlier === undefined) return;

  const later = await readRun(artifacts, options);
  if (later === undefined) throw new Error('The results to compare are missing.');
  const changes = compareRuns(earlier, later);
  await artifacts.writeJson(PATHS.changes, {
    schemaVersion: 1,
    baseline: job.baseline,
    ...changes,
  });
});

async function readRun(artifacts: JobArtifacts, options: CommonOptions): Promise<Run | undefined> {
  const [findings, duplicates, protection, tree, secondTree, mergedTree] = await Promise.all([
    artifacts.readJsonIfPresent(PATHS.findings, Findings.pick({ findings: true, rules: true })),
    artifacts.readJsonIfPresent(PATHS.duplicates, Pairs),
    artifacts.readJsonIfPresent(PATHS.protection, ProtectedPeople),
    artifacts.readIfPresent(PATHS.tree),
    artifacts.readIfPresent(PATHS.secondTree),
    artifacts.readIfPresent(PATHS.mergedTree),
  ]);
  if (!findings || !duplicates || !protection || !tree) return undefined;

  const people = (bytes: Uint8Array): Genealogy =>
    new Genealogy(decodeTree(bytes), options.interpret);
  const first = people(tree);
  return {
    ...findings,
    pairs: duplicates.pairs,
    protectedIds: protection.people.map(({ id }) => id),
    first,
    merged: mergedTree ? people(mergedTree) : first,
    second: secondTree && people(secondTree),
  };
}
