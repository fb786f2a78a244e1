import { addToGroup } from '../../../shared/group-by.ts';
import { number } from '../limit.ts';

export const RARITY_LIMITS = {
  maxUses: number(1, 'The most uses of a spelling that counts as rare.', 1),
  minCommonUses: number(10, 'The fewest uses of a spelling that counts as common.', 2),
};

/** Shorter words differ by one letter too often, and longer ones are no single name. */
const CHECKED = /^\D{5,40}$/u;

/**
 * For each rare word, the commonest word that is one slip of the hand away: a letter added, dropped
 * or changed, or two swapped. Endings do not count, since they inflect: Romanov and Romanova.
 */
export function rareSpellings(
  uses: ReadonlyMap<string, number>,
  { maxUses, minCommonUses }: { maxUses: number; minCommonUses: number },
): Map<string, string> {
  // Two words one slip apart become equal when each loses at most one letter.
  const byShortened = new Map<string, string[]>();
  for (const [word, count] of uses) {
    if (count < minCommonUses || !CHECKED.test(word)) continue;
    for (const shortened of shortenings(word)) addToGroup(byShortened, shortened, word);
  }

  const found = new Map<string, string>();
  for (const [word, count] of byShortened.size > 0 ? uses : []) {
    if (count > maxUses || !CHECKED.test(word)) continue;
    const [common] = shortenings(word)
      .flatMap((shortened) => byShortened.get(shortened) ?? [])
      .filter((other) => isSlip(word, other))
      .sort((a, b) => uses.get(b)! - uses.get(a)!);
    if (common !== undefined) found.set(word, common);
  }
  return found;
}

function shortenings(word: string): string[] {
  return Array.from({ length: word.length + 1 }, (_, at) => word.slice(0, at) + word.slice(at + 1));
}

function isSlip(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (at === 0 || at >= Math.max(a.length, b.length) - 1) return false;
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return (
    swapped ||
    a.slice(at + 1) === b.slice(at + 1) ||
    a.slice(at + 1) === b.slice(at) ||
    a.slice(at) === b.slice(at + 1)
  );
}
