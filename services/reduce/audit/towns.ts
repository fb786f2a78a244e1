import { townsOf } from '../../../shared/maps/gazetteer/entries.ts';
import { loadGazetteer } from '../../../shared/adapters/gazetteer-file.ts';
import type { Hit } from './hit.ts';

/** Every report that draws on the gazetteer has this word in its credit. */
export const GAZETTEER_SOURCE = 'GeoNames';

let townNames: Promise<string[]> | undefined;

/**
 * A map shows towns that are not in the tree, and Florence or Alice Springs may also be the name
 * of a protected person. Such a hit is none if the town's whole name stands in its passage.
 */
export async function withoutTowns<Found extends Hit>(
  hits: readonly Found[],
): Promise<readonly Found[]> {
  if (hits.every(({ around }) => around === undefined)) return hits;
  const towns = await (townNames ??= loadGazetteer().then((gazetteer) =>
    Array.from(townsOf(gazetteer), ({ name }) => name),
  ));
  return hits.filter(
    ({ text, around }) => !towns.some((town) => town.includes(text) && around?.includes(town)),
  );
}
