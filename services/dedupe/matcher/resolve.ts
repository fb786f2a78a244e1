import { type Clusters, spread } from '../clusters.ts';
import { isSought, pairKey } from '../roster.ts';
import { Clustering } from './clustering.ts';
import { weighRecords } from './compare-people.ts';
import { countFrequencies } from '../census/frequencies.ts';
import { learnAgreement, type Model } from './model.ts';
import { estimatePrior } from './prior.ts';
import { forEachPairOfRelatives } from './relatives.ts';
import { type Scales, scalesOf } from './scales.ts';
import { type Note, Tally } from './tally.ts';
import { type Candidate, LEAST_ODDS, weighPair } from './weigh-pair.ts';

/** How often the model is estimated from the matches, and the pairs are weighed again. */
const ROUNDS = 2;
/** The relatives of a match are compared unless their own records speak this much against them. */
const LEAST_FOR_RELATIVES = -3;
/** In a long line of look-alikes, every generation would otherwise be paired with every other. */
const MOST_PAIRS_THROUGH_RELATIVES = 32;
/** Frequencies are counted again once the matches leave fewer people than this share. */
const STILL_VALID = 0.93;
const PAIRS_TO_LEARN_FROM = 4000;
/** A larger cluster is a fault of one import, and says nothing about the rest of the file. */
const LARGEST_TYPICAL_CLUSTER = 20;

export interface Resolution {
  readonly scales: Scales;
  readonly clustering: Clustering;
  readonly candidates: readonly Candidate[];
}

/** Turns the pairs that blocking found into clusters, learning the file's own habits on the way. */
export function resolve(first: Scales, found: readonly Candidate[]): Resolution {
  const { census } = first;
  let scales = first;
  let candidates = found.toSorted((x, y) => x.a - y.a || x.b - y.b);
  let clustering = new Clustering(scales, candidates);

  for (let round = 1; round <= ROUNDS; round++) {
    const { groups } = clustering.clusters;
    const isStale = groupCount(groups) < STILL_VALID * groupCount(scales.frequencies.groups);
    const frequencies = isStale ? countFrequencies(census, groups) : scales.frequencies;
    scales = scalesOf({ census, frequencies, model: estimateModel(scales, clustering.clusters) });
    candidates = candidates
      .map(({ a, b }) => ({ a, b, odds: weighPair(scales, a, b) }))
      .filter(({ odds }) => odds >= LEAST_ODDS);
    if (round === 1) addRelatives(scales, candidates);
    clustering = new Clustering(scales, candidates);
  }
  return { scales, clustering, candidates };
}

function groupCount(groups: Int32Array): number {
  return groups.reduce((count, group, person) => count + Number(group === person), 0);
}

/** Compares the relatives of each match, and theirs in turn, whatever blocks they were in. */
function addRelatives(scales: Scales, candidates: Candidate[]): void {
  const { roster } = scales.census;
  const seen = new Set(candidates.map(({ a, b }) => pairKey(roster, a, b)));
  const added = new Int32Array(roster.size);

  // The loop also reaches the candidates that it adds.
  for (const match of candidates) {
    if (match.odds < 0) continue;
    forEachPairOfRelatives(roster, [match.a, match.b], (x, y) => {
      const key = pairKey(roster, x, y);
      if (!isSought(roster, x, y) || seen.has(key)) return;
      if (Math.max(added[x]!, added[y]!) >= MOST_PAIRS_THROUGH_RELATIVES) return;
      seen.add(key);
      const [a, b] = [Math.min(x, y), Math.max(x, y)];
      const odds = weighPair(scales, a, b, LEAST_FOR_RELATIVES);
      if (odds < LEAST_ODDS) return;
      candidates.push({ a, b, odds });
      added[a]!++;
      added[b]!++;
    });
  }
}

function estimateModel(scales: Scales, clusters: Clusters): Model {
  const { roster } = scales.census;
  const pairs = clusters.list().flatMap((cluster) => {
    const members = spread(cluster, LARGEST_TYPICAL_CLUSTER);
    return members.flatMap((a) =>
      members.filter((b) => a < b && isSought(roster, a, b)).map((b) => ({ a, b })),
    );
  });

  const notes: Note[] = [];
  for (const { a, b } of spread(pairs, PAIRS_TO_LEARN_FROM)) {
    weighRecords(scales, a, b, 'pair', new Tally(notes));
  }
  return {
    prior: estimatePrior(scales.census, clusters.groups, LARGEST_TYPICAL_CLUSTER, pairs),
    agreement: learnAgreement(notes),
  };
}
