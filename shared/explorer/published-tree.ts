import type { Language } from '../language/language.ts';
import type { InterpretationOptions } from '../options/interpretation.ts';
import { DERIVED } from '../tree/origin.ts';
import type { Structure } from '../tree/structure.ts';
import { TreeBuilder } from '../tree/tree-builder.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';
import type { Atlas } from './atlas.ts';

/** The global that a published explorer's data script sets. */
export const PUBLISHED_GLOBAL = 'gedflowPublished';

export interface Published {
  readonly title: string;
  readonly language: Language;
  readonly proband?: string;
  readonly interpret: Partial<InterpretationOptions>;
  readonly atlas: Atlas;
  /** From `encodePublishedTree`. */
  readonly tree: string;
}

type Entry = [tag: string, value?: string, children?: Entry[], pointer?: string, id?: string];

/**
 * A tree as lines of JSON: its media files, then one line a record. Unlike the tree artifact this
 * is text, which the privacy audit can search, and it has no line numbers, whose gaps would show
 * how much was withheld.
 */
export function encodePublishedTree(tree: Tree, mediaFiles: readonly string[]): string {
  const entryOf = (node: NodeRef): Entry => {
    const children = tree.children(node).map(entryOf);
    const id = tree.id(node);
    const pointer = tree.pointer(node);
    if (id !== undefined) return [tree.tag(node), tree.value(node), children, pointer ?? '', id];
    if (pointer !== undefined) return [tree.tag(node), '', children, pointer];
    return children.length > 0
      ? [tree.tag(node), tree.value(node), children]
      : [tree.tag(node), tree.value(node)];
  };
  const records = tree.records().map((record) => JSON.stringify(entryOf(record)));
  return `${JSON.stringify(mediaFiles)}\n${records.join('\n')}`;
}

export function decodePublishedTree(bytes: Uint8Array): Tree {
  const [first = '[]', ...records] = new TextDecoder().decode(bytes).split('\n');
  const builder = new TreeBuilder();
  for (const record of records) builder.add(structureOf(JSON.parse(record) as Entry));
  return builder.finish({ ...DERIVED, mediaFiles: JSON.parse(first) as string[] });
}

function structureOf([tag, value, children = [], pointer, id]: Entry): Structure {
  return {
    tag,
    id,
    value: value || undefined,
    pointer: pointer || undefined,
    children: children.map(structureOf),
  };
}
