import type { NotDuplicate } from '../../shared/decisions/duplicates.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { Duplicates } from '../../shared/results/duplicates.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { type Blocks, buildBlocks, forEachPair } from './blocking/blocks.ts';
import { countFrequencies } from './census/frequencies.ts';
import { groupIdentical } from './census/identical.ts';
import { takeCensus } from './census/take-census.ts';
import { searchByCriteria, searchByUid } from './criteria/search.ts';
import { probabilityOf, USUAL_AGREEMENT } from './matcher/model.ts';
import { estimatePrior } from './matcher/prior.ts';
import { resolve } from './matcher/resolve.ts';
import { type Knowledge, scalesOf } from './matcher/scales.ts';
import { type Candidate, LEAST_ODDS, weighPair } from './matcher/weigh-pair.ts';
import { explain } from './matcher/explain.ts';
import type { DedupeOptions } from './options.ts';
import { resultOf } from './result.ts';
import { enrol, type Enrolment, isSought } from './roster.ts';
import { genealogiesOf, type Trees } from './trees.ts';

/** All that weighing needs, which never sees the trees. */
export interface Plan extends Knowledge {
  readonly blocks: Blocks;
}

export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface ShardResult {
  readonly compared: number;
  readonly candidates: readonly Candidate[];
}

/** The whole search in one go, with the same result as in any number of shards. */
export function findDuplicates(
  trees: Trees,
  options: DedupeOptions,
  notDuplicates: readonly NotDuplicate[] = [],
): Duplicates {
  return searchIn(genealogiesOf(trees, options), options, notDuplicates);
}

/** For callers who go on to use the genealogies, which keep what has been read. */
export function searchIn(
  genealogies: readonly Genealogy[],
  options: DedupeOptions,
  notDuplicates: readonly NotDuplicate[],
): Duplicates {
  const enrolment = enrol(genealogies, notDuplicates);
  const { roster, trees } = enrolment;
  const { mode } = options.dedupe;
  if (mode === 'uid') return resultOf(roster, trees, searchByUid(enrolment));
  if (mode === 'criteria') return resultOf(roster, trees, searchByCriteria(enrolment, options));

  const plan = planSearch(enrolment, options);
  return collectShards(plan, [scoreShard(plan, { index: 0, count: 1 })], trees, options);
}

export function planSearch(enrolment: Enrolment, options: DedupeOptions): Plan {
  const census = takeCensus(enrolment, options);
  const groups = groupIdentical(census);
  const frequencies = countFrequencies(census, groups);
  return {
    census,
    frequencies,
    model: { prior: estimatePrior(census, groups, 1), agreement: USUAL_AGREEMENT },
    blocks: buildBlocks(census, frequencies),
  };
}

/** Weighs the pairs that fall to one shard: those of the people born in one stretch of time. */
export function scoreShard(plan: Plan, { index, count }: Shard): ShardResult {
  const { roster } = plan.census;
  const edge = (shard: number): number => Math.floor((shard * roster.size) / count);
  const scales = scalesOf(plan);
  const candidates: Candidate[] = [];
  let compared = 0;

  const least = leastOwnEvidence(plan.model.prior.overall);
  forEachPair(plan.blocks, [edge(index), edge(index + 1)], least, (a, b) => {
    if (!isSought(roster, a, b)) return;
    compared++;
    const odds = weighPair(scales, a, b, least);
    if (odds >= LEAST_ODDS) candidates.push({ a, b, odds });
  });
  return { compared, candidates };
}

/**
 * The bits that two records must give by themselves before their relatives are compared. The larger
 * the file, the more pairs look a little alike by chance, and the less is left to the relatives: a
 * pair that needs more from them is found from one of them instead.
 */
function leastOwnEvidence(prior: number): number {
  const needed = -prior;
  const fromRelatives = Math.max(5, 17 - needed / 2);
  return Math.max(4, needed - fromRelatives);
}

export function collectShards(
  plan: Plan,
  shards: readonly ShardResult[],
  trees: readonly Tree[],
  { dedupe: { minScore } }: DedupeOptions,
): Duplicates {
  const found = shards.flatMap((shard) => shard.candidates);
  const { scales, clustering, candidates } = resolve(scalesOf(plan), found);
  const matches = clustering
    .verdicts()
    .filter(({ score }) => score >= minScore)
    .map((verdict) => explain(scales, verdict))
    .filter(({ score }) => score >= minScore);
  const dismissed = candidates.filter(
    ({ a, b, odds }) => clustering.jury.isDismissed(a, b) && probabilityOf(odds) >= minScore,
  );

  return resultOf(plan.census.roster, trees, {
    mode: 'probabilistic',
    matches,
    clusters: clustering.clusters,
    discarded: [],
    compared: shards.reduce((sum, { compared }) => sum + compared, 0),
    splitBlocks: plan.blocks.split,
    dismissed: dismissed.length,
  });
}
