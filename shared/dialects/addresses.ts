import type { LinkedRecord } from '../people/person.ts';
import { foldedWords } from '../text/fold.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';
import type { Profile } from './profile.ts';
import { select } from './selector.ts';

export type ContactKind = Profile['contacts'][number];

export interface Address {
  /** The ADDR line. */
  readonly node: NodeRef;
  /** As on an envelope, with nothing said twice. */
  readonly lines: readonly string[];
  /** Only the kinds that the profile asks for. */
  readonly contacts: readonly { readonly kind: ContactKind; readonly value: string }[];
}

const CONTACT_TAGS: Readonly<Record<ContactKind, string>> = {
  _NAME: '_NAME',
  PHON: 'PHON',
  FAX: 'FAX|_FAX',
  EMAIL: 'EMAIL|EMAI|_EMAIL',
  WWW: 'WWW|URL|_WWW|_URL',
};

/** The lines of an envelope, by the tags that fill each. */
const ENVELOPE = [['ADR1'], ['ADR2'], ['ADR3'], ['POST', 'CITY'], ['STAE'], ['CTRY']];

export function addressesOf({ source: { tree, profile }, node }: LinkedRecord): Address[] {
  return select(tree, node, profile.addresses).map((line) => readAddress(tree, profile, line));
}

/** Reads any ADDR line, such as a repository's. Its parts win over its continuation lines. */
export function readAddress(tree: Tree, profile: Profile, node: NodeRef): Address {
  const [first = '', ...continuation] = tree.value(node).split('\n');
  const part = (tag: string): string => tree.childValue(node, tag)?.trim() ?? '';
  const said = spacedWords(first);
  const isNew = (text: string): boolean => text !== '' && !said.includes(spacedWords(text));

  const hasParts = ENVELOPE.flat().some((tag) => part(tag) !== '');
  const rest = hasParts
    ? ENVELOPE.map((tags) => tags.map(part).filter(isNew).join(' '))
    : continuation;

  const holders = [node, tree.parent(node) ?? []].flat();
  const contacts = profile.contacts.flatMap((kind) =>
    holders
      .flatMap((holder) => select(tree, holder, [CONTACT_TAGS[kind]]))
      .map((line) => ({ kind, value: tree.value(line).trim() })),
  );
  return {
    node,
    lines: [first, ...rest].map((line) => line.trim()).filter((line) => line !== ''),
    contacts: contacts.filter(({ value }) => value !== ''),
  };
}

function spacedWords(text: string): string {
  return ` ${foldedWords(text).join(' ')} `;
}
