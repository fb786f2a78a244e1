import { writeGedcom } from '../../shared/gedcom/write.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import { rewriteTree } from '../../shared/tree/rewrite.ts';
import type { NodeRef } from '../../shared/tree/tree.ts';
import type { Workspace } from '../worker/workspace.ts';

interface Extract {
  /** Any nodes: each stands for its record. */
  readonly nodes: Uint32Array;
  /** Adds the families that join two of the people. */
  readonly joinFamilies?: boolean;
}

/** A GEDCOM file of some records with the notes, sources and media they use, and no other link. */
export function extractGedcom({ genealogy, tree }: Workspace, extract: Extract): Uint8Array {
  const kept = new Set(Array.from(extract.nodes, (node) => tree.recordOf(node)));
  if (extract.joinFamilies) addJoiningFamilies(genealogy, kept);
  for (const record of [tree.header, ...tree.records('TRLR')]) {
    if (record !== undefined) kept.add(record);
  }

  const isCut = (node: NodeRef): boolean => {
    const target = tree.target(node);
    if (target === undefined || kept.has(target)) return tree.dangles(node);
    return tree.tag(target) === 'INDI' || tree.tag(target) === 'FAM';
  };
  for (const record of kept) {
    for (
      let node = record;
      node < tree.end(record);
      node = isCut(node) ? tree.end(node) : node + 1
    ) {
      const target = tree.target(node);
      if (target !== undefined && !isCut(node)) kept.add(tree.recordOf(target));
    }
  }

  return writeGedcom(
    rewriteTree(tree, (node) => {
      const stays = tree.parent(node) === undefined ? kept.has(node) : !isCut(node);
      return stays ? 'descend' : 'drop';
    }),
  );
}

function addJoiningFamilies({ families }: Genealogy, kept: Set<NodeRef>): void {
  for (const { node, partners, children } of families) {
    const members = [...partners, ...children].filter((person) => kept.has(person.node));
    if (members.length > 1) kept.add(node);
  }
}
