import { groupBy } from '../../shared/group-by.ts';
import type { DuplicatePair } from '../../shared/results/duplicates.ts';

export interface Truth {
  /** The true pairs, as `keyOf` gives them. */
  readonly pairs: ReadonlySet<string>;
  /** Whether a pair counts. Real trees hold real duplicates, whose truth nobody knows. */
  readonly isJudged: (a: string, b: string) => boolean;
}

export interface Accuracy {
  readonly precision: number;
  readonly recall: number;
  readonly f1: number;
  /** Among pairs that score 0.95 or more. */
  readonly nearCertainPrecision: number;
}

export const keyOf = (a: string, b: string): string => (a < b ? `${a} ${b}` : `${b} ${a}`);

/** Copies planted in a real tree: pairs of two originals are left out. */
export function plantedTruth(
  copies: readonly (readonly [original: string, copy: string])[],
): Truth {
  const planted = new Set(copies.map(([, copy]) => copy));
  return {
    pairs: new Set(copies.map(([original, copy]) => keyOf(original, copy))),
    isJudged: (a, b) => planted.has(a) || planted.has(b),
  };
}

/** Every record is labelled with its person. */
export function completeTruth(labels: readonly (readonly [id: string, person: string])[]): Truth {
  const pairs = [...groupBy(labels, ([, person]) => person).values()].flatMap((records) =>
    records.flatMap(([a], at) => records.slice(at + 1).map(([b]) => keyOf(a, b))),
  );
  return { pairs: new Set(pairs), isJudged: () => true };
}

/** Pairs that score 0.5 or more are reported, and those from 0.95 are called near certain. */
export type Tally = Record<
  'true' | 'reported' | 'right' | 'nearCertain' | 'nearCertainRight',
  number
>;

export function tallyOf(found: readonly DuplicatePair[], truth: Truth): Tally {
  const judged = found.filter(({ a, b, score }) => score >= 0.5 && truth.isJudged(a, b));
  const nearCertain = judged.filter(({ score }) => score >= 0.95);
  const right = (pairs: DuplicatePair[]): number =>
    pairs.filter(({ a, b }) => truth.pairs.has(keyOf(a, b))).length;
  return {
    true: truth.pairs.size,
    reported: judged.length,
    right: right(judged),
    nearCertain: nearCertain.length,
    nearCertainRight: right(nearCertain),
  };
}

/** Over the pairs of all the tallies together. */
export function accuracyOf(tallies: readonly Tally[]): Accuracy {
  const sum = (key: keyof Tally): number => tallies.reduce((total, tally) => total + tally[key], 0);
  return {
    precision: sum('right') / sum('reported'),
    recall: sum('right') / sum('true'),
    f1: (2 * sum('right')) / (sum('reported') + sum('true')),
    nearCertainPrecision: sum('nearCertainRight') / sum('nearCertain'),
  };
}
