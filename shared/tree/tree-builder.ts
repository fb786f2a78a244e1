import { InputError } from '../errors.ts';
import { ByteBuffer } from './byte-buffer.ts';
import {
  type Columns,
  DANGLING,
  filled,
  NO_PARENT,
  NOT_A_POINTER,
  type NodeRef,
} from './columns.ts';
import { linkPointers } from './link-pointers.ts';
import { DERIVED, type Origin } from './origin.ts';
import type { Structure } from './structure.ts';
import { Tree } from './tree.ts';

const MAX_DISTINCT_TAGS = 2 ** 16;

/** Builds a tree in file order: open a node, give it its payload, add its children, close it. */
export class TreeBuilder {
  /** Whatever is appended here becomes the payload of the node opened last. */
  readonly values: ByteBuffer;

  private count = 0;
  private current: NodeRef = NO_PARENT;
  private tags: Uint16Array;
  private ends: Uint32Array;
  private parents: Int32Array;
  private targets: Int32Array;
  private lines: Uint32Array;
  private valueStarts: Uint32Array;
  private readonly ids = new ByteBuffer();
  private readonly idNodes: number[] = [];
  private readonly idStarts: number[] = [];
  private readonly tagNumbers = new Map<string, number>();
  /** Per tree that is copied from, the numbers that its tags have here. */
  private readonly copiedTags = new Map<Tree, (number | undefined)[]>();

  /** The sizes are estimates that save growing. */
  constructor(nodes = 64, valueBytes = 1024) {
    const capacity = nodes + 2;
    this.tags = new Uint16Array(capacity);
    this.ends = new Uint32Array(capacity);
    this.parents = new Int32Array(capacity);
    this.targets = new Int32Array(capacity);
    this.lines = new Uint32Array(capacity);
    this.valueStarts = new Uint32Array(capacity);
    this.values = new ByteBuffer(valueBytes);
  }

  /** A builder with room for a tree like this one. */
  static sizedFor(tree: Tree): TreeBuilder {
    return new TreeBuilder(tree.nodeCount, tree.columns.values.length);
  }

  tagNumber(tag: string): number {
    let number = this.tagNumbers.get(tag);
    if (number === undefined) {
      number = this.tagNumbers.size;
      if (number === MAX_DISTINCT_TAGS) {
        throw new InputError(
          'too-many-tags',
          `The file uses more than ${MAX_DISTINCT_TAGS} different tags, so it is probably damaged. Export it again.`,
        );
      }
      this.tagNumbers.set(tag, number);
    }
    return number;
  }

  /** Starts a child of the open node, or a record if none is open. */
  open(tagNumber: number, line: number): NodeRef {
    if (this.count + 1 === this.tags.length) this.grow();
    const node = this.count++;
    this.tags[node] = tagNumber;
    this.parents[node] = this.current;
    this.targets[node] = NOT_A_POINTER;
    this.lines[node] = line;
    this.valueStarts[node] = this.values.length;
    this.current = node;
    return node;
  }

  close(): void {
    this.ends[this.current] = this.count;
    this.current = this.parents[this.current]!;
  }

  /** Gives the node opened last an id, and returns the buffer to append that id to. */
  startId(): ByteBuffer {
    this.idNodes.push(this.count - 1);
    this.idStarts.push(this.ids.length);
    return this.ids;
  }

  /** Declares that the payload of the node opened last is the id of a record. */
  markPointer(): void {
    this.targets[this.count - 1] = DANGLING;
  }

  /** Replaces the payload of any node. Costs as much as the nodes added since. */
  editValue(node: NodeRef, edit: (bytes: Uint8Array) => Uint8Array): void {
    const start = this.valueStarts[node]!;
    const end = node === this.count - 1 ? this.values.length : this.valueStarts[node + 1]!;
    const edited = edit(this.values.view(start, end).slice());
    const rest = this.values.view(end).slice();
    this.values.length = start;
    this.values.append(edited, 0, edited.length);
    this.values.append(rest, 0, rest.length);
    for (let later = node + 1; later < this.count; later++) {
      this.valueStarts[later]! += edited.length - (end - start);
    }
  }

