import type { ReductionNotice } from '../../../shared/results/protection.ts';
import type { Origin } from '../../../shared/tree/origin.ts';
import type { Structure } from '../../../shared/tree/structure.ts';
import { TreeBuilder } from '../../../shared/tree/tree-builder.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { noticeAt } from '../notice.ts';

const [DROPPED, NEW_VALUE, ADDED_TO, RENAMED, EDITED_BELOW] = [1, 2, 4, 8, 16];

/** The changes to a tree, gathered by many passes and applied in one. */
export class Edits {
  readonly notices: ReductionNotice[] = [];
  /** The roots of what was dropped, in order, for whoever tidies up after them. */
  readonly losses: NodeRef[] = [];

  /** Per node, which of the marks it has. They spare most nodes a look-up in the maps below. */
  private readonly marks: Uint8Array;
  private readonly values = new Map<NodeRef, string>();
  private readonly leads = new Map<NodeRef, readonly Structure[]>();
  private readonly ids = new Map<NodeRef, string>();
  private readonly followers = new Map<NodeRef, readonly Structure[]>();

  constructor(readonly tree: Tree) {
    this.marks = new Uint8Array(tree.nodeCount);
  }

  isKept(node: NodeRef): boolean {
    return (this.marks[node]! & DROPPED) === 0;
  }

  keptChildren(node: NodeRef, tag?: string): NodeRef[] {
    return this.tree.children(node, tag).filter((child) => this.isKept(child));
  }

  keptTagged(...tags: string[]): NodeRef[] {
    return tags.flatMap((tag) => this.tree.nodesTagged(tag)).filter((node) => this.isKept(node));
  }

  value(node: NodeRef): string {
    return this.hasNewValue(node) ? this.values.get(node)! : this.tree.value(node);
  }

  hasNewValue(node: NodeRef): boolean {
    return (this.marks[node]! & NEW_VALUE) !== 0;
  }

  leadOf(node: NodeRef): readonly Structure[] {
    return this.leads.get(node) ?? [];
  }

  drop(node: NodeRef): void {
    if (!this.isKept(node)) return;
    for (let below = node; below < this.tree.end(node); below++) this.marks[below]! |= DROPPED;
    this.mark(node, DROPPED);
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
    if (value === '' && !this.tree.hasPayload(node) && !this.hasNewValue(node)) return;
    this.values.set(node, value);
    this.mark(node, NEW_VALUE);
  }

  /** Puts structures before the children that a node keeps. */
  lead(node: NodeRef, structures: readonly Structure[]): void {
    this.leads.set(node, structures);
    this.mark(node, ADDED_TO);
  }

  /** Puts structures after a node. */
  follow(node: NodeRef, structures: readonly Structure[]): void {
    this.followers.set(node, structures);
    this.mark(node, ADDED_TO);
  }

  /** Pointers to the record follow it. */
  rename(record: NodeRef, id: string): void {
    this.ids.set(record, id);
    this.mark(record, RENAMED);
  }

  notice(node: NodeRef, code: ReductionNotice['code'], message: string): void {
    this.notices.push(noticeAt(this.tree, node, code, message));
  }

  apply(origin?: Origin): Tree {
    const { tree } = this;
    for (let node = 0; node < tree.nodeCount && this.ids.size > 0; node++) {
      const target = tree.target(node);
      if (target !== undefined && this.ids.has(target)) this.mark(node, RENAMED);
    }
    const builder = TreeBuilder.sizedFor(tree);
    this.writeSiblings(builder, 0, tree.nodeCount);
    return builder.finish(origin);
  }

  private mark(node: NodeRef, mark: number): void {
    const { tree, marks } = this;
    marks[node]! |= mark;
    for (let above = tree.parent(node); above !== undefined; above = tree.parent(above)) {
      marks[above]! |= EDITED_BELOW;
    }
  }

  private writeSiblings(builder: TreeBuilder, first: NodeRef, end: NodeRef): void {
    const { tree } = this;
    for (let node = first; node < end; node = tree.end(node)) {
      if (this.marks[node] === 0) builder.copy(tree, node);
      else if (this.isKept(node)) this.writeEdited(builder, node);
    }
  }

  private writeEdited(builder: TreeBuilder, node: NodeRef): void {
    const marks = this.marks[node]!;
    if (marks & (NEW_VALUE | RENAMED)) this.openChanged(builder, node);
    else builder.openCopy(this.tree, node);

    if (marks & ADDED_TO) for (const structure of this.leadOf(node)) builder.add(structure);
    this.writeSiblings(builder, node + 1, this.tree.end(node));
    builder.close();
    if (marks & ADDED_TO) this.followers.get(node)?.forEach((structure) => builder.add(structure));
  }

  private openChanged(builder: TreeBuilder, node: NodeRef): void {
    const { tree } = this;
    builder.open(builder.tagNumber(tree.tag(node)), tree.line(node));
    const id = this.ids.get(node) ?? tree.id(node);
    if (id !== undefined) builder.startId().appendText(id);

    const target = tree.target(node);
    const renamed = target === undefined ? undefined : this.ids.get(target);
    const pointer = this.hasNewValue(node) ? undefined : (renamed ?? tree.pointer(node));
    if (pointer !== undefined) builder.markPointer();
    builder.values.appendText(pointer ?? this.value(node));
  }
}
