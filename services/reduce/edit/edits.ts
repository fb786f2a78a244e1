import type { ReductionNotice } from '../../../shared/results/protection.ts';
import type { Origin } from '../../../shared/tree/origin.ts';
import type { Structure } from '../../../shared/tree/structure.ts';
import { TreeBuilder } from '../../../shared/tree/tree-builder.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { noticeAt } from '../notice.ts';

/** The changes to a tree, gathered by many passes and applied in one. */
export class Edits {
  readonly notices: ReductionNotice[] = [];
  /** The roots of what was dropped, in order, for whoever tidies up after them. */
  readonly losses: NodeRef[] = [];

  private readonly dropped: Uint8Array;
  /** Per node, 1 if one of the maps below has it, which spares most nodes the look-ups. */
  private readonly changed: Uint8Array;
  private readonly values = new Map<NodeRef, string>();
  private readonly leads = new Map<NodeRef, readonly Structure[]>();
  private readonly ids = new Map<NodeRef, string>();
  private readonly followers = new Map<NodeRef, readonly Structure[]>();

  constructor(readonly tree: Tree) {
    this.dropped = new Uint8Array(tree.nodeCount);
    this.changed = new Uint8Array(tree.nodeCount);
  }

  isKept(node: NodeRef): boolean {
    return this.dropped[node] === 0;
  }

  keptChildren(node: NodeRef, tag?: string): NodeRef[] {
    return this.tree.children(node, tag).filter((child) => this.isKept(child));
  }

  keptTagged(...tags: string[]): NodeRef[] {
    return tags.flatMap((tag) => this.tree.nodesTagged(tag)).filter((node) => this.isKept(node));
  }

  value(node: NodeRef): string {
    return this.values.get(node) ?? this.tree.value(node);
  }

  hasNewValue(node: NodeRef): boolean {
    return this.changed[node] === 1 && this.values.has(node);
  }

  leadOf(node: NodeRef): readonly Structure[] {
    return this.leads.get(node) ?? [];
  }

  drop(node: NodeRef): void {
    if (!this.isKept(node)) return;
    this.dropped.fill(1, node, this.tree.end(node));
    this.losses.push(node);
  }

  /** Drops the children of a node, but for those that pass a test. */
  keepOnly(node: NodeRef, stays: (child: NodeRef) => boolean = () => false): void {
    const { tree } = this;
    for (let child = node + 1; child < tree.end(node); child = tree.end(child)) {
      if (this.isKept(child) && !stays(child)) this.drop(child);
    }
  }

  setValue(node: NodeRef, value: string): void {
    this.values.set(node, value);
    this.changed[node] = 1;
  }

  /** Puts structures before the children that a node keeps. */
  lead(node: NodeRef, structures: readonly Structure[]): void {
    this.leads.set(node, structures);
    this.changed[node] = 1;
  }

  /** Puts structures after a node. */
  follow(node: NodeRef, structures: readonly Structure[]): void {
    this.followers.set(node, structures);
    this.changed[node] = 1;
  }

  /** Pointers to the record follow it. */
  rename(record: NodeRef, id: string): void {
    this.ids.set(record, id);
    this.changed[record] = 1;
  }

  notice(node: NodeRef, code: ReductionNotice['code'], message: string): void {
    this.notices.push(noticeAt(this.tree, node, code, message));
  }

  apply(origin?: Origin): Tree {
    const { tree } = this;
    const builder = TreeBuilder.sizedFor(tree);

    const writeSiblings = (first: NodeRef, end: NodeRef): void => {
      for (let node = first; node < end; node = tree.end(node)) {
        if (!this.isKept(node)) continue;
        if (this.isUntouched(node)) {
          builder.copy(tree, node);
          continue;
        }
        const isPlain = this.isPlain(node);
        if (isPlain) builder.openCopy(tree, node);
        else this.openChanged(builder, node);
        writeSiblings(node + 1, tree.end(node));
        builder.close();
        if (!isPlain)
          for (const structure of this.followers.get(node) ?? []) builder.add(structure);
      }
    };
    writeSiblings(0, tree.nodeCount);
    return builder.finish(origin);
  }

  /** Whether a node stays as it is, with all below it. */
  private isUntouched(root: NodeRef): boolean {
    for (let node = root; node < this.tree.end(root); node++) {
      if (!this.isKept(node) || !this.isPlain(node)) return false;
    }
    return true;
  }

  private isPlain(node: NodeRef): boolean {
    const target = this.ids.size === 0 ? undefined : this.tree.target(node);
    return this.changed[node] === 0 && (target === undefined || !this.ids.has(target));
  }

  private openChanged(builder: TreeBuilder, node: NodeRef): void {
    const { tree } = this;
    builder.open(builder.tagNumber(tree.tag(node)), tree.line(node));
    const id = this.ids.get(node) ?? tree.id(node);
    if (id !== undefined) builder.startId().appendText(id);

    const target = tree.target(node);
    const pointer = (target === undefined ? undefined : this.ids.get(target)) ?? tree.pointer(node);
    if (pointer !== undefined) builder.markPointer();
    builder.values.appendText(pointer ?? this.value(node));
    for (const structure of this.leadOf(node)) builder.add(structure);
  }
}
