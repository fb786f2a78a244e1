import { InputError } from '../../errors.ts';
import type { Structure } from '../../tree/structure.ts';
import type { Draft } from '../draft.ts';
import { joinRepeatedPointers } from '../join-facts.ts';
import { addCounterpart, answers, isLink, type Link, linked } from '../links.ts';
import type { LinkSwitches } from './settings.ts';

export interface Move {
  readonly from: string;
  readonly to: string;
  /** Where the link goes among the level-1 lines; at the end if not given. */
  readonly position?: number;
  /** For a partner: stay in the old family too, and gain a further partnership. */
  readonly keepOld?: boolean;
}

/** Takes a link with its subtags from one record to another, and repoints its far end. */
export function moveLink(draft: Draft, link: Link, { from, to, position, keepOld }: Move): void {
  const isPartner = link.tag === 'HUSB' || link.tag === 'WIFE';
  const holder = isPartner
    ? linked(draft.get(to), link.tag).find((id) => id !== link.pointer)
    : undefined;
  if (holder !== undefined) {
    throw new InputError(
      'slot-taken',
      `${to} already has a ${link.tag}, ${holder}. Replace that line.`,
    );
  }

  const joinLinks = (key: string, id: string): void =>
    draft.set(key, joinRepeatedPointers(draft.tree, draft.require(key), id));
  draft.setLines(to, (lines) => lines.toSpliced(position ?? lines.length, 0, link));
  joinLinks(to, link.pointer);

  if (!(keepOld && isPartner)) {
    draft.setLines(from, (lines) => lines.filter((line) => line !== link));
    draft.setLines(link.pointer, (lines) =>
      lines.map((line) => (answers(link, from)(line) ? { ...line, pointer: to } : line)),
    );
    joinLinks(link.pointer, to);
  }
  addCounterpart(draft, to, link);
}

/** The links of a duplicate that the switches say should move to the result. */
export function linksToMove(
  duplicate: Structure,
  result: Structure,
  switches: LinkSwitches,
): Link[] {
  const lacks = (tag: string): boolean => linked(result, tag).length === 0;
  return duplicate.children.filter(isLink).filter(({ tag, pointer }) => {
    if (tag === 'CHIL') return switches.children;
    if (tag === 'FAMC') return switches.parents && lacks(tag);
    if (tag === 'FAMS') return switches.families && lacks(tag);
    return switches.partners && lacks(tag) && !linked(result, 'HUSB', 'WIFE').includes(pointer);
  });
}
