import { adjacency } from './network.ts';

/** The forces settle with about this much room to each node, so the start has the same. */
const SPACING = 24;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

interface Visit {
  readonly node: number;
  readonly parent: Visit | undefined;
  /** Steps down the arrows less steps up, from the start. */
  readonly generation: number;
}

/**
 * Lays each connected group out as a radial tree, the largest in the middle. Forces untangle a
 * random start only slowly, and this one has few crossings.
 */
export function startingLayout(
  count: number,
  edges: Uint32Array,
): { start: Float32Array; depths: Float32Array } {
  const { above, below } = adjacency(count, edges);
  const walk = (from: number): Visit[] => {
    const visits = new Map<number, Visit>([
      [from, { node: from, parent: undefined, generation: 0 }],
    ]);
    for (const parent of visits.values()) {
      const meet = (node: number, step: number): void => {
        if (!visits.has(node))
          visits.set(node, { node, parent, generation: parent.generation + step });
      };
      for (const node of above[parent.node]!) meet(node, -1);
      for (const node of below[parent.node]!) meet(node, 1);
    }
    return [...visits.values()];
  };

  const groups: Visit[][] = [];
  const isPlaced = new Uint8Array(count);
  for (let node = 0; node < count; node++) {
    if (isPlaced[node] === 1) continue;
    const group = walk(middleOf(walk(walk(node).at(-1)!.node)));
    for (const visit of group) isPlaced[visit.node] = 1;
    groups.push(group);
  }

  const start = new Float32Array(2 * count);
  const depths = new Float32Array(count);
  let placed = 0;
  for (const [rank, group] of groups.sort((a, b) => b.length - a.length).entries()) {
    const distance = rank === 0 ? 0 : SPACING * (Math.sqrt(placed) + Math.sqrt(group.length));
    const [x, y] = [
      Math.cos(rank * GOLDEN_ANGLE) * distance,
      Math.sin(rank * GOLDEN_ANGLE) * distance,
    ];
    placeAround(x, y, group, start);
    measureDepths(group, depths);
    placed += group.length;
  }
  return { start, depths };
}

/** Half way back from the farthest node of a walk. */
function middleOf(visits: readonly Visit[]): number {
  const way: number[] = [];
  for (let at = visits.at(-1); at; at = at.parent) way.push(at.node);
  return way[way.length >> 1]!;
}

/** Each branch gets a sector as wide as its share of the nodes. */
function placeAround(x: number, y: number, group: readonly Visit[], positions: Float32Array): void {
  const sizes = new Map(group.map((visit) => [visit, 1]));
  for (const visit of group.toReversed()) {
    if (visit.parent) sizes.set(visit.parent, sizes.get(visit.parent)! + sizes.get(visit)!);
  }

  const free = new Map<Visit | undefined, number>([[undefined, 0]]);
  group.forEach((visit, order) => {
    const from = free.get(visit.parent)!;
    const size = sizes.get(visit)!;
    free.set(visit.parent, from + size).set(visit, from + 0.5);
    const angle = ((from + size / 2) / group.length) * 2 * Math.PI;
    const radius = SPACING * Math.sqrt(order);
    positions.set([x + radius * Math.cos(angle), y + radius * Math.sin(angle)], 2 * visit.node);
  });
}

function measureDepths(group: readonly Visit[], depths: Float32Array): void {
  const oldest = group.reduce((least, { generation }) => Math.min(least, generation), 0);
  const youngest = group.reduce((most, { generation }) => Math.max(most, generation), 0);
  for (const { node, generation } of group) {
    depths[node] = youngest === oldest ? 1 : (generation - oldest) / (youngest - oldest);
  }
}
