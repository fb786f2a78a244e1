import type { Day } from '../../../shared/dates/calendars.ts';
import type { GedcomDate } from '../../../shared/dates/date.ts';
import type { Person } from '../../../shared/people/person.ts';
import { foldedWords } from '../../../shared/text/fold.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';

const ALIVE =
  'living|alive|lebt|lebend|en vie|vivante?|vivente|viv[oa]|levend|levende|levande|lever|in leven|elossa|zyje|жив|жива';
const HIDDEN = 'private?|privado|privat|confidential|withheld|hidden';

/** Both are tested on a text's folded words, with one space between them. */
const ASSERTION = /^(y|yes|j|ja|oui|sim|dead|deceased|verstorben|decedee?|falecid[oa])$/;
const DENIAL = new RegExp(
  [
    '^(n|no|nein|non|nao|false|none|nil|n ?a|not yet|not applicable)$',
    `^((still|not|noch|encore|toujours) )?(${ALIVE}|${HIDDEN})( noch)?$`,
    '^(still )?(living|alive) (in|at|as of) ',
    String.raw`\bnot (yet )?(dead|deceased)\b`,
  ].join('|'),
);
const DETAIL_TAGS = new Set(['DATE', 'PLAC', 'SOUR', 'CAUS', 'AGE']);

export function hasDeathFlag({ source: { tree }, node }: Person): boolean {
  return tree.children(node, 'DEAT').some((death) => /^y$/i.test(tree.value(death).trim()));
}

/**
 * Whether a DEAT, BURI or CREM took place. Some programs write an empty DEAT for everybody, or
 * estimate a death that is yet to come; and `AFT 2005` says no more than that someone was alive then.
 */
export function hasHappened(
  tree: Tree,
  node: NodeRef,
  date: GedcomDate | undefined,
  today: Day,
): boolean {
  const value = tree.hasPayload(node) ? wordsOf(tree.value(node)) : '';
  if (value !== '' && DENIAL.test(value)) return false;

  if (date !== undefined && ('at' in date || 'end' in date)) {
    if (('at' in date ? date.at : date.end).earliest > today) return false;
    return (date.kind !== 'after' && date.kind !== 'from') || ASSERTION.test(value);
  }
  return isAffirmedUndated(tree, node, value);
}

function isAffirmedUndated(tree: Tree, node: NodeRef, value: string): boolean {
  const details = tree
    .children(node)
    .filter((detail) => DETAIL_TAGS.has(tree.tag(detail)))
    .map((detail) => wordsOf(tree.pointer(detail) ?? tree.value(detail)));
  if (details.some((detail) => DENIAL.test(detail))) return false;
  return ASSERTION.test(value) || details.some((detail) => /[\p{L}1-9]/u.test(detail));
}

function wordsOf(text: string): string {
  return foldedWords(text).join(' ');
}
