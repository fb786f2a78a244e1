import type { Genealogy } from '../people/genealogy.ts';
import type { Family, LinkedRecord, Person } from '../people/person.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';
import { select } from './selector.ts';

/** A witness, godparent or other associate of a person or family. */
export interface Association {
  readonly node: NodeRef;
  /** `alias`: probably the same person. */
  readonly kind: 'associate' | 'alias';
  /** The associate is a person, a family (Brother's Keeper), or only a name. */
  readonly person: Person | undefined;
  readonly family: Family | undefined;
  readonly name: string | undefined;
  /** As written, such as `Godfather` or GEDCOM 7's `WITN`; empty if none is given. */
  readonly role: string;
  /** The event that the line stands under. */
  readonly event: NodeRef | undefined;
  /** Brother's Keeper's number for the event, from `_EVN`. */
  readonly eventNumber: string | undefined;
}

const IMPLIED_ROLES = new Map([
  ['_WITN', 'WITN'],
  ['_GODP', 'GODP'],
]);

export function associationsOf(genealogy: Genealogy, record: LinkedRecord): Association[] {
  const { tree, profile } = genealogy;
  return select(tree, record.node, profile.associations).flatMap((node) => {
    const isAlias = tree.tag(node) === 'ALIA';
    const person = genealogy.personAt(tree.target(node));
    const family = genealogy.familyAt(tree.target(node));
    // Text in ALIA is another name of the person, not someone else.
    const text = isAlias ? '' : tree.value(node).trim();
    const name = text || tree.childValue(node, 'PHRASE')?.trim() || undefined;
    if (!person && !family && name === undefined) return [];

    const parent = tree.parent(node);
    return {
      node,
      kind: isAlias ? 'alias' : 'associate',
      person,
      family,
      name,
      role: roleAt(tree, node),
      event: parent === record.node ? undefined : parent,
      eventNumber: tree.childValue(node, '_EVN')?.trim(),
    };
  });
}

function roleAt(tree: Tree, node: NodeRef): string {
  const role = tree.child(node, 'ROLE') ?? tree.child(node, 'RELA');
  const stated =
    role === undefined
      ? tree.childValue(node, 'TYPE')
      : (tree.childValue(role, 'PHRASE') ?? tree.value(role));
  // In GEDCOM 5.5, the TYPE of an association is the type of the record that it points to.
  const text = stated === 'INDI' || stated === 'FAM' ? '' : stated?.trim();
  return text || (IMPLIED_ROLES.get(tree.tag(node)) ?? '');
}
