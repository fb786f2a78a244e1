import { addToGroup, groupBy } from '../../shared/group-by.ts';
import type {
  Duplicates,
  Evidence,
  IdPair,
  SearchSummary,
} from '../../shared/results/duplicates.ts';
import { Clusters, type Link } from './clusters.ts';
import { inSameFile, NOBODY, type PersonNumber, type Roster } from './roster.ts';

export interface Match extends Link {
  readonly score: number;
  readonly evidence: Evidence[];
}

/** What a search in any mode ends with. */
export interface Outcome extends Omit<SearchSummary, 'files'> {
  readonly matches: readonly Match[];
  readonly clusters: Clusters;
  readonly discarded: readonly Link[];
}

/** Names the matches by id, and adds what follows from them: branches and duplicate families. */
export function resultOf(roster: Roster, outcome: Outcome): Duplicates {
  const { ids, secondFrom, files } = roster;
  const { mode, compared, splitBlocks, dismissed, clusters } = outcome;
  const named = ({ a, b }: Link): IdPair => ({ a: ids[a]!, b: ids[b]! });
  const idsOf = (people: PersonNumber[]): string[] => people.map((person) => ids[person]!);

  const matches = outcome.matches.toSorted((x, y) => y.score - x.score || x.a - y.a || x.b - y.b);
  const joined = matches.filter((match) => clusters.together(match));
  const listed = new Clusters(ids.length);
  for (const match of joined) listed.join(match);

  return {
    schemaVersion: 1,
    pairs: matches.map((match) => ({
      ...named(match),
      score: match.score,
      evidence: match.evidence,
    })),
    clusters: listed.list().map((people) =>
      secondFrom === undefined
        ? { ids: idsOf(people) }
        : {
            ids: idsOf(people.filter((person) => person < secondFrom)),
            secondIds: idsOf(people.filter((person) => person >= secondFrom)),
          },
    ),
    branches: branchesOf(roster, listed, joined).map((links) => ({ pairs: links.map(named) })),
    families: duplicateFamilies(roster, listed),
    discarded: outcome.discarded.map(named),
    search: { mode, files, compared, splitBlocks, dismissed },
  };
}

/** Groups the pairs whose people are in one family, on either side. */
function branchesOf(roster: Roster, clusters: Clusters, links: readonly Link[]): Link[][] {
  // Two clusters are of one branch if they meet in two families: the original and its copy.
  const branches = new Clusters(roster.ids.length);
  const met = new Set<string>();
  for (const { husband, wife, children } of roster.households) {
    const groups = [husband, wife, ...children]
      .filter((member) => member !== NOBODY && clusters.membersWith(member).length > 1)
      .slice(0, MAX_MEMBERS)
      .map((member) => clusters.groups[member]!);
    for (const a of new Set(groups)) {
      for (const b of new Set(groups)) {
        if (a >= b) continue;
        if (met.has(`${a} ${b}`)) branches.join({ a, b });
        else met.add(`${a} ${b}`);
      }
    }
  }

  const inBranches = links.filter(({ a }) => branches.membersWith(clusters.groups[a]!).length > 1);
  return [...groupBy(inBranches, ({ a }) => branches.groups[clusters.groups[a]!]).values()].sort(
    (x, y) => y.length - x.length,
  );
}

/** More members than any real family has. */
const MAX_MEMBERS = 60;

/** Each further record of a couple, with the first. */
function duplicateFamilies(roster: Roster, { groups }: Clusters): IdPair[] {
  const byCouple = new Map<string, Roster['households'][number][]>();
  for (const household of roster.households) {
    const { husband, wife } = household;
    if (husband === NOBODY || wife === NOBODY) continue;
    addToGroup(byCouple, [groups[husband]!, groups[wife]!].sort().join(' '), household);
  }
  return [...byCouple.values()].flatMap(([first, ...others]) =>
    others
      .filter(
        ({ wife }) => roster.secondFrom === undefined || !inSameFile(roster, first!.wife, wife),
      )
      .map(({ id }) => ({ a: first!.id, b: id })),
  );
}
