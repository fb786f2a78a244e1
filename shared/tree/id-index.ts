import type { Columns, NodeRef } from './columns.ts';
import { DistinctSpans } from './distinct-spans.ts';

/** Finds the first node that has an id. */
export class IdIndex {
  /** Each node whose id an earlier one has, in file order. */
  readonly repeats: { readonly first: NodeRef; readonly node: NodeRef }[] = [];

  private readonly ids: DistinctSpans;
  private readonly firstHolders: Uint32Array;

  /** @param includes Whether a node's id counts. */
  constructor(
    { idNodes, idStarts, ids }: Columns,
    includes: (node: NodeRef) => boolean = () => true,
  ) {
    this.ids = new DistinctSpans(ids, idNodes.length);
    this.firstHolders = new Uint32Array(idNodes.length);
    for (let entry = 0; entry < idNodes.length; entry++) {
      const node = idNodes[entry]!;
      if (!includes(node)) continue;
      const known = this.ids.count;
      const number = this.ids.numberOf(idStarts[entry]!, idStarts[entry + 1]!);
      if (number === known) this.firstHolders[number] = node;
      else this.repeats.push({ first: this.firstHolders[number]!, node });
    }
  }

  find(bytes: Uint8Array, start: number, end: number): NodeRef | undefined {
    const number = this.ids.find(bytes, start, end);
    return number === undefined ? undefined : this.firstHolders[number];
  }
}
