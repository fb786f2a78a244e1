import { editionOf } from '../../../shared/gedcom/header.ts';
import { typeAt } from '../../../shared/grammar/classify.ts';
import { type Grammar, grammarOf } from '../../../shared/grammar/grammar.ts';
import { addToGroup } from '../../../shared/group-by.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { ByTag } from '../by-tag.ts';
import type { Edits } from './edits.ts';
import { isEventTag } from './lines.ts';

const ROOT_TAGS = new Set(['HEAD', 'INDI', 'FAM', 'TRLR']);
const CITED_TAGS = new Set(['NOTE', 'SNOTE', 'SOUR', 'REPO', 'OBJE', 'SUBM', 'SUBN', '_LOC']);

/** By the record or structure that they point to, the pointers that stay. */
type Citations = Map<NodeRef, NodeRef[]>;

/**
 * Drops what the edits so far have left without meaning: pointers to nothing, structures that
 * lost their content, and records that nothing cites any more.
 */
export function settle(edits: Edits, keepsUnknownRecords: boolean): void {
  const { tree } = edits;
  const hasRootTag = new ByTag(tree, (tag) => ROOT_TAGS.has(tag));
  const isRoot = (node: NodeRef): boolean => hasRootTag.of(node) && tree.parent(node) === undefined;

  const citations = citationsThatStay(edits, isRoot);
  followLosses(edits, citations, isRoot);
  dropUncited(
    edits,
    citations,
    (record) => isRoot(record) || (keepsUnknownRecords && !CITED_TAGS.has(tree.tag(record))),
  );
}

/** Links to people and families are left out: settling drops neither. */
function citationsThatStay(edits: Edits, isRoot: (node: NodeRef) => boolean): Citations {
  const { tree } = edits;
  const citations: Citations = new Map();
  for (let node = 0; node < tree.nodeCount; node++) {
    if (!tree.isPointer(node) || !edits.isKept(node)) continue;
    const target = tree.target(node);
    // A stray pointer on the first line of a person or family must not cost the whole record.
    if (isRoot(node)) edits.setValue(node, '');
    else if (target === undefined ? tree.dangles(node) : !edits.isKept(target)) edits.drop(node);
    else if (target !== undefined && !isRoot(target)) addToGroup(citations, target, node);
  }
  return citations;
}

function followLosses(
  edits: Edits,
  citations: Citations,
  isRoot: (node: NodeRef) => boolean,
): void {
  const { tree, losses } = edits;
  const grammar = grammarOf(editionOf(tree));
  // The list grows while it is read, as one loss leads to the next.
  for (const lost of losses) {
    citations.get(lost)?.forEach((citation) => edits.drop(citation));
    const parent = tree.parent(lost);
    if (parent !== undefined && edits.isKept(parent) && !isRoot(parent)) {
      mendShell(edits, grammar, parent, tree.tag(lost));
    }
  }
}

/** @param stays Whether a record needs nobody to cite it. */
function dropUncited(
  edits: Edits,
  citations: Citations,
  stays: (record: NodeRef) => boolean,
): void {
  const { tree } = edits;
  const cited = new Set<NodeRef>();
  const citedBy: Citations = new Map();
  for (const [target, pointers] of citations) {
    for (const pointer of pointers) {
      if (!edits.isKept(pointer)) continue;
      const citer = tree.recordOf(pointer);
      if (stays(citer)) cited.add(tree.recordOf(target));
      else addToGroup(citedBy, citer, tree.recordOf(target));
    }
  }
  for (const record of cited) citedBy.get(record)?.forEach((next) => cited.add(next));
  tree.records().forEach((record) => {
    if (!stays(record) && !cited.has(record)) edits.drop(record);
  });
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
