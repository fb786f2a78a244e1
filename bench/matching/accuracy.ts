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

export function accuracyOf(found: readonly DuplicatePair[], truth: Truth): Accuracy {
  const judged = found.filter(({ a, b, score }) => score >= 0.5 && truth.isJudged(a, b));
  const nearCertain = judged.filter(({ score }) => score >= 0.95);
  const right = (pairs: DuplicatePair[]): number =>
    pairs.filter(({ a, b }) => truth.pairs.has(keyOf(a, b))).length;
  return {
    precision: right(judged) / judged.length,
    recall: right(judged) / truth.pairs.size,
    f1: (2 * right(judged)) / (judged.length + truth.pairs.size),
    nearCertainPrecision: right(nearCertain) / nearCertain.length,
  };
}
