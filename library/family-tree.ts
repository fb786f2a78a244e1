import { overviewOf } from '../services/parse/overview.ts';
import type { MediaFile, Upload } from '../shared/archive/upload.ts';
import type { Overview } from '../shared/results/summary.ts';
import { type Structure, structureOf } from '../shared/tree/structure.ts';

/** A GEDCOM file with its media. It never changes: each operation gives a new one. */
export interface FamilyTree extends Overview {
  readonly media: readonly MediaFile[];
  /** The records in file order, or those with one tag, each made when it is reached. */
  records(tag?: string): Iterable<Structure>;
  /** The record with an id, which is given without `@`. */
  record(id: string): Structure | undefined;
}

// The compact form stays out of the interface, so that it is free to change.
const uploads = new WeakMap<FamilyTree, Upload>();

export function familyTreeOf(upload: Upload): FamilyTree {
  const { tree, media } = upload;
  const familyTree: FamilyTree = {
    ...overviewOf(tree),
    media,
    *records(tag) {
      for (const record of tree.records(tag)) yield structureOf(tree, record);
    },
    record(id) {
      const record = tree.record(id);
      return record === undefined ? undefined : structureOf(tree, record);
    },
  };
  uploads.set(familyTree, upload);
  return familyTree;
}

export function uploadOf(familyTree: FamilyTree): Upload {
  const upload = uploads.get(familyTree);
  if (!upload) throw new TypeError('Expected a tree from read(), merge() or reduce().');
  return upload;
}
