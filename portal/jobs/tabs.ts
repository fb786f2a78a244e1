import type { ComponentType } from 'preact';
import type { JobTrees } from './open-job.ts';
import type { words } from './words.ts';

export interface Tab {
  readonly name: keyof typeof words;
  /** The tree that must be open around the view. */
  readonly tree?: keyof JobTrees;
  readonly load: () => Promise<{ default: ComponentType }>;
}

/** The views of a job's results. Each is loaded when it is first shown. */
export const TABS: readonly Tab[] = [
  { name: 'overview', load: () => import('../overview/overview.tsx') },
  { name: 'findings', tree: 'uploaded', load: () => import('../findings/findings-view.tsx') },
  { name: 'duplicates', tree: 'uploaded', load: () => import('../duplicates/duplicates-view.tsx') },
  { name: 'reduce', tree: 'merged', load: () => import('../reduce/reduce-view.tsx') },
  { name: 'reports', tree: 'merged', load: () => import('../reports/reports-view.tsx') },
  { name: 'explore', tree: 'merged', load: () => import('./explore-tab.tsx') },
  { name: 'decisions', load: () => import('../decisions/job-decisions.tsx') },
];
