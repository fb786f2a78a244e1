import type { RecordKey } from '../../worker/protocol.ts';

export const NODE_ROLES = ['proband', 'ancestor', 'person', 'ancestorFamily', 'family'] as const;
export const EDGE_ROLES = ['line', 'spouse', 'child', 'association'] as const;

export type NodeRole = (typeof NODE_ROLES)[number];
export type EdgeRole = (typeof EDGE_ROLES)[number];

/** People and families as nodes, with arrows from spouse to family to child. */
export interface Network {
  /** Per node, its record. People come before families. */
  readonly records: Uint32Array;
  readonly keys: readonly RecordKey[];
  readonly people: number;
  /** Per node, a position in `NODE_ROLES`. */
  readonly roles: Uint8Array;
  /** Per node, from 0 for the oldest generation of its group to 1 for the youngest. */
  readonly depths: Float32Array;
  /** x and y of each node, for the layout to start from. */
  readonly start: Float32Array;
  /** Source and target of each edge. Associations come last. */
  readonly edges: Uint32Array;
  readonly kinEdges: number;
  /** Per edge, a position in `EDGE_ROLES`. */
  readonly edgeRoles: Uint8Array;
}

/** The ancestor or descendant side of a node. */
export interface Side {
  readonly key: RecordKey;
  readonly side: 'above' | 'below';
}

/** Per node, the nodes that its kin edges lead to (`below`) or come from (`above`). */
export function adjacency(count: number, edges: Uint32Array): Record<Side['side'], number[][]> {
  const lists = (): number[][] => Array.from({ length: count }, () => []);
  const [above, below] = [lists(), lists()];
  for (let at = 0; at < edges.length; at += 2) {
    below[edges[at]!]!.push(edges[at + 1]!);
    above[edges[at + 1]!]!.push(edges[at]!);
  }
  return { above, below };
}

export function kinEdgesOf({ edges, kinEdges }: Network): Uint32Array {
  return edges.subarray(0, 2 * kinEdges);
}

/** Per node, 1 if it lies on one of the hidden sides. */
export function hiddenNodes(network: Network, sides: readonly Side[]): Uint8Array {
  const hidden = new Uint8Array(network.keys.length);
  if (sides.length === 0) return hidden;

  const next = adjacency(hidden.length, kinEdgesOf(network));
  for (const { key, side } of sides) {
    const start = network.keys.indexOf(key);
    const reached = new Set(start < 0 ? [] : [start]);
    for (const node of reached) for (const other of next[side][node]!) reached.add(other);
    for (const node of reached) if (node !== start) hidden[node] = 1;
  }
  return hidden;
}
