import { mediaPathResolver } from '../../../shared/archive/media-path.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { LINK_TAGS } from '../select/link-check.ts';
import { isProtected, isProtectedFamily, type Scope } from './scope.ts';

/** These describe the world, not the people who cite them. */
const IMPERSONAL_TAGS = new Set(['HEAD', 'INDI', 'FAM', 'SOUR', 'REPO', 'SUBM', '_LOC', '_PLAC']);
const CONTACT_TAGS = ['PHON', 'EMAIL', '_EMAIL', 'EMAI', 'FAX'];
const EDITOR_TAGS = ['SUBM', 'ANCI', 'DESI', '_WT_USER', '_PGVU', '_USER', '_EDITOR', '_AUTH'];

/** The records of the protected people and of their families. */
export function protectedRecords(scope: Scope): NodeRef[] {
  const { people, families } = scope.genealogy;
  return [
    ...people.filter((person) => isProtected(scope, person)),
    ...families.filter((family) => isProtectedFamily(scope, family)),
  ].map(({ node }) => node);
}

/** A note or a picture that a protected person has is theirs, whoever else has it too. */
export function withholdSharedRecords(scope: Scope, records: readonly NodeRef[]): void {
  const { edits } = scope;
  const { tree } = edits;
  const resolve = mediaPathResolver(tree.origin.mediaFiles);
  const fileOf = (node: NodeRef): string =>
    resolve(tree.value(node)) ?? tree.value(node).toLowerCase();
  const personal = new Set(records);
  const sources = new Set<NodeRef>();
  const files = new Set<string>();

  for (const record of personal) {
    for (let node = record; node < tree.end(record); node++) {
      const target = tree.target(node);
      if (target === undefined) {
        if (tree.hasPayload(node) && /^_?FILE$/.test(tree.tag(node))) files.add(fileOf(node));
      } else if (tree.tag(target) === 'SOUR') {
        sources.add(target);
      } else if (!IMPERSONAL_TAGS.has(tree.tag(target))) {
        personal.add(target);
      }
    }
  }

  for (let node = 0; node < tree.nodeCount; node++) {
    const target = tree.target(node);
    if (target === undefined || !edits.isKept(node) || !personal.has(target)) continue;
    if (LINK_TAGS.has(tree.tag(node)) && isPersonOrFamily(tree, tree.recordOf(node))) continue;
    // A shared event or note that names a protected person by pointer is about them.
    const record = tree.recordOf(node);
    const isAbout = isPersonOrFamily(tree, target) && !IMPERSONAL_TAGS.has(tree.tag(record));
    edits.drop(isAbout ? record : node);
    edits.notice(
      node,
      'shared-record',
      `${tree.tag(node)} points to a protected person or to their data.`,
    );
  }
  for (const record of personal) if (!isPersonOrFamily(tree, record)) edits.drop(record);

  for (const file of files.size > 0 ? edits.keptTagged('FILE', '_FILE') : []) {
    if (!files.has(fileOf(file))) continue;
    edits.drop(enclosing(tree, file, 'OBJE') ?? file);
    edits.notice(file, 'shared-record', 'The file also belongs to a protected person.');
  }

  // The title of a source may stay, but its transcript or scan may be of the protected person.
  for (const source of sources) {
    for (let node = source; node < tree.end(source); node++) {
      if (!edits.isKept(node) || !['TEXT', 'OBJE'].includes(tree.tag(node))) continue;
      edits.drop(node);
      edits.notice(
        node,
        'shared-record',
        `${tree.tag(node)} is part of a source on a protected person.`,
      );
    }
  }
}

/** Whoever answers a dead person's telephone, lives in their house or edits their record is alive. */
export function withholdContacts(scope: Scope): void {
  const { edits, genealogy } = scope;
  const { tree } = edits;
  for (const node of edits.keptTagged(...CONTACT_TAGS)) {
    if (isPersonOrFamily(tree, tree.recordOf(node))) edits.drop(node);
  }
  for (const node of edits.keptTagged(...EDITOR_TAGS)) {
    if (tree.parent(node) !== undefined && tree.parent(node) !== tree.header) edits.drop(node);
  }
  for (const stamp of edits.keptTagged('CHAN', 'CREA', '_CREAT')) {
    edits.keepOnly(stamp, (line) => tree.tag(line) === 'DATE');
  }
  for (const address of edits.keptTagged('ADDR')) {
    const person = genealogy.personAt(tree.recordOf(address));
    const holder = tree.tag(tree.parent(address) ?? address);
    const isHome = holder === 'INDI' || holder === 'RESI';
    if (isHome && person?.partners.some((partner) => isProtected(scope, partner)))
      edits.drop(address);
  }
}

export function isPersonOrFamily(tree: Tree, record: NodeRef): boolean {
  return tree.tag(record) === 'INDI' || tree.tag(record) === 'FAM';
}

/** The node itself or the nearest above it that has a tag. */
export function enclosing(tree: Tree, node: NodeRef, tag: string): NodeRef | undefined {
  let current: NodeRef | undefined = node;
  while (current !== undefined && tree.tag(current) !== tag) current = tree.parent(current);
  return current;
}
