/**
 * One GEDCOM structure: a line with its CONC and CONT lines joined. Nodes are numbered in file
 * order from 0, so a node's subtree is the run of numbers that follows it.
 */
export type NodeRef = number;

/** What the `targets` column holds for a node that does not point to a record. */
export const NOT_A_POINTER = -1;
export const DANGLING = -2;
export const VOID = -3;

export const NO_PARENT = -1;

/** A tree as parallel arrays. Only the modules of this folder index into them. */
export interface Columns {
  readonly tagNames: readonly string[];
  /** Per node, an index into `tagNames`. */
  readonly tags: Uint16Array;
  /** Per node, the first node after its subtree. */
  readonly ends: Uint32Array;
  readonly parents: Int32Array;
  readonly targets: Int32Array;
  /** Per node, its line in the uploaded file; 0 for a node that gedflow added. */
  readonly lines: Uint32Array;
  /** Per node and one more: where its text, or the id it points to, starts in `values`. */
  readonly valueStarts: Uint32Array;
  readonly values: Uint8Array;
  /** The nodes that have an id, ascending. */
  readonly idNodes: Uint32Array;
  /** Per entry of `idNodes` and one more: where its id starts in `ids`. */
  readonly idStarts: Uint32Array;
  readonly ids: Uint8Array;
}

/** A larger column that starts with what another holds. */
export function filled<Column extends Uint16Array | Uint32Array | Int32Array>(
  larger: Column,
  column: Column,
): Column {
  larger.set(column);
  return larger;
}
