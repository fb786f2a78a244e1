// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- The benchmark's project needs it too.
/// <reference path="./forceatlas2.d.ts" />
import iterate from 'graphology-layout-forceatlas2/iterate.js';

/** The columns of ForceAtlas2's node matrix that are used here. */
const [X, Y, MASS, CONVERGENCE, SIZE, FIXED, COLUMNS] = [0, 1, 6, 7, 8, 9, 10];

/** Below this many nodes, exact repulsion is quicker than its approximation. */
const EXACT_BELOW = 400;

export interface LayoutInput {
  /** x and y of each node. */
  readonly positions: Float32Array;
  /** How hard each node pushes the others away; 1 is usual. */
  readonly weights: Float32Array;
  /** Source and target of each edge. */
  readonly edges: Uint32Array;
  readonly edgeWeight: number;
  /** Slower, finer placement. */
  readonly fine: boolean;
}

/** A force-directed layout that is advanced step by step. */
export class Forces {
  private readonly nodes: Float32Array;
  private readonly edges: Float32Array;
  private readonly count: number;
  private readonly fine: boolean;

  constructor({ positions, weights, edges, edgeWeight, fine }: LayoutInput) {
    this.count = weights.length;
    this.fine = fine;
    this.nodes = new Float32Array(this.count * COLUMNS);
    this.edges = new Float32Array((edges.length / 2) * 3);

    const degrees = new Uint32Array(this.count);
    for (let edge = 0; edge < edges.length / 2; edge++) {
      const [source, target] = [edges[2 * edge]!, edges[2 * edge + 1]!];
      this.edges.set([source * COLUMNS, target * COLUMNS, edgeWeight], edge * 3);
      degrees[source]!++;
      degrees[target]!++;
    }
    for (let node = 0; node < this.count; node++) {
      this.place(node, positions[2 * node]!, positions[2 * node + 1]!, false);
      this.nodes[node * COLUMNS + MASS] = (1 + degrees[node]!) * weights[node]!;
      this.nodes[node * COLUMNS + CONVERGENCE] = 1;
      this.nodes[node * COLUMNS + SIZE] = 1;
    }
  }

  /** A held node stays where it is put, and pulls its neighbours along. */
  place(node: number, x: number, y: number, isHeld: boolean): void {
    this.nodes[node * COLUMNS + X] = x;
    this.nodes[node * COLUMNS + Y] = y;
    this.nodes[node * COLUMNS + FIXED] = Number(isHeld);
  }

  step(): void {
    const settings = {
      linLogMode: false,
      outboundAttractionDistribution: false,
      adjustSizes: false,
      edgeWeightInfluence: 1,
      scalingRatio: 10,
      strongGravityMode: true,
      gravity: 0.05,
      slowDown: this.fine ? 2 : 1,
      barnesHutOptimize: this.count >= EXACT_BELOW,
      barnesHutTheta: this.fine ? 1 : 1.6,
    };
    iterate(settings, this.nodes, this.edges);
  }

  positions(): Float32Array {
    const positions = new Float32Array(this.count * 2);
    for (let node = 0; node < this.count; node++) {
      positions[2 * node] = this.nodes[node * COLUMNS + X]!;
      positions[2 * node + 1] = this.nodes[node * COLUMNS + Y]!;
    }
    return positions;
  }
}
