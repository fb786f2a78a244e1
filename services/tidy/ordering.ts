export type SortKey = readonly (string | number)[];

/** A stable, ascending sort by keys that are worked out once. */
export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => SortKey): Item[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ item }) => item);
}

/** Sorts the chosen items among the positions that they hold, and moves no other. */
export function sortAmong<Item>(
  items: Item[],
  isChosen: (item: Item) => boolean,
  keyOf: (item: Item) => SortKey,
): void {
  const positions = items.flatMap((item, position) => (isChosen(item) ? position : []));
  sortAt(items, positions, keyOf);
}

export function sortAt<Item>(
  items: Item[],
  positions: readonly number[],
  keyOf: (item: Item) => SortKey,
): void {
  if (positions.length < 2) return;
  const sorted = sortedBy(
    positions.map((position) => items[position]!),
    keyOf,
  );
  positions.forEach((position, rank) => (items[position] = sorted[rank]!));
}

/** A text that sorts as people expect of ids: I9 before I10. */
export function idKey(id: string | undefined): string {
  return id?.replace(/\d+/g, (digits) => digits.padStart(22, '0')) ?? '';
}

function compareKeys(a: SortKey, b: SortKey): number {
  for (let part = 0; part < a.length; part++) {
    if (a[part] !== b[part]) return a[part]! < b[part]! ? -1 : 1;
  }
  return 0;
}
