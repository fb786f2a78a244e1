import { Clusters, LARGEST_LISTED_CLUSTER } from '../clusters.ts';
import { isSought, type PersonNumber } from '../roster.ts';
import { Jury } from './jury.ts';
import { probabilityOf } from './model.ts';
import type { Scales } from './scales.ts';
import type { Candidate } from './weigh-pair.ts';

/** A pair with its final probability. */
export interface Verdict {
  readonly a: PersonNumber;
  readonly b: PersonNumber;
  readonly score: number;
  /** Why the score is not simply that of the pair's own evidence. */
  readonly adjusted?: 'through-others' | 'rivals';
}

/** A pair that only others connect is never near certain. */
const BEST_THROUGH_OTHERS = 0.94;

/** Joins the likeliest pairs first, and only where the two clusters agree as wholes. */
export class Clustering {
  readonly clusters: Clusters;
  readonly jury: Jury;
  /** Each with the odds that its two clusters are one. */
  private readonly joins: Candidate[] = [];

  constructor(
    private readonly scales: Scales,
    private readonly candidates: readonly Candidate[],
  ) {
    this.clusters = new Clusters(scales.census.roster.size);
    this.jury = new Jury(scales, this.clusters, candidates);

    const likely = candidates.filter(({ odds }) => odds > 0);
    for (const link of likely.sort((x, y) => y.odds - x.odds || x.a - y.a || x.b - y.b)) {
      const odds = this.clusters.together(link) ? undefined : this.jury.approve(link);
      if (odds === undefined) continue;
      this.clusters.join(link);
      this.joins.push({ ...link, odds });
    }
  }

  /** The pairs within clusters, and the candidates that stayed apart. */
  verdicts(): Verdict[] {
    const { roster } = this.scales.census;
    const { best, rivalry } = this.competition();
    const verdicts: Verdict[] = [];

    const replay = new Clusters(roster.size);
    for (const link of this.joins) {
      const isListed = this.clusters.membersWith(link.a).length <= LARGEST_LISTED_CLUSTER;
      const throughLink = Math.min(BEST_THROUGH_OTHERS, probabilityOf(link.odds));
      for (const x of isListed ? replay.membersWith(link.a) : [link.a]) {
        for (const y of isListed ? replay.membersWith(link.b) : [link.b]) {
          if (!isSought(roster, x, y)) continue;
          const [a, b] = [Math.min(x, y), Math.max(x, y)];
          const own = this.jury.oddsOf(a, b);
          const direct = probabilityOf(Math.min(own, link.odds));
          const unrivalled = 1 / (1 + rivalry[a]! + rivalry[b]!);
          const adjusted =
            direct < throughLink
              ? 'through-others'
              : direct * unrivalled < probabilityOf(own) - 0.03
                ? 'rivals'
                : undefined;
          verdicts.push({ a, b, score: Math.max(direct, throughLink) * unrivalled, adjusted });
        }
      }
      replay.join(link);
    }

    for (const { a, b, odds } of this.candidates) {
      if (this.clusters.together({ a, b }) || this.jury.isDismissed(a, b)) continue;
      const rivals = 2 ** (best[a]! - odds) + 2 ** (best[b]! - odds);
      const score = 1 / (1 + 2 ** -odds + rivals);
      verdicts.push({ a, b, score, adjusted: rivals > 0.03 ? 'rivals' : undefined });
    }
    return verdicts;
  }

  /**
   * A record is one person at most. For each: its best odds within its cluster, and how likely
   * other clusters are in comparison, unless the record there has a much better match of its own.
   */
  private competition(): { best: Float64Array; rivalry: Float64Array } {
    const { groups } = this.clusters;
    const best = new Float64Array(groups.length).fill(-Infinity);
    for (const { a, b, odds } of this.candidates) {
      if (groups[a] !== groups[b]) continue;
      best[a] = Math.max(best[a]!, odds);
      best[b] = Math.max(best[b]!, odds);
    }

    const rivalry = new Float64Array(groups.length);
    const challenge = (person: PersonNumber, rival: PersonNumber, odds: number): void => {
      const isFree = 1 / (1 + 2 ** (best[rival]! - odds));
      rivalry[person] = Math.max(rivalry[person]!, isFree * 2 ** (odds - best[person]!));
    };
    for (const { a, b, odds } of this.candidates) {
      if (groups[a] === groups[b] || this.jury.isDismissed(a, b)) continue;
      challenge(a, b, odds);
      challenge(b, a, odds);
    }
    return { best, rivalry };
  }
}