  /** Adds a structure with its children. */
  add(structure: Structure): void {
    this.open(this.tagNumber(structure.tag), structure.line ?? 0);
    if (structure.id !== undefined) this.startId().appendText(structure.id);
    if (structure.pointer !== undefined) this.markPointer();
    this.values.appendText(structure.pointer ?? structure.value ?? '');
    for (const child of structure.children) this.add(child);
    this.close();
  }

  /** Opens a copy of another tree's node, without its children. */
  openCopy(tree: Tree, node: NodeRef): void {
    const { values, valueStarts } = tree.columns;
    this.open(this.tagNumber(tree.tag(node)), tree.line(node));
    const id = tree.id(node);
    if (id !== undefined) this.startId().appendText(id);
    if (tree.isPointer(node)) this.markPointer();
    this.values.append(values, valueStarts[node]!, valueStarts[node + 1]!);
  }

  /** Adds a copy of another tree's node with its children. */
  copy(tree: Tree, node: NodeRef): void {
    const { tags, ends, parents, lines, valueStarts, values } = tree.columns;
    const end = ends[node]!;
    while (this.count + end - node >= this.tags.length) this.grow();
    const tagNumbers = this.tagNumbersFor(tree);
    const shift = this.count - node;
    const valueShift = this.values.length - valueStarts[node]!;

    for (let from = node; from < end; from++) {
      const to = this.count++;
      this.tags[to] = tagNumbers[tags[from]!] ??= this.tagNumber(tree.tag(from));
      this.ends[to] = ends[from]! + shift;
      this.parents[to] = from === node ? this.current : parents[from]! + shift;
      this.targets[to] = tree.isPointer(from) ? DANGLING : NOT_A_POINTER;
      this.lines[to] = lines[from]!;
      this.valueStarts[to] = valueStarts[from]! + valueShift;
      const id = tree.id(from);
      if (id !== undefined) this.startId().appendText(id);
    }
    this.values.append(values, valueStarts[node]!, valueStarts[end]!);
  }

  finish(origin: Origin = DERIVED): Tree {
    while (this.current !== NO_PARENT) this.close();
    this.valueStarts[this.count] = this.values.length;
    const columns: Columns = {
      tagNames: [...this.tagNumbers.keys()],
      tags: this.tags.subarray(0, this.count),
      ends: this.ends.subarray(0, this.count),
      parents: this.parents.subarray(0, this.count),
      targets: this.targets.subarray(0, this.count),
      lines: this.lines.subarray(0, this.count),
      valueStarts: this.valueStarts.subarray(0, this.count + 1),
      values: this.values.view(),
      idNodes: new Uint32Array(this.idNodes),
      idStarts: new Uint32Array(this.idStarts.concat(this.ids.length)),
      ids: this.ids.view(),
    };
    linkPointers(columns);
    return new Tree(columns, origin);
  }

  private tagNumbersFor(tree: Tree): (number | undefined)[] {
    let numbers = this.copiedTags.get(tree);
    if (!numbers) this.copiedTags.set(tree, (numbers = tree.columns.tagNames.map(() => undefined)));
    return numbers;
  }

  private grow(): void {
    const capacity = this.tags.length * 2;
    this.tags = filled(new Uint16Array(capacity), this.tags);
    this.ends = filled(new Uint32Array(capacity), this.ends);
    this.parents = filled(new Int32Array(capacity), this.parents);
    this.targets = filled(new Int32Array(capacity), this.targets);
    this.lines = filled(new Uint32Array(capacity), this.lines);
    this.valueStarts = filled(new Uint32Array(capacity), this.valueStarts);
  }
}
