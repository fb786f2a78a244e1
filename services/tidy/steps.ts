import type { Tree } from '../../shared/tree/tree.ts';
import { convertTree } from './convert/convert.ts';
import type { TidyLog } from './log.ts';
import type { TidyOptions, TidyStep } from './options.ts';
import { renumberTree } from './renumber/renumber.ts';
import { sortTree } from './sort/sort.ts';

export type RewritingStep = Exclude<TidyStep, 'inspect'>;

/** The steps that give a new tree, in the order in which a job runs them. */
export const REWRITING_STEPS: Readonly<
  Record<RewritingStep, (tree: Tree, options: TidyOptions, log: TidyLog) => Tree>
> = {
  convert: convertTree,
  sort: sortTree,
  renumber: renumberTree,
};
