/** The first item with the highest score. Items without one do not compete. */
export function highest<Item>(
  items: Iterable<Item>,
  scoreOf: (item: Item) => number | undefined,
): Item | undefined {
  let best: Item | undefined;
  let bestScore = -Infinity;
  for (const item of items) {
    const score = scoreOf(item);
    if (score !== undefined && score > bestScore) [best, bestScore] = [item, score];
  }
  return best;
}
