import { declaredVersion, editionOf } from '../../../shared/gedcom/header.ts';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import { placeLevels, placeText } from '../../../shared/places/levels.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { editValues } from '../edit-values.ts';
import type { TidyLog } from '../log.ts';
import type { TidyOptions } from '../options.ts';
import { withComputedAges } from './computed-ages.ts';
import { convertVersion } from './version.ts';

/** Changes how a tree is written, not what it says. The writer sees to the encoding. */
export function convertTree(original: Tree, { interpret, tidy }: TidyOptions, log: TidyLog): Tree {
  const { version, placeCommas, addAges } = tidy.convert;
  let tree = original;
  if (addAges) tree = withComputedAges(new Genealogy(tree, interpret));
  if (placeCommas !== 'keep') tree = withPlaceCommas(tree, placeCommas);
  if (version === 'keep') return tree;

  // A file that declares no version, or an earlier one, is brought to the grammar that it will claim.
  const declared = declaredVersion(tree);
  if (declared === version || (version === '7.0' && editionOf(tree) === '7.0')) return tree;
  return convertVersion(
    tree,
    { version, ids: tidy.ids, dates: new Genealogy(tree, interpret).dates },
    log,
  );
}

function withPlaceCommas(tree: Tree, spacing: 'compact' | 'spaced'): Tree {
  const isPlace = (node: NodeRef | undefined): boolean =>
    node !== undefined && tree.tag(node) === 'PLAC';
  return editValues(tree, (text, node) =>
    isPlace(node) || (tree.tag(node) === 'FORM' && isPlace(tree.parent(node)))
      ? placeText(placeLevels(text), spacing)
      : text,
  );
}
