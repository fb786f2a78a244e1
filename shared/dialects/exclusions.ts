import { rewriteTree } from '../tree/rewrite.ts';
import { type NodeRef, Tree } from '../tree/tree.ts';
import type { Profile } from './profile.ts';
import { fitsStep, select, type Step, stepsOf } from './selector.ts';
import { TAG_GROUPS } from './tag-groups.ts';

/** Tags that an exclusion of another covers too. */
const COVERED_BY = new Map([
  ['SNOTE', 'NOTE'],
  ['_LOC', 'PLAC'],
  ['_ASSO', 'ASSO'],
]);

const SELECTABLE = Object.keys(TAG_GROUPS).filter((group) => group !== 'vitals');

/** Whether a line ends one of the profile's exclusions, at whatever depth. Records never do. */
export function isExcluded(tree: Tree, { exclude }: Profile, node: NodeRef): boolean {
  return (
    exclude.length > 0 &&
    tree.parent(node) !== undefined &&
    exclude.some((selector) => endsAt(tree, stepsOf(selector), node))
  );
}

/**
 * The tree without the lines that the profile keeps out of reports: exclusions, deselected facts
 * and, if it says so, alternative names. It is the same tree if there are none.
 */
export function withoutUnreported(tree: Tree, profile: Profile): Tree {
  if (selectsEveryFact(profile) && profile.exclude.length === 0) return tree;

  let deselected = new Set<NodeRef>();
  const { columns } = rewriteTree(tree, (node) => {
    if (tree.parent(node) !== undefined) {
      return deselected.has(node) || isExcluded(tree, profile, node) ? 'drop' : 'descend';
    }
    deselected = deselectedIn(tree, profile, node);
    return node === tree.header ? 'keep' : 'descend';
  });
  return new Tree(columns, tree.origin);
}

export function selectsEveryFact({ facts, alternativeNames }: Profile): boolean {
  return alternativeNames && SELECTABLE.every((group) => facts.includes(group));
}

/** The facts of a person or family that neither the selection nor a mapped field asks for. */
export function deselectedIn(tree: Tree, profile: Profile, record: NodeRef): Set<NodeRef> {
  const tag = tree.tag(record);
  if (tag !== 'INDI' && tag !== 'FAM') return new Set();

  const lines = new Set(select(tree, record, SELECTABLE));
  if (!profile.alternativeNames)
    for (const name of tree.children(record, 'NAME').slice(1)) lines.add(name);

  for (const wanted of select(tree, record, [...profile.facts, ...mappedSelectors(profile)])) {
    for (let line: NodeRef | undefined = wanted; line !== undefined; line = tree.parent(line))
      lines.delete(line);
  }
  return lines;
}

/** The selectors of every field that takes its value from a fact of a person or family. */
export function mappedSelectors(profile: Profile): string[] {
  return [
    ['OCCU', 'ADOP.FAMC'],
    profile.title === 'attribute' ? [] : ['TITL'],
    profile.callName,
    profile.marriedName,
    profile.citizenship,
    profile.livingPlace,
    profile.farmName,
    profile.occupation,
    profile.cardNumber,
    profile.miscellaneous,
    profile.unmarried,
    profile.married,
    profile.unionUnknown,
    profile.unionEnd,
    profile.extraFacts.map((entry) => entry.select),
  ].flat();
}

function endsAt(tree: Tree, steps: readonly Step[], last: NodeRef): boolean {
  let node: NodeRef | undefined = last;
  for (let at = steps.length - 1; at >= 0; at--) {
    if (node === undefined) return false;
    const step = steps[at]!;
    // A partner's age stands one level deeper than a person's.
    const isAgeHolder =
      node !== last && tree.tag(last) === 'AGE' && /^(HUSB|WIFE)$/.test(tree.tag(node));
    if (isAgeHolder && !fitsStep(tree, node, step)) node = tree.parent(node)!;

    const isCovered =
      step.conditions.length === 0 && step.tags.has(COVERED_BY.get(tree.tag(node)) ?? '');
    if (!isCovered && !fitsStep(tree, node, step)) return false;
    node = tree.parent(node);
  }
  return true;
}
