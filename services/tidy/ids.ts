import { TreeBuilder } from '../../shared/tree/tree-builder.ts';
import type { NodeRef, Tree } from '../../shared/tree/tree.ts';
import type { IdOptions } from './options.ts';

/** Hands out ids that no other record has. */
export class IdAllocator {
  private readonly taken: Set<string>;
  private readonly next = new Map<string, number>();

  constructor(
    taken: Iterable<string>,
    private readonly options: IdOptions,
  ) {
    this.taken = new Set(taken);
  }

  /** Takes an id, unless it is taken. */
  claim(id: string): boolean {
    if (this.taken.has(id)) return false;
    this.taken.add(id);
    return true;
  }

  /** Makes a prefix count from this number on, instead of from where the options say. */
  startAt(prefix: string, number: number): void {
    this.next.set(prefix, number);
  }

  allocate(prefix: string): string {
    let number = this.next.get(prefix) ?? (this.options.reuseFree ? 1 : this.highest(prefix) + 1);
    while (!this.claim(this.format(prefix, number))) number++;
    this.next.set(prefix, number + 1);
    return this.format(prefix, number);
  }

  format(prefix: string, number: number | bigint): string {
    return prefix + String(number).padStart(this.options.digits, '0');
  }

  private highest(prefix: string): number {
    let highest = 0;
    for (const id of this.taken) {
      const digits = id.startsWith(prefix) ? id.slice(prefix.length) : '';
      if (/^\d{1,15}$/.test(digits)) highest = Math.max(highest, Number(digits));
    }
    return highest;
  }
}

/** The nodes that have an id, at any level. */
export function idHolders(tree: Tree): NodeRef[] {
  return Array.from(tree.columns.idNodes);
}

export function danglingPointers(tree: Tree): NodeRef[] {
  const pointers: NodeRef[] = [];
  for (let node = 0; node < tree.nodeCount; node++) if (tree.dangles(node)) pointers.push(node);
  return pointers;
}

/**
 * A copy of these records in which some have new ids, and every pointer follows its record.
 *
 * @param ids By record, its new id; by dangling pointer, the id to point to instead.
 */
export function withIds(
  tree: Tree,
  records: readonly NodeRef[],
  ids: ReadonlyMap<NodeRef, string>,
): Tree {
  const builder = TreeBuilder.sizedFor(tree);
  const copy = (node: NodeRef, id: string | undefined): void => {
    const pointer = tree.isPointer(node)
      ? ids.get(tree.dangles(node) ? node : (tree.target(node) ?? -1))
      : undefined;
    if (id === undefined && pointer === undefined) {
      builder.openCopy(tree, node);
    } else {
      builder.open(builder.tagNumber(tree.tag(node)), tree.line(node));
      const ownId = id ?? tree.id(node);
      if (ownId !== undefined) builder.startId().appendText(ownId);
      if (tree.isPointer(node)) builder.markPointer();
      builder.values.appendText(pointer ?? tree.pointer(node) ?? tree.value(node));
    }
    for (let child = node + 1; child < tree.end(node); child = tree.end(child))
      copy(child, undefined);
    builder.close();
  };
  for (const record of records) copy(record, tree.dangles(record) ? undefined : ids.get(record));
  return builder.finish();
}
