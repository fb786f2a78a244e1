import type { TreeBuilder } from '../tree/tree-builder.ts';
import type { NodeRef } from '../tree/tree.ts';
import { MAY_COMPOSE } from './line-scanner.ts';
import type { LineTag } from './line-tags.ts';

export interface OpenNode {
  node: NodeRef;
  /** The level as written, which is more than the depth after a level jump. */
  level: number;
  tag: LineTag;
  payload: 'none' | 'text' | 'pointer';
  /** The traits of all lines of its text. */
  traits: number;
  /** Text of continuation lines that stand after one of its substructures. */
  late: Uint8Array[] | undefined;
}

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** The path from a record down to the line being read. Entries are reused: there are millions. */
export class OpenNodes {
  depth = 0;
  private readonly path: OpenNode[] = [];

  constructor(private readonly builder: TreeBuilder) {}

  /** The node opened last, if it is still open, or one of its ancestors. */
  above(steps = 0): OpenNode | undefined {
    return this.depth > steps ? this.path[this.depth - steps - 1] : undefined;
  }

  push(node: NodeRef, level: number, tag: LineTag): OpenNode {
    if (this.depth === this.path.length) {
      this.path.push({ node, level, tag, payload: 'none', traits: 0, late: undefined });
    }
    const open = this.path[this.depth++]!;
    open.node = node;
    open.level = level;
    open.tag = tag;
    open.payload = 'none';
    open.traits = 0;
    return open;
  }

  closeDownTo(level: number): void {
    while (this.depth > 0 && this.path[this.depth - 1]!.level >= level) {
      const open = this.path[--this.depth]!;
      if (open.late !== undefined || (open.traits & MAY_COMPOSE) !== 0) this.completeText(open);
      this.builder.close();
    }
  }

  /** Only a whole text can be put in NFC: a letter and its accent may stand on two lines. */
  private completeText(open: OpenNode): void {
    const late = open.late ?? [];
    open.late = undefined;
    this.builder.editValue(open.node, (value) =>
      Buffer.from(utf8.decode(Buffer.concat([value, ...late])).normalize('NFC')),
    );
  }
}
