export const FACETS = ['event', 'record', 'folder', 'type'] as const;

export type Facet = (typeof FACETS)[number];

/** Each file is on one side of each pair. The second side is a candidate for cleaning up. */
export const TRAIT_PAIRS = [
  ['relative', 'absolute'],
  ['local', 'remote'],
  ['found', 'missing'],
  ['once', 'repeated'],
  ['shared', 'inline'],
  ['used', 'unused'],
  ['single', 'several'],
] as const;

export type Side = (typeof TRAIT_PAIRS)[number][number];

/** A web address is never fetched, so it is neither found nor missing. */
export type Trait = Side | 'unchecked';

export function isExcluded(trait: Trait, excluded: readonly Side[]): boolean {
  if (trait === 'unchecked') return excluded.includes('found') || excluded.includes('missing');
  return excluded.includes(trait);
}
