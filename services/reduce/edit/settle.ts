import { editionOf } from '../../../shared/gedcom/header.ts';
import { typeAt } from '../../../shared/grammar/classify.ts';
import { type Grammar, grammarOf } from '../../../shared/grammar/grammar.ts';
import { addToGroup } from '../../../shared/group-by.ts';
import { FAMILY_EVENT_TAGS, PERSON_EVENT_TAGS } from '../../../shared/people/event.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import type { Edits } from './edits.ts';

const ROOT_TAGS = new Set(['HEAD', 'INDI', 'FAM', 'TRLR']);
const CITED_TAGS = new Set(['NOTE', 'SNOTE', 'SOUR', 'REPO', 'OBJE', 'SUBM', 'SUBN', '_LOC']);

export function isEventTag(tag: string): boolean {
  return PERSON_EVENT_TAGS.has(tag) || FAMILY_EVENT_TAGS.has(tag);
}

/**
 * Drops what the edits so far have left without meaning: pointers to nothing, structures that
 * lost their content, and records that nothing cites any more.
 */
export function settle(edits: Edits, keepsUnknownRecords: boolean): void {
  const { tree, losses } = edits;
  const grammar = grammarOf(editionOf(tree));

  const citations = new Map<NodeRef, NodeRef[]>();
  for (let node = 0; node < tree.nodeCount; node++) {
    if (!edits.isKept(node) || !tree.isPointer(node)) continue;
    const target = tree.target(node);
    if (target === undefined ? tree.dangles(node) : !edits.isKept(target)) edits.drop(node);
    else if (target !== undefined && !isRoot(tree, target)) addToGroup(citations, target, node);
  }

  // The list grows while it is read, as one loss leads to the next.
  for (const lost of losses) {
    for (const citation of citations.get(lost) ?? []) edits.drop(citation);
    const parent = tree.parent(lost);
    if (parent !== undefined && edits.isKept(parent) && !isRoot(tree, parent)) {
      mendShell(edits, grammar, parent, tree.tag(lost));
    }
  }
  losses.length = 0;

  const stays = (record: NodeRef): boolean =>
    isRoot(tree, record) || (keepsUnknownRecords && !CITED_TAGS.has(tree.tag(record)));
  const records = tree.records().filter((record) => edits.isKept(record));
  const cited = new Set<NodeRef>();
  const cite = (record: NodeRef): void => {
    for (let node = record; node < tree.end(record); node++) {
      const target = edits.isKept(node) ? tree.target(node) : undefined;
      if (target !== undefined && !isRoot(tree, target)) cited.add(tree.recordOf(target));
    }
  };
  records.filter(stays).forEach(cite);
  for (const record of cited) cite(record);
  for (const record of records) if (!stays(record) && !cited.has(record)) edits.drop(record);
}

function isRoot(tree: Tree, node: NodeRef): boolean {
  return tree.parent(node) === undefined && ROOT_TAGS.has(tree.tag(node));
}

/** An event that lost its details still happened. Anything else that is left empty goes. */
function mendShell(edits: Edits, grammar: Grammar, node: NodeRef, lostTag: string): void {
  const { tree } = edits;
  const type = typeAt(grammar, tree, node);
  const has = (tag?: string): boolean => {
    if (edits.leadOf(node).some((structure) => (tag ?? structure.tag) === structure.tag))
      return true;
    for (let child = node + 1; child < tree.end(node); child = tree.end(child)) {
      if (edits.isKept(child) && (tag ?? tree.tag(child)) === tree.tag(child)) return true;
    }
    return false;
  };

  if (type?.required.includes(lostTag) && !has(lostTag)) {
    edits.drop(node);
  } else if (!tree.isPointer(node) && edits.value(node) === '' && !has()) {
    if (type?.payload.kind === 'flag') edits.setValue(node, 'Y');
    else if (!isEventTag(tree.tag(node)) || tree.tag(node) === 'EVEN') edits.drop(node);
  }
}
