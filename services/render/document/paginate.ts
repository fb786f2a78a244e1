/**
 * Cuts a sequence into pages of about `size`, between groups where it can: a page closes at the
 * first new group once it is full, and inside a group only at twice the size.
 */
export function paginate<Item>(
  items: readonly Item[],
  size: number,
  groupOf: (item: Item) => unknown,
): Item[][] {
  const pages: Item[][] = [];
  let page: Item[] = [];
  for (const item of items) {
    const isFull = page.length >= size;
    if (isFull && (page.length >= 2 * size || groupOf(item) !== groupOf(page.at(-1)!))) {
      pages.push(page);
      page = [];
    }
    page.push(item);
  }
  return page.length > 0 ? [...pages, page] : pages;
}

const LONGEST_GUIDE_WORD = 18;

/** "Abel – Dorn", as at the top of a dictionary's page. */
export function guideWords(first: string, last: string): string {
  if (first === last) return shortened(first, 3 * LONGEST_GUIDE_WORD);
  return `${shortened(first, LONGEST_GUIDE_WORD)} – ${shortened(last, LONGEST_GUIDE_WORD)}`;
}

function shortened(text: string, length: number): string {
  const letters = Array.from(text);
  return letters.length > length ? `${letters.slice(0, length - 1).join('')}…` : text;
}
