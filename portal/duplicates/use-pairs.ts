import { useMemo } from 'preact/hooks';
import type { JsonObject } from '../../shared/api/common.ts';
import type { DuplicatePair, Duplicates } from '../../shared/results/duplicates.ts';
import { language } from '../app/appearance.ts';
import { type Async, useAsync } from '../app/use-async.ts';
import { useJob } from '../jobs/open-job.ts';
import { valueAt } from '../options/document.ts';
import { useTree } from '../worker/tree-context.tsx';
import type { NumberedPair, ReviewQueue } from './calls.ts';
import type { Merging } from './decided.ts';

export interface Pair extends DuplicatePair, NumberedPair {
  /** The number of its branch, from 1. */
  readonly branch: number | undefined;
  /** False in the modes that only say yes or no. */
  readonly isWeighed: boolean;
}

/** The review as the saved decisions leave it. */
export interface Standing {
  readonly all: readonly Pair[];
  readonly open: readonly Pair[];
  readonly merging: Merging;
  readonly skipped: ReviewQueue['skipped'];
}

const SURE = 0.99;

/** An estimate is never shown as a certainty. */
function percent(score: number): string {
  const shown = Math.min(score, SURE).toLocaleString(language.value, { style: 'percent' });
  return score > SURE ? `> ${shown}` : shown;
}

export function likelihood({ score, isWeighed }: Pair): string | undefined {
  return isWeighed ? percent(score) : undefined;
}

export function idsOf(pairs: readonly NumberedPair[]): NumberedPair[] {
  return pairs.map(({ a, b, number }) => ({ a, b, number }));
}

function numbered({ pairs, branches, search }: Duplicates): Pair[] {
  const branchOf = new Map(
    branches.flatMap((branch, at) => branch.pairs.map(({ a, b }) => [`${a}@${b}`, at + 1])),
  );
  return pairs.map((pair, at) => ({
    ...pair,
    number: at + 1,
    isWeighed: search.mode === 'probabilistic',
    branch: branchOf.get(`${pair.a}@${pair.b}`),
  }));
}

export function useStanding(found: Duplicates, options: JsonObject): Async<Standing> {
  const { client } = useTree();
  const document = useJob().decisions.document.value;
  const all = useMemo(() => numbered(found), [found]);

  return useAsync(
    async (signal) => {
      const { merges, syncs, notDuplicates } = document;
      const isOn = (name: string): boolean => valueAt(options, ['merge', name]) === true;
      const merging = {
        merges,
        syncs,
        dropLoneFamilies: isOn('dropLoneFamilies'),
        combine: isOn('combine'),
      };
      const { open, skipped } = await client.call(
        'reviewQueue',
        { pairs: idsOf(all), merging, notDuplicates },
        signal,
      );
      return { all, open: all.filter(({ number }) => open.has(number)), merging, skipped };
    },
    [client, all, document],
  );
}
