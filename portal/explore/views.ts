import type { FunctionComponent } from 'preact';
import { defineShortcut, type Shortcut } from '../app/shortcuts.ts';
import type { IconName } from '../design/icon.tsx';
import type { ViewName } from './exploration.ts';
import type { TreeOutline } from './selection/calls.ts';
import { text } from './text.ts';
// The preferences list a view's shortcuts before the view itself is loaded.
import './tree/shortcuts.ts';

export interface ViewProps {
  readonly outline: TreeOutline;
}

export interface View {
  readonly name: ViewName;
  readonly icon: IconName;
  readonly shortcut: Shortcut;
  /** Whether a tree without people leaves it nothing to show. */
  readonly needsPeople: boolean;
  readonly load: () => Promise<{ default: FunctionComponent<ViewProps> }>;
}

function view(name: ViewName, icon: IconName, key: string, load: View['load']): View {
  const shortcut = defineShortcut(`explore.${name}`, key, () => text[name]);
  return {
    name,
    icon,
    shortcut,
    load,
    needsPeople: ['tree', 'graph', 'statistics'].includes(name),
  };
}

export const VIEWS: readonly [View, ...View[]] = [
  view('tree', 'tree', '1', () => import('./tree/tree-view.tsx')),
  view('graph', 'graph', '2', () => import('./graph/graph-view.tsx')),
  view('search', 'search', '3', () => import('./search/search-view.tsx')),
  view('records', 'records', '4', () => import('./records/records-view.tsx')),
  view('media', 'image', '5', () => import('./media/media-view.tsx')),
  view('map', 'map', '6', () => import('./map/map-view.tsx')),
  view('statistics', 'chart', '7', () => import('./statistics/statistics-view.tsx')),
];
