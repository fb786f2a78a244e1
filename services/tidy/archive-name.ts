import { editionOf } from '../../shared/gedcom/header.ts';
import type { Tree } from '../../shared/tree/tree.ts';

/** The name of the result inside an archive: the upload's own, unless it has just become a GEDZIP of GEDCOM 7. */
export function archiveNameOf(result: Tree, original: Tree): string | undefined {
  const becameSeven = editionOf(result) === '7.0' && editionOf(original) !== '7.0';
  return becameSeven ? 'gedcom.ged' : original.origin.archivedAs;
}
