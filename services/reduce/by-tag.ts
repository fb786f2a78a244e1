import type { NodeRef, Tree } from '../../shared/tree/tree.ts';

/** What each node's tag means to a pass over the whole tree, worked out once for each tag. */
export class ByTag<Meaning> {
  private readonly tags: Uint16Array;
  private readonly meanings: readonly Meaning[];

  constructor({ columns }: Tree, meaningOf: (tag: string) => Meaning) {
    this.tags = columns.tags;
    this.meanings = columns.tagNames.map(meaningOf);
  }

  of(node: NodeRef): Meaning {
    return this.meanings[this.tags[node]!]!;
  }
}

/** Entries for a map that gives some tags, with spaces between them, one meaning. */
export function tagsMeaning<const Meaning>(meaning: Meaning, tags: string): [string, Meaning][] {
  return tags.split(' ').map((tag) => [tag, meaning]);
}
