import { townsOf } from './gazetteer/entries.ts';
import type { LocatedPlace } from './map-points.ts';
import { type Point, project } from './projection.ts';
import type { Site } from './scene.ts';

/** Cells of about 20 km in Europe. Towns in one with a place, or beside it, are worth showing. */
const CELL = 48;
const MOST_NEAR_TOWNS = 1500;
const CITY_POPULATION = 500_000;

/** A located place under its shortest name. A guess goes by the level that was found. */
export function siteOf({ position, name }: LocatedPlace): Site {
  return { ...project(position), name: position.source === 'guess' ? position.level : name };
}

/** For orientation: the world's cities, and smaller towns near the places, the largest first. */
export function townsAround(places: readonly LocatedPlace[], gazetteer: string): Site[] {
  const cellOf = ({ x, y }: Point, right = 0, down = 0): string =>
    `${Math.floor(x / CELL) + right} ${Math.floor(y / CELL) + down}`;
  const near = new Set<string>();
  for (const site of places.map(siteOf)) {
    for (const right of [-1, 0, 1])
      for (const down of [-1, 0, 1]) near.add(cellOf(site, right, down));
  }

  const towns = [];
  for (const town of townsOf(gazetteer)) {
    const isCity = town.population >= CITY_POPULATION;
    if (isCity || near.has(cellOf(project(town)))) towns.push({ town, isCity });
  }
  towns.sort((a, b) => b.town.population - a.town.population);
  return towns
    .slice(0, towns.filter(({ isCity }) => isCity).length + MOST_NEAR_TOWNS)
    .map(({ town }) => ({ ...project(town), name: town.name }));
}
