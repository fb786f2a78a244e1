import { foldedWords } from '../text/fold.ts';
import type { Tree } from '../tree/tree.ts';
import type { Person } from './person.ts';

/** Names a person by their data, so that the name outlasts an export with other ids. */
export function identityOf(person: Person): string {
  const { name, birthOrBaptism: birth, deathOrBurial: death } = person;
  return [
    name?.surname,
    name?.given,
    birth?.date?.text,
    birth?.place,
    death?.date?.text,
    death?.place,
  ]
    .map((part) => foldedWords(part ?? '').join(' '))
    .join(';');
}

/** How stored decisions recognise a person in a later export. */
export const IDENTITY_SCHEMES = ['uid', 'data', 'id'] as const;

export type IdentityScheme = (typeof IDENTITY_SCHEMES)[number];

export function uidsOf(tree: Tree, person: Person): string[] {
  return ['UID', '_UID']
    .flatMap((tag) => tree.children(person.node, tag))
    .map((node) =>
      tree
        .value(node)
        .replace(/[\s{}-]/g, '')
        .toUpperCase(),
    )
    .filter((uid) => uid !== '');
}

/** The keys that recognise a person; any one is enough. Someone without a UID is known by their data. */
export function identityKeys(tree: Tree, person: Person, scheme: IdentityScheme): string[] {
  if (scheme === 'id') return [`id:${person.id}`];
  const uids = scheme === 'uid' ? uidsOf(tree, person) : [];
  return uids.length > 0 ? uids.map((uid) => `uid:${uid}`) : [`data:${identityOf(person)}`];
}
