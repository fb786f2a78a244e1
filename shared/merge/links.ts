import { pointerStructure, type Structure } from '../tree/structure.ts';
import type { Draft } from './draft.ts';

/** For each tag that links a person and a family, the tags that answer it at the far end. */
const COUNTERPARTS = new Map([
  ['FAMS', ['HUSB', 'WIFE']],
  ['FAMC', ['CHIL']],
  ['HUSB', ['FAMS']],
  ['WIFE', ['FAMS']],
  ['CHIL', ['FAMC']],
]);

export type Link = Structure & { readonly pointer: string };

export function isLink(line: Structure): line is Link {
  return COUNTERPARTS.has(line.tag) && line.pointer !== undefined && line.pointer !== 'VOID';
}

/** The ids that a record's links with these tags lead to. */
export function linked(record: Structure | undefined, ...tags: string[]): string[] {
  const links = record?.children.filter(isLink).filter(({ tag }) => tags.includes(tag)) ?? [];
  return [...new Set(links.map(({ pointer }) => pointer))];
}

/** Picks out the lines at the far end of a link that answer it. */
export function answers(link: Link, owner: string): (line: Structure) => boolean {
  return ({ tag, pointer }) => pointer === owner && COUNTERPARTS.get(link.tag)!.includes(tag);
}

export function isAnswered(draft: Draft, owner: string, link: Link): boolean {
  return draft.get(link.pointer)?.children.some(answers(link, owner)) ?? false;
}

/** Removes the far end of a link that its owner no longer has. */
export function dropCounterpart(draft: Draft, owner: string, link: Link): void {
  const remains = draft
    .get(owner)
    ?.children.some(({ tag, pointer }) => tag === link.tag && pointer === link.pointer);
  if (remains || !isAnswered(draft, owner, link)) return;
  draft.setLines(link.pointer, (lines) => lines.filter((line) => !answers(link, owner)(line)));
}

/** Adds the missing half of each link from or to a record, where the other record has room for it. */
export function completeLinks(draft: Draft, id: string): void {
  for (const link of draft.require(id).children.filter(isLink)) addCounterpart(draft, id, link);
  for (const other of draft.referrers(id)) {
    for (const link of draft.get(other)!.children.filter(isLink)) {
      if (link.pointer === id && !other.startsWith('@')) addCounterpart(draft, other, link);
    }
  }
}

export function addCounterpart(draft: Draft, owner: string, link: Link): void {
  const near = draft.get(owner);
  const far = draft.get(link.pointer);
  const [nearTag, farTag] = link.tag.startsWith('FAM') ? ['INDI', 'FAM'] : ['FAM', 'INDI'];
  if (near?.tag !== nearTag || far?.tag !== farTag || isAnswered(draft, owner, link)) return;

  const isFemale = near.children.some(({ tag, value }) => tag === 'SEX' && value === 'F');
  const tags = COUNTERPARTS.get(link.tag)!;
  const tag =
    link.tag === 'FAMS'
      ? (isFemale ? tags.toReversed() : tags).find((slot) => linked(far, slot).length === 0)
      : tags[0];
  if (tag === undefined) return;
  draft.setLines(link.pointer, (lines) => [...lines, pointerStructure(tag, owner)]);
}

export function membersOf(family: Structure | undefined): string[] {
  return linked(family, 'HUSB', 'WIFE', 'CHIL');
}
