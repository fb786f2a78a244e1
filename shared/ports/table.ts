export interface ItemKey {
  readonly pk: string;
  readonly sk: string;
}

export interface Item extends ItemKey {
  /** Counts the writes by `swap`. */
  readonly revision: number;
  readonly data: unknown;
  readonly marks: ReadonlyMap<string, string>;
}

export interface ItemRange {
  readonly pk: string;
  /** Only sort keys that come before this one. */
  readonly before?: string;
  readonly descending?: boolean;
  /** The sort key that an earlier page ended with. */
  readonly cursor?: string;
  readonly limit?: number;
}

export interface Page<Value> {
  readonly items: Value[];
  /** Present if there may be more. */
  readonly cursor?: string;
}

/** JSON items by key. Every read sees all earlier writes: there is no index that could lag. */
export interface Table {
  get(key: ItemKey): Promise<Item | undefined>;
  query(range: ItemRange): Promise<Page<Item>>;
  put(items: readonly (ItemKey & { readonly data?: unknown })[]): Promise<void>;
  /** Writes only if the item still has this revision or, without one, does not exist. */
  swap(key: ItemKey, data: unknown, revision?: number): Promise<boolean>;
  remove(keys: readonly ItemKey[]): Promise<void>;
  /** Sets a mark on an item, unless it has that mark. False if there is no such item. */
  mark(key: ItemKey, name: string, value: string): Promise<boolean>;
  /** Adds one to a counter that starts anew with each later window, and gives its value. */
  count(key: ItemKey, window: number): Promise<number>;
}
