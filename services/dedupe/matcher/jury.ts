import { type Clusters, spread } from '../clusters.ts';
import { dismissalTest, isSought, membersOf, pairKey, type PersonNumber } from '../roster.ts';
import type { Scales } from './scales.ts';
import type { Note } from './tally.ts';
import { parentsOf } from './vetoes.ts';
import { type Candidate, weighPair } from './weigh-pair.ts';

/** So many members of each of two clusters are compared before they are joined. */
const WITNESSES = 5;
/** Odds, in bits, that only a veto gives. */
const RULED_OUT = -100;
/** In the vote on a join, no pair counts for more than this either way. */
const STRONGEST_FOR = 8;
const STRONGEST_AGAINST = -14;
const FOR_LACK_OF_DATA = -2;
/** Two people of one file are much less often the same than two across files. */
const WITHIN_ONE_OF_TWO_FILES = -4;

type Members = readonly PersonNumber[];

/** Judges whether two clusters are one person, from pairs across them. */
export class Jury {
  readonly isDismissed: (a: PersonNumber, b: PersonNumber) => boolean;
  private readonly odds = new Map<number, number>();
  private readonly objections = new Map<number, number>();
  /** Pairs of clusters by their sizes then, since many links can run between the same two. */
  private readonly refusals = new Map<number, number>();

  constructor(
    private readonly scales: Scales,
    private readonly clusters: Clusters,
    candidates: readonly Candidate[],
  ) {
    const { roster } = scales.census;
    this.isDismissed = dismissalTest(roster);
    for (const { a, b, odds } of candidates) this.odds.set(pairKey(roster, a, b), odds);
  }

  /** The odds that the clusters at the ends of a link are one, if they are more than even. */
  approve(link: Candidate): number | undefined {
    const { groups } = this.clusters;
    const left = this.clusters.membersWith(link.a);
    const right = this.clusters.membersWith(link.b);
    const key = pairKey(this.scales.census.roster, groups[link.a]!, groups[link.b]!);
    const size = left.length + right.length;
    if (this.refusals.get(key) === size) return undefined;

    const odds = this.areKeptApart(left, right) ? -Infinity : this.vote(link, left, right);
    if (odds > 0) return odds;
    this.refusals.set(key, size);
    return undefined;
  }

  oddsOf(a: PersonNumber, b: PersonNumber): number {
    const key = pairKey(this.scales.census.roster, a, b);
    let odds = this.odds.get(key);
    if (odds === undefined) {
      this.odds.set(key, (odds = weighPair(this.scales, Math.min(a, b), Math.max(a, b))));
    }
    return odds;
  }

  /** What must hold for every member, and not only for the witnesses. */
  private areKeptApart(left: Members, right: Members): boolean {
    const { census } = this.scales;
    const { roster } = census;
    const hasDismissals = roster.dismissals.length > 0;
    if (hasDismissals && left.some((a) => right.some((b) => this.isDismissed(a, b)))) return true;

    const [few, many] = left.length <= right.length ? [left, right] : [right, left];
    if (many.length <= WITNESSES) return false;
    const { groups } = this.clusters;
    const isAmongMany = (person: PersonNumber): boolean => groups[person] === groups[many[0]!];
    return few.some(
      (person) =>
        parentsOf(census, person).some(isAmongMany) ||
        roster.lists
          .items(roster.partnerIn[person]!)
          .some((household) => membersOf(roster, household).some(isAmongMany)),
    );
  }

  private vote(link: Candidate, left: Members, right: Members): number {
    const { roster } = this.scales.census;
    let votes = 0;
    let voters = 0;
    for (const a of spread(left, WITNESSES)) {
      for (const b of spread(right, WITNESSES)) {
        const odds = this.oddsOf(a, b);
        if (odds < RULED_OUT) return -Infinity;
        if (!isSought(roster, a, b) && odds + WITHIN_ONE_OF_TWO_FILES < 0) return -Infinity;
        voters++;
        votes += odds < 0 ? this.objection(a, b, odds) : Math.min(STRONGEST_FOR, odds);
      }
    }
    // A vote without doubters leaves the link as strong as it was.
    return voters === 1 || votes / voters > STRONGEST_FOR - 2 ? link.odds : votes / voters;
  }

  /** Low odds object to a join as far as they come from conflicts, and little for lack of data. */
  private objection(a: PersonNumber, b: PersonNumber, odds: number): number {
    const key = pairKey(this.scales.census.roster, a, b);
    let objection = this.objections.get(key);
    if (objection === undefined) {
      const notes: Note[] = [];
      weighPair(this.scales, Math.min(a, b), Math.max(a, b), -Infinity, notes);
      const conflicts = notes.reduce((sum, { bits }) => sum + Math.min(0, bits), 0);
      objection = Math.max(STRONGEST_AGAINST, odds, 2 * conflicts + FOR_LACK_OF_DATA);
      this.objections.set(key, objection);
    }
    return objection;
  }
}
