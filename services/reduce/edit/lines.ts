import { FAMILY_EVENT_TAGS, PERSON_EVENT_TAGS } from '../../../shared/people/event.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';

export function isEventTag(tag: string): boolean {
  return PERSON_EVENT_TAGS.has(tag) || FAMILY_EVENT_TAGS.has(tag);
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

/** The lines that name a media file. In GEDCOM 7, TRAN under FILE is the same in another format. */
export function fileLines(tree: Tree): NodeRef[] {
  const others = tree
    .nodesTagged('TRAN')
    .filter((node) => tree.tag(tree.parent(node) ?? node) === 'FILE');
  return tree.nodesTagged('FILE').concat(tree.nodesTagged('_FILE'), others);
}
