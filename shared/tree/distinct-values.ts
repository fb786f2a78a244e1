import { DistinctSpans } from './distinct-spans.ts';
import type { NodeRef, Tree } from './tree.ts';

/** Tells which nodes have the same text without reading it. Dates and places repeat throughout a file. */
export class DistinctValues {
  private readonly spans: DistinctSpans;

  constructor(private readonly tree: Tree) {
    this.spans = new DistinctSpans(tree.columns.values);
  }

  /** Equal for nodes with equal values. Each new value gets the next number, from 0. */
  numberOf(node: NodeRef): number {
    const { valueStarts } = this.tree.columns;
    const start = valueStarts[node]!;
    return this.spans.numberOf(start, this.tree.isPointer(node) ? start : valueStarts[node + 1]!);
  }
}

/** Nodes by their value. Groups and their nodes keep the order of first appearance. */
export function groupByValue(tree: Tree, nodes: readonly NodeRef[]): Map<string, NodeRef[]> {
  const values = new DistinctValues(tree);
  const groups: NodeRef[][] = [];
  for (const node of nodes) (groups[values.numberOf(node)] ??= []).push(node);
  return new Map(groups.map((group) => [tree.value(group[0]!), group]));
}
