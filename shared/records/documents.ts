import type { z } from 'zod';
import type { Item, ItemKey, ItemRange, Page, Table } from '../ports/table.ts';

/** Items of one kind, checked as they are read. */
export class Documents<Value> {
  constructor(
    private readonly table: Table,
    private readonly schema: z.ZodType<Value>,
  ) {}

  async get(key: ItemKey): Promise<Value | undefined> {
    const item = await this.table.get(key);
    return item && this.schema.parse(item.data);
  }

  /** Stores a value unless the key has one. Gives whichever is stored. */
  async create(key: ItemKey, value: Value): Promise<Value> {
    while (!(await this.table.swap(key, value))) {
      const existing = await this.get(key);
      if (existing !== undefined) return existing;
    }
    return value;
  }

  /**
   * Changes a value without losing anyone else's change, and gives what is stored afterwards.
   * @param change May be called again. It returns its argument to write nothing.
   */
  async update(key: ItemKey, change: (value: Value) => Value): Promise<Value | undefined> {
    for (;;) {
      const item = await this.table.get(key);
      if (!item) return undefined;
      const before = this.schema.parse(item.data);
      const after = change(before);
      if (after === before || (await this.table.swap(key, after, item.revision))) return after;
    }
  }

  async page(range: ItemRange): Promise<Page<Value>> {
    const { items, cursor } = await this.table.query(range);
    return { items: items.map(({ data }) => this.schema.parse(data)), cursor };
  }

  async all(pk: string): Promise<Value[]> {
    return (await allItems(this.table, { pk })).map(({ data }) => this.schema.parse(data));
  }
}

/** Follows the pages of a range, empty ones too, up to its limit. */
export async function allItems(table: Table, range: ItemRange): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const limit = range.limit === undefined ? undefined : range.limit - items.length;
    const page = await table.query({ ...range, cursor, limit });
    for (const item of page.items) items.push(item);
    cursor = page.cursor;
  } while (cursor !== undefined && items.length < (range.limit ?? Infinity));
  return items;
}

export async function removePartition(table: Table, pk: string): Promise<void> {
  await table.remove(await allItems(table, { pk }));
}

export type PageRequest = Pick<ItemRange, 'cursor' | 'limit'>;
