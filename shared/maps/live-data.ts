import type { Outline } from './outline.ts';
import type { Site } from './scene.ts';

/** The name under which a map's page finds its data. */
export const LIVE_MAP_GLOBAL = 'gedflowMap';

export interface LivePlace extends Site {
  readonly fullName: string;
  /** Says what the gazetteer took it for, if its position is a guess. */
  readonly guess?: string;
}

/** Positions in the lists of `LiveMap`, then the year or 0. */
export type LivePoint = readonly [place: number, person: number, event: number, year: number];
export type LiveMove = readonly [from: number, to: number, year: number];

export type LiveText =
  'title' | 'from' | 'until' | 'play' | 'zoomIn' | 'zoomOut' | 'showAll' | 'filter' | 'hint';

/** All that the interactive map of a report shows. */
export interface LiveMap {
  readonly outline: Outline;
  readonly towns: readonly Site[];
  readonly places: readonly LivePlace[];
  readonly people: readonly string[];
  readonly events: readonly string[];
  readonly points: readonly LivePoint[];
  readonly moves: readonly LiveMove[];
  readonly texts: Readonly<Record<LiveText, string>>;
}
