import type { Person } from '../people/person.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';
import type { Profile } from './profile.ts';
import { keyword, select, textAt } from './selector.ts';

/** What the codes 1 to 4 mean. */
const PRIVACY_CODES = ['release', 'reduced', 'anonymous', 'remove'] as const;

export type PrivacyCode = (typeof PRIVACY_CODES)[number];

/** The values of RESN, and `private` for a marker tag such as `_PRIV`. */
export type Restriction = 'confidential' | 'locked' | 'privacy' | 'private';

const RESN_VALUES = ['confidential', 'locked', 'privacy'] as const;
const DENIALS = new Set(['n', 'no', 'false', '0']);

/** The owner's own ruling on a person. Of several, the strictest counts. */
export function privacyCodeOf({
  source: { tree, profile },
  node,
}: Person): PrivacyCode | undefined {
  const stated = select(tree, node, profile.privacyCode).map((line) => textAt(tree, line));
  return PRIVACY_CODES.findLast((_, position) => stated.includes(String(position + 1)));
}

/** The markers right below a record or fact. */
export function restrictionsOf(tree: Tree, profile: Profile, node: NodeRef): Restriction[] {
  const found = new Set<Restriction>();
  for (const child of tree.children(node)) {
    const tag = tree.tag(child);
    if (tag === 'RESN' || tag === '_RESN') {
      const text = keyword(tree.value(child));
      for (const value of RESN_VALUES) if (text.includes(value)) found.add(value);
    } else if (profile.privateTags.includes(tag) && !DENIALS.has(keyword(tree.value(child)))) {
      found.add('private');
    }
  }
  return [...found];
}

/** Whether a note, a note record or a pointer to one starts with the profile's mark. */
export function isConfidentialNote(tree: Tree, profile: Profile, node: NodeRef): boolean {
  const prefix = profile.confidentialNotePrefix;
  const tag = tree.tag(node);
  return (
    prefix !== '' && (tag === 'NOTE' || tag === 'SNOTE') && textAt(tree, node).startsWith(prefix)
  );
}
