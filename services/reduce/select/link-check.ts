import { addToGroup } from '../../../shared/group-by.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import type { Person } from '../../../shared/people/person.ts';
import type { ReductionNotice } from '../../../shared/results/protection.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { noticeAt } from '../notice.ts';
import type { Trust } from './kin.ts';

export const MEMBER_TAGS: ReadonlySet<string> = new Set(['HUSB', 'WIFE', 'CHIL']);
export const LINK_TAGS: ReadonlySet<string> = new Set([...MEMBER_TAGS, 'FAMC', 'FAMS']);

/** The faults of a file that leave in doubt who belongs to whom. */
export interface LinkCheck {
  /** A link that only one side states can protect someone, but neither selects nor releases. */
  readonly isMutual: Trust;
  readonly peopleSharingIds: readonly (readonly Person[])[];
  readonly notices: readonly ReductionNotice[];
}

export function checkLinks(genealogy: Genealogy): LinkCheck {
  const { tree, families } = genealogy;
  const keyOf = (person: number, family: number): number => person * families.length + family;
  const linksTagged = (...tags: string[]): Map<number, NodeRef> => {
    const links = new Map<number, NodeRef>();
    for (const line of tags.flatMap((tag) => tree.nodesTagged(tag))) {
      const holder = tree.parent(line);
      const target = tree.target(line);
      const person = genealogy.personAt(holder) ?? genealogy.personAt(target);
      const family = genealogy.familyAt(holder) ?? genealogy.familyAt(target);
      if (person && family) links.set(keyOf(person.index, family.index), line);
    }
    return links;
  };
  const oneSided = new Map([
    ...unanswered(linksTagged('HUSB', 'WIFE'), linksTagged('FAMS')),
    ...unanswered(linksTagged('CHIL'), linksTagged('FAMC')),
  ]);
  const repeated = recordsSharingIds(tree);

  const linkNotices = [...oneSided.values()].map((line) => {
    const message = `Only one side states the link to ${tree.pointer(line) ?? ''}, so it neither selects nor releases anyone.`;
    return noticeAt(tree, line, 'one-sided-link', message);
  });
  const idNotices = repeated.map(([, second]) => {
    const message =
      'Several records have this id. If one of them is a protected person, all its people are.';
    return noticeAt(tree, second!, 'repeated-id', message);
  });
  return {
    isMutual: (person, family) =>
      oneSided.size === 0 || !oneSided.has(keyOf(person.index, family.index)),
    peopleSharingIds: repeated.map((group) =>
      group.flatMap((node) => genealogy.personAt(node) ?? []),
    ),
    notices: [...idNotices, ...linkNotices],
  };
}

/** Some programs write only one side of every link, which leaves nothing in doubt. */
function unanswered(a: Map<number, NodeRef>, b: Map<number, NodeRef>): [number, NodeRef][] {
  if (a.size === 0 || b.size === 0) return [];
  const found: [number, NodeRef][] = [];
  for (const [key, line] of a) if (!b.has(key)) found.push([key, line]);
  for (const [key, line] of b) if (!a.has(key)) found.push([key, line]);
  return found;
}

function recordsSharingIds(tree: Tree): NodeRef[][] {
  const later = new Map<NodeRef, NodeRef[]>();
  for (const record of tree.records()) {
    const id = tree.id(record);
    const first = id === undefined ? record : tree.record(id)!;
    if (first !== record) addToGroup(later, first, record);
  }
  return [...later].map(([first, others]) => [first, ...others]);
}
