import { editionOf } from '../../../shared/gedcom/header.ts';
import { standingAt, typeAt } from '../../../shared/grammar/classify.ts';
import { type Grammar, grammarOf } from '../../../shared/grammar/grammar.ts';
import { fitsPayload } from '../../../shared/grammar/values.ts';
import type { Person } from '../../../shared/people/person.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { RecordKey } from '../../worker/protocol.ts';
import type { Workspace } from '../../worker/workspace.ts';
import { linkTo, type RecordLink } from '../summaries.ts';

export type Remark = 'custom' | 'unknown' | 'misplaced' | 'invalid' | 'empty' | 'dangling';

/** One structure of a record, with its continuation lines joined. */
export interface RecordLine {
  /** In the uploaded file; 0 for a line that gedflow added. */
  readonly number: number;
  readonly level: number;
  readonly id: string | undefined;
  readonly tag: string;
  readonly label: string;
  /** The text, or the pointer with its `@`. */
  readonly value: string;
  readonly target: RecordKey | undefined;
  /** Who or what the pointer leads to. */
  readonly targetName: string;
  readonly remark: Remark | undefined;
}

export interface RecordLines {
  readonly link: RecordLink;
  readonly lines: readonly RecordLine[];
}

export function recordLines(workspace: Workspace, { key }: { key: RecordKey }): RecordLines | null {
  const { tree, wording } = workspace;
  const record = workspace.recordAt(key);
  if (record === undefined) return null;

  const grammar = grammarOf(editionOf(tree));
  const lines = Array.from({ length: tree.end(record) - record }, (_, offset): RecordLine => {
    const node = record + offset;
    const target = tree.target(node);
    return {
      number: tree.line(node),
      level: tree.level(node),
      id: tree.id(node),
      tag: tree.tag(node),
      label: wording.tag(tree.tag(node)),
      value: tree.isPointer(node) ? `@${tree.pointer(node)!}@` : tree.value(node),
      target: target === undefined ? undefined : workspace.keyOf(tree.recordOf(target)),
      targetName: target === undefined ? '' : nameOfTarget(workspace, record, target),
      remark: remarkOn(workspace, grammar, node),
    };
  });
  return { link: linkTo(workspace, record), lines };
}

/** A family is named by the parents for a child, and by the other partner for a partner. */
function nameOfTarget(workspace: Workspace, record: NodeRef, target: NodeRef): string {
  const { genealogy, wording, tree } = workspace;
  const named = (person: Person): string => wording.person(person);
  const person = genealogy.personAt(target);
  if (person) return named(person);

  const partners = genealogy.familyAt(target)?.partners.filter(({ node }) => node !== record);
  return partners?.map(named).join(' & ') ?? linkTo(workspace, tree.recordOf(target)).name;
}

function remarkOn(
  { tree, genealogy }: Workspace,
  grammar: Grammar,
  node: NodeRef,
): Remark | undefined {
  if (tree.dangles(node)) return 'dangling';
  if (tree.tag(node).startsWith('_')) return 'custom';
  const standing = standingAt(grammar, tree, node);
  if (standing === 'unknown' || standing === 'misplaced') return standing;

  const payload = typeAt(grammar, tree, node)?.payload;
  if (payload === undefined) return undefined;
  if (tree.isPointer(node)) return payload.kind === 'pointer' ? undefined : 'invalid';
  const value = tree.value(node);
  if (value.trim() === '') {
    return tree.end(node) === node + 1 && tree.tag(node) !== 'TRLR' ? 'empty' : undefined;
  }
  const isBadDate = tree.tag(node) === 'DATE' && genealogy.dates.at(node).kind === 'invalid';
  return isBadDate || !fitsPayload(payload, value, grammar.edition) ? 'invalid' : undefined;
}

/** The lines that point to a record. */
export function references(workspace: Workspace, { key }: { key: RecordKey }): Uint32Array {
  const { tree } = workspace;
  const record = workspace.recordAt(key) ?? -1;
  const found: NodeRef[] = [];
  for (let node = 0; node < tree.nodeCount; node++) {
    if (tree.target(node) === record) found.push(node);
  }
  return Uint32Array.from(found);
}

export interface ReferenceRow extends RecordLink {
  /** The event or property concerned: "Birth › Source". */
  readonly context: string;
}

export function referenceRows(
  workspace: Workspace,
  { nodes }: { nodes: Uint32Array },
): ReferenceRow[] {
  const { tree, wording } = workspace;
  return Array.from(nodes, (node) => {
    const record = tree.recordOf(node);
    const labels: string[] = [];
    for (let at = node; at !== record; at = tree.parent(at)!)
      labels.push(wording.tag(tree.tag(at)));
    return { ...linkTo(workspace, record), context: labels.reverse().join(' › ') };
  });
}
