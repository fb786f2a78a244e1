import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';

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

export function linkFaults({ tree }: { readonly tree: Tree }): LinkFaults {
  const oneSided: FamilyLink[] = [];
  const repeated: LinkFaults['repeated'][number][] = [];
  const fromPeople = linksByPerson(tree, 'INDI', 'FAM', { FAMS: 'partner', FAMC: 'child' });
  const fromFamilies = linksByPerson(tree, 'FAM', 'INDI', {
    HUSB: 'partner',
    WIFE: 'partner',
    CHIL: 'child',
  });

  const compare = (own: readonly FamilyLink[], other: readonly FamilyLink[]): void => {
    let next = 0;
    own.forEach((link, at) => {
      const previous = own[at - 1];
      if (previous && compareLinks(previous, link) === 0) {
        repeated.push({ node: link.node, earlier: previous.node });
        return;
      }
      while (next < other.length && compareLinks(other[next]!, link) < 0) next++;
      if (next === other.length || compareLinks(other[next]!, link) !== 0) oneSided.push(link);
    });
  };
  compare(fromPeople, fromFamilies);
  compare(fromFamilies, fromPeople);

  return { oneSided: oneSided.sort((a, b) => a.node - b.node), repeated };
}

function linksByPerson(
  tree: Tree,
  holderTag: 'INDI' | 'FAM',
  targetTag: 'INDI' | 'FAM',
  roles: Readonly<Record<string, FamilyLink['role']>>,
): FamilyLink[] {
  const links: FamilyLink[] = [];
  for (const [tag, role] of Object.entries(roles)) {
    for (const node of tree.nodesTagged(tag)) {
      const holder = tree.parent(node);
      const target = tree.target(node);
      if (holder === undefined || target === undefined || tree.parent(holder) !== undefined)
        continue;
      if (tree.tag(holder) !== holderTag || tree.tag(target) !== targetTag) continue;
      const inPerson = holderTag === 'INDI';
      links.push({
        node,
        role,
        person: inPerson ? holder : target,
        family: inPerson ? target : holder,
      });
    }
  }
  return links.sort((a, b) => compareLinks(a, b) || a.node - b.node);
}

function compareLinks(a: FamilyLink, b: FamilyLink): number {
  return (
    a.person - b.person ||
    a.family - b.family ||
    Number(a.role === 'child') - Number(b.role === 'child')
  );
}
