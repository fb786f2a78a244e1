import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import type { RuleContext } from '../context.ts';

/** A line that ties a person to a family, written in either of the two records. */
export interface FamilyLink {
  readonly node: NodeRef;
  readonly person: NodeRef;
  readonly family: NodeRef;
  readonly role: 'partner' | 'child';
}

export interface LinkFaults {
  /** Links that the other record does not return. */
  readonly oneSided: readonly FamilyLink[];
  /** Links that their own record has stated before. */
  readonly repeated: readonly { readonly node: NodeRef; readonly earlier: NodeRef }[];
}

export function linkFaults({ tree, genealogy }: RuleContext): LinkFaults {
  const keyOf = ({ person, family, role }: FamilyLink): number =>
    (genealogy.personAt(person)!.index * tree.nodeCount + family) * 2 + Number(role === 'child');

  // Sorted, the two statements of a sound link stand side by side, with nothing else of their key.
  const linkTags = [...ROLES_IN_PERSON.keys(), ...ROLES_IN_FAMILY.keys()];
  const statements = new Float64Array(
    linkTags.reduce((sum, tag) => sum + tree.countTagged(tag), 0),
  );
  let count = 0;
  forEachLink(tree, (link) => {
    statements[count++] = keyOf(link) * 2 + Number(tree.parent(link.node) === link.person);
  });
  const sorted = statements.subarray(0, count).sort();
  const sidesOfFaulty = new Map<number, number>();
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    const key = Math.floor(sorted[start]! / 2);
    while (end < sorted.length && sorted[end]! < key * 2 + 2) end++;
    const sides = sorted[start] === sorted[end - 1] ? 1 : 2;
    if (sides === 1 || end - start > 2) sidesOfFaulty.set(key, sides);
  }

  const oneSided: FamilyLink[] = [];
  const repeated: LinkFaults['repeated'][number][] = [];
  const stated = new Map<string, NodeRef>();
  if (sidesOfFaulty.size === 0) return { oneSided, repeated };
  forEachLink(tree, (link) => {
    const sides = sidesOfFaulty.get(keyOf(link));
    if (sides === undefined) return;
    const statement = `${keyOf(link)} ${tree.parent(link.node)!}`;
    const earlier = stated.get(statement);
    stated.set(statement, link.node);
    if (earlier !== undefined) repeated.push({ node: link.node, earlier });
    else if (sides === 1) oneSided.push(link);
  });
  return { oneSided, repeated };
}

function forEachLink(tree: Tree, visit: (link: FamilyLink) => void): void {
  for (let record = 0; record < tree.nodeCount; record = tree.end(record)) {
    const inPerson = tree.tag(record) === 'INDI';
    if (!inPerson && tree.tag(record) !== 'FAM') continue;

    for (let node = record + 1; node < tree.end(record); node = tree.end(node)) {
      const target = tree.target(node);
      if (target === undefined || tree.tag(target) !== (inPerson ? 'FAM' : 'INDI')) continue;
      const role = (inPerson ? ROLES_IN_PERSON : ROLES_IN_FAMILY).get(tree.tag(node));
      if (role)
        visit({
          node,
          role,
          person: inPerson ? record : target,
          family: inPerson ? target : record,
        });
    }
  }
}

const ROLES_IN_PERSON = new Map<string, FamilyLink['role']>([
  ['FAMS', 'partner'],
  ['FAMC', 'child'],
]);
const ROLES_IN_FAMILY = new Map<string, FamilyLink['role']>([
  ['HUSB', 'partner'],
  ['WIFE', 'partner'],
  ['CHIL', 'child'],
]);
