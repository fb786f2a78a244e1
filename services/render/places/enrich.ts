import { editionOf } from '../../../shared/gedcom/header.ts';
import { groupBy } from '../../../shared/group-by.ts';
import type { IndexedPlace } from '../../../shared/maps/place-index.ts';
import type { PlaceTable } from '../../../shared/maps/place-table.ts';
import { type Coordinates, mapStructure, readMap } from '../../../shared/places/coordinates.ts';
import { placeText } from '../../../shared/places/levels.ts';
import { type Place, readPlace } from '../../../shared/places/place.ts';
import { rewriteTree } from '../../../shared/tree/rewrite.ts';
import { type Structure, structureOf, textStructure } from '../../../shared/tree/structure.ts';
import type { Tree } from '../../../shared/tree/tree.ts';
import type { UpdateOptions } from './reports.ts';

export interface Enrichment {
  readonly tree: Tree;
  readonly coordinates: number;
  readonly govIds: number;
}

/** Adds what is missing to the places of people and families. Nothing in the file is replaced. */
export function enrichPlaces(
  tree: Tree,
  places: readonly IndexedPlace[],
  table: PlaceTable,
  options: Pick<UpdateOptions, 'coordinates' | 'gov'>,
): Enrichment {
  const edition = editionOf(tree);
  const byText = groupBy(places, ({ text }) => text);
  const added = { coordinates: 0, govIds: 0 };

  const coordinatesFor = ({ text, levels }: Place): Coordinates | undefined => {
    const row = options.coordinates.includes('table') ? table.find(text) : undefined;
    const { latitude, longitude } = row ?? {};
    if (latitude !== undefined && longitude !== undefined) return { latitude, longitude };
    const [only, namesake] = byText.get(placeText(levels, 'spaced')) ?? [];
    const position = namesake ? undefined : only?.position;
    if (!position || !options.coordinates.includes(position.source)) return undefined;
    // The middle of a region is no place's position.
    return position.source === 'guess' && position.entry.kind !== 'town' ? undefined : position;
  };

  const result = rewriteTree(tree, (node) => {
    const tag = tree.tag(node);
    if (tree.parent(node) === undefined)
      return tag === 'INDI' || tag === 'FAM' ? 'descend' : 'keep';
    if (tag !== 'PLAC') return 'descend';

    const place = readPlace(tree, node);
    const additions: Structure[] = [];
    const hasMap = place.coordinates !== undefined || readMap(tree, node) !== undefined;
    const coordinates = hasMap ? undefined : coordinatesFor(place);
    if (coordinates) {
      additions.push(mapStructure(coordinates, edition));
      added.coordinates++;
    }
    const govId = options.gov && !place.govId ? table.find(place.text)?.gov : undefined;
    if (govId) {
      additions.push(textStructure('_GOV', govId));
      added.govIds++;
    }
    if (additions.length === 0) return 'keep';
    const structure = structureOf(tree, node);
    return [{ ...structure, children: [...structure.children, ...additions] }];
  });
  return { tree: result, ...added };
}
