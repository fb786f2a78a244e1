import { substructureType, typeAt } from '../../../shared/grammar/classify.ts';
import {
  EDITIONS,
  grammarOf,
  type Payload,
  type StructureType,
  type Substructure,
} from '../../../shared/grammar/grammar.ts';
import { fitsPayload } from '../../../shared/grammar/values.ts';
import { addToGroup } from '../../../shared/group-by.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import type { RuleContext } from '../context.ts';

export type FaultKind =
  | 'custom-tag'
  | 'unknown-tag'
  | 'misplaced-tag'
  | 'tag-of-other-version'
  | 'repeated-tag'
  | 'missing-tag'
  | 'incomplete-header'
  | 'empty-value'
  | 'unexpected-value'
  | 'event-with-text'
  | 'invalid-value'
  | 'pointer-expected'
  | 'unexpected-pointer'
  | 'wrong-pointer-target';

export interface GrammarFault {
  readonly kind: FaultKind;
  readonly node: NodeRef;
  /** What the standard wants there, in its own terms. */
  readonly expected?: string;
}

/** Required by GEDCOM 5, left out by many programs, and missed by none. */
const HEADER_FORMALITIES = new Set(['HEAD.SOUR', 'HEAD.SUBM', 'GEDC.FORM']);

/** Where the file departs from the grammar of its own edition, found in one pass. */
export function grammarFaults(
  context: RuleContext,
): ReadonlyMap<FaultKind, readonly GrammarFault[]> {
  const { tree, edition } = context;
  const faults = new Map<FaultKind, GrammarFault[]>();
  const add = (fault: GrammarFault | undefined): void =>
    fault && addToGroup(faults, fault.kind, fault);

  /** The tags met so far that may not repeat at will, for each structure that is being checked. */
  const limited: Substructure[] = [];

  // The grammar has few levels that do not contain themselves, and the reader limits the depth.
  const checkChildren = (parent: NodeRef | undefined, type: StructureType): void => {
    const end = parent === undefined ? tree.nodeCount : tree.end(parent);
    const firstLimited = limited.length;

    for (let node = parent === undefined ? 0 : parent + 1; node < end; node = tree.end(node)) {
      const slot = type.substructures.get(tree.tag(node));
      if (slot === undefined) {
        add(strangeTag(context, node));
        continue;
      }
      if (slot.max !== Infinity) {
        if (countOf(limited, firstLimited, slot) < slot.max) limited.push(slot);
        else add({ kind: 'repeated-tag', node });
      }
      const own = tree.isPointer(node) ? slot.pointerType : slot.type;
      add(
        tree.isPointer(node)
          ? pointerFault(tree, node, own.payload)
          : valueFault(context, node, own.payload),
      );
      if (tree.end(node) > node + 1 || own.required.length > 0) checkChildren(node, own);
    }

    while (limited.length > firstLimited) limited.pop();

    // The reader reports a missing header or trailer.
    if (parent === undefined) return;
    for (const tag of type.required) {
      if (tree.child(parent, tag) !== undefined) continue;
      const isFormality = HEADER_FORMALITIES.has(`${type.name}.${tag}`);
      add({ kind: isFormality ? 'incomplete-header' : 'missing-tag', node: parent, expected: tag });
    }
  };

  checkChildren(undefined, grammarOf(edition).file);
  return faults;
}

function countOf(slots: readonly Substructure[], from: number, slot: Substructure): number {
  let count = 0;
  for (let at = from; at < slots.length; at++) if (slots[at] === slot) count++;
  return count;
}

function strangeTag({ tree }: RuleContext, node: NodeRef): GrammarFault {
  const tag = tree.tag(node);
  if (tag.startsWith('_')) return { kind: 'custom-tag', node };

  const grammars = EDITIONS.map(grammarOf);
  const parent = tree.parent(node);
  const home = grammars.find((grammar) =>
    substructureType(
      parent === undefined ? grammar.file : typeAt(grammar, tree, parent),
      tag,
      false,
    ),
  );
  if (home) return { kind: 'tag-of-other-version', node, expected: `GEDCOM ${home.edition}` };
  return {
    kind: grammars.some(({ tags }) => tags.has(tag)) ? 'misplaced-tag' : 'unknown-tag',
    node,
  };
}

function pointerFault(tree: Tree, node: NodeRef, payload: Payload): GrammarFault | undefined {
  if (payload.kind !== 'pointer') return { kind: 'unexpected-pointer', node };
  const target = tree.target(node);
  if (target === undefined || tree.tag(target) === payload.recordTag) return undefined;
  if (isAliasOf(tree, tree.tag(target), payload.recordTag)) return undefined;
  return { kind: 'wrong-pointer-target', node, expected: payload.recordTag };
}

/** The header of a GEDCOM 7 file can define an extension tag as a standard record. */
function isAliasOf(tree: Tree, tag: string, recordTag: string): boolean {
  const schema = tree.child(tree.header, 'SCHMA');
  const definition = `${tag} https://gedcom.io/terms/v7/record-${recordTag}`;
  return (
    schema !== undefined &&
    tree.children(schema, 'TAG').some((node) => tree.value(node) === definition)
  );
}

const EXAMPLES: Partial<Record<Payload['kind'], string>> = {
  age: '42y 3m 9d',
  'date-period': 'FROM 1850 TO 1860',
  'exact-date': '4 JUL 1850',
  'file-path': 'media/photo.jpg',
  integer: '0, 1, 2 …',
  language: 'en, pt-BR',
  latitude: 'N51.5072',
  longitude: 'W0.1276',
  'media-type': 'image/jpeg',
  'personal-name': 'Ada /Thorne/',
  'tag-definition': '_TAG URI',
  time: '14:05:30',
};

function valueFault(
  context: RuleContext,
  node: NodeRef,
  payload: Payload,
): GrammarFault | undefined {
  const { tree, edition } = context;
  const { kind } = payload;
  if ((kind === 'text' || kind === 'date') && tree.hasPayload(node)) return undefined;
  const text = tree.value(node).trim();
  if (text === '')
    return kind === 'none' || kind === 'flag' ? undefined : { kind: 'empty-value', node };
  if (fitsPayload(payload, text, edition) && fitsDateKind(context, node, kind)) return undefined;

  if (kind === 'none') return { kind: 'unexpected-value', node };
  if (kind === 'flag') return { kind: 'event-with-text', node };
  if (kind === 'pointer') return { kind: 'pointer-expected', node, expected: payload.recordTag };
  const expected = 'values' in payload ? payload.values.join(', ') : EXAMPLES[kind];
  return { kind: 'invalid-value', node, expected };
}

/** A date that cannot be read passes, since the rules on dates report it. */
function fitsDateKind({ genealogy }: RuleContext, node: NodeRef, kind: Payload['kind']): boolean {
  if (kind !== 'exact-date' && kind !== 'date-period') return true;
  const date = genealogy.dates.at(node);
  if (date.kind === 'invalid') return true;
  if (kind === 'date-period')
    return date.kind === 'period' || date.kind === 'from' || date.kind === 'to';
  return date.kind === 'plain' && date.at.day !== undefined && date.at.calendar === 'gregorian';
}
