import { groupBy } from '../../shared/group-by.ts';
import { Genealogy } from '../../shared/people/genealogy.ts';
import type { Person } from '../../shared/people/person.ts';
import type { DuplicatePair, Duplicates } from '../../shared/results/duplicates.ts';
import { foldedWords } from '../../shared/text/fold.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { comparePeople } from './compare.ts';
import type { DedupeOptions } from './options.ts';

/** One tree to search, or two to compare. */
export type Trees = readonly [Tree] | readonly [Tree, Tree];

export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** In a large block, each person is compared with this many who were born next. */
const WINDOW = 50;

export function findDuplicates(trees: Trees, options: DedupeOptions): Duplicates {
  return collectPairs(scoreShard(trees, { index: 0, count: 1 }, options));
}

/** Scores the pairs of the blocks that fall to one shard. */
export function scoreShard(trees: Trees, shard: Shard, options: DedupeOptions): DuplicatePair[] {
  const people = trees.flatMap((tree, side) =>
    new Genealogy(tree, options.interpret).people.map((person) => ({ person, side })),
  );
  const blocks = groupBy(people, ({ person }) => blockingKey(person));
  blocks.delete(undefined);
  const priorBits = -Math.log2(people.length * 100);

  const pairs: DuplicatePair[] = [];
  for (const block of [...blocks.values()].filter((_, at) => at % shard.count === shard.index)) {
    block.sort((a, b) => birthYear(a.person) - birthYear(b.person));
    for (const [at, one] of block.entries()) {
      for (const other of block.slice(at + 1, at + 1 + WINDOW)) {
        if (trees.length === 2 && one.side === other.side) continue;
        const inOrder = (one.side - other.side || one.person.index - other.person.index) < 0;
        const [a, b] = inOrder ? [one.person, other.person] : [other.person, one.person];
        const evidence = comparePeople(a, b, options.interpret.approximateYears);
        const bits = evidence.reduce((sum, { weight }) => sum + weight, priorBits);
        const score = Number((1 / (1 + 2 ** -bits)).toFixed(4));
        if (score >= options.dedupe.minScore) pairs.push({ a: a.id, b: b.id, score, evidence });
      }
    }
  }
  return pairs;
}

export function collectPairs(pairs: readonly DuplicatePair[]): Duplicates {
  const byIds = (x: DuplicatePair, y: DuplicatePair): number =>
    `${x.a} ${x.b}` < `${y.a} ${y.b}` ? -1 : 1;
  return {
    schemaVersion: 1,
    pairs: pairs.toSorted((x, y) => y.score - x.score || byIds(x, y)),
    clusters: [],
    branches: [],
    families: [],
    discarded: [],
    search: {
      mode: 'probabilistic',
      files: [],
      compared: pairs.length,
      splitBlocks: 0,
      dismissed: 0,
    },
  };
}

function blockingKey({ name }: Person): string | undefined {
  const [given] = foldedWords(name?.given ?? '');
  const surname = foldedWords(name?.surname ?? '').join('');
  return given === undefined ? undefined : `${surname.slice(0, 4)} ${given.slice(0, 3)}`;
}

function birthYear(person: Person): number {
  const date = person.birthOrBaptism?.date;
  return date && 'at' in date ? date.at.year : 0;
}
