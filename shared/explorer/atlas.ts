import type { LocatedPlace } from '../maps/map-points.ts';
import type { IndexedPlace, Position } from '../maps/place-index.ts';
import type { Site } from '../maps/scene.ts';
import { townsAround } from '../maps/sites.ts';

/** What a map of one tree takes from the user's place table and the gazetteer, which are far larger. */
export interface Atlas {
  /** By the text of each place that the tree itself does not locate. */
  readonly positions: readonly (readonly [string, Position])[];
  readonly towns: readonly Site[];
}

export function atlasOf(places: readonly IndexedPlace[], gazetteer: string): Atlas {
  const located = places.filter((place): place is LocatedPlace => place.position !== undefined);
  return {
    positions: located
      .filter(({ position }) => position.source !== 'file')
      .map(({ text, position }) => [text, position]),
    towns: townsAround(located, gazetteer).map(({ name, x, y }) => ({
      name,
      x: Math.round(x),
      y: Math.round(y),
    })),
  };
}

export function withAtlas(places: readonly IndexedPlace[], atlas: Atlas): IndexedPlace[] {
  const positions = new Map(atlas.positions);
  return places.map((place) =>
    place.position ? place : { ...place, position: positions.get(place.text) },
  );
}
