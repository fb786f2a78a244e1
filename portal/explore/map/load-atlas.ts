import type { Atlas } from '../../../shared/explorer/atlas.ts';
import { GAZETTEER_FILE } from '../../../shared/maps/gazetteer/entries.ts';
import type { OpenTree } from '../../worker/tree-context.tsx';

const atlases = new WeakMap<OpenTree, Promise<Atlas>>();

/** Made once for a tree, unless that fails. The gazetteer comes from the portal's own server. */
export function loadAtlas(tree: OpenTree): Promise<Atlas> {
  const { places = {} } = tree.source;
  if ('positions' in places) return Promise.resolve(places);

  const make = async (): Promise<Atlas> => {
    const response = places.gazetteer === false ? undefined : await fetch(GAZETTEER_FILE);
    if (response?.ok === false) throw new Error(`${GAZETTEER_FILE}: HTTP ${response.status}`);
    return tree.client.call('atlas', {
      table: places.table ?? [],
      gazetteer: await response?.blob(),
    });
  };
  const atlas = atlases.get(tree) ?? make();
  atlases.set(tree, atlas);
  atlas.catch(() => atlases.delete(tree));
  return atlas;
}
