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
  const oneSided = new Map(
    [...oneSidedChildLines(genealogy), ...oneSidedPartnerLines(genealogy)].map((line) => {
      const [holder, target] = [tree.parent(line), tree.target(line)];
      const person = genealogy.personAt(holder) ?? genealogy.personAt(target);
      const family = genealogy.familyAt(holder) ?? genealogy.familyAt(target);
      return [keyOf(person!.index, family!.index), line];
    }),
  );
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

function oneSidedChildLines({ tree, families }: Genealogy): NodeRef[] {
  const lines: NodeRef[] = [];
  for (const { childLinks } of statesBothSides(tree, 'FAMC', 'CHIL') ? families : []) {
    for (const { famc, chil } of childLinks) {
      if (famc === undefined || chil === undefined) lines.push((famc ?? chil)!);
    }
  }
  return lines;
}

function oneSidedPartnerLines({ tree, families }: Genealogy): NodeRef[] {
  const lineTo = (
    record: NodeRef,
    target: NodeRef,
    tags: readonly string[],
  ): NodeRef | undefined => {
    for (let line = record + 1; line < tree.end(record); line = tree.end(line)) {
      if (tree.target(line) === target && tags.includes(tree.tag(line))) return line;
    }
    return undefined;
  };
  const lines: NodeRef[] = [];
  for (const { node, partners } of statesBothSides(tree, 'FAMS', 'HUSB', 'WIFE') ? families : []) {
    for (const partner of partners) {
      const forward = lineTo(node, partner.node, ['HUSB', 'WIFE']);
      const backward = lineTo(partner.node, node, ['FAMS']);
      if (forward === undefined || backward === undefined) lines.push((forward ?? backward)!);
    }
  }
  return lines;
}

/** Some programs write only one side of every link, which leaves nothing in doubt. */
function statesBothSides(tree: Tree, personTag: string, ...familyTags: string[]): boolean {
  return tree.countTagged(personTag) > 0 && familyTags.some((tag) => tree.countTagged(tag) > 0);
}

function recordsSharingIds(tree: Tree): NodeRef[][] {
  const later = new Map<NodeRef, NodeRef[]>();
  for (const { first, node } of tree.repeatedIds()) addToGroup(later, first, node);
  return [...later].map(([first, others]) => [first, ...others]);
}
