import { DistinctSpans } from '../../../shared/tree/distinct-spans.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { ByTag } from '../by-tag.ts';
import type { Guarded } from './guarded.ts';
import type { Sieve } from './sieve.ts';

/** Values that a reduction may shorten or keep, so that an open one can come to equal them. */
const RESHAPED_TAGS = new Set(['NAME', 'DATE', 'PLAC', 'TYPE', 'FILE', 'RESN', 'SEX']);
const SHORTEST_TEXT = 12;
/** Each costs a search of the whole tree, and one is enough to fail the audit. */
const MAX_CONFIRMED = 100;

/** The notes and other texts that only the records of hidden people have. */
export class PrivateTexts {
  private readonly owners = new Map<string, NodeRef>();
  private readonly spans: DistinctSpans;
  private readonly confirmed = new Set<string>();
  private isSifted = false;
  private openValues: Buffer | undefined;

  constructor(
    private readonly guarded: Guarded,
    keptTags: readonly string[],
    sieve: Sieve,
  ) {
    const { tree } = guarded;
    const { values, valueStarts } = tree.columns;
    const isOwnText = new ByTag(tree, (tag) => !RESHAPED_TAGS.has(tag) && !keptTags.includes(tag));
    this.spans = new DistinctSpans(values);

    guarded.owners.forEach((person, record) => {
      for (let node = record; node < tree.end(record); node++) {
        const start = valueStarts[node]!;
        const end = valueStarts[node + 1]!;
        if (end - start < SHORTEST_TEXT || !isOwnText.of(node) || tree.isPointer(node)) continue;
        const text = tree.value(node);
        if (text.length < SHORTEST_TEXT) continue;
        this.owners.set(text, person);
        this.spans.numberOf(start, end);
        sieve.addText(values, start, end);
      }
    });
  }

  /** The other records are read only once something looks like a hit. */
  ownerOf(text: string): NodeRef | undefined {
    const { owners, confirmed } = this;
    if (!this.isSifted && owners.has(text)) {
      this.guarded.forEachOpenRecord((record) => this.forgetTextsOf(record));
      this.isSifted = true;
    }
    if (owners.has(text) && !confirmed.has(text) && confirmed.size < MAX_CONFIRMED) {
      if (this.isPartOfOpenText(text)) owners.delete(text);
      else confirmed.add(text);
    }
    return owners.get(text);
  }

  /** A report prints each paragraph of a note by itself, and a reduction may leave a part of one. */
  private isPartOfOpenText(text: string): boolean {
    if (!this.openValues) {
      const { tree } = this.guarded;
      const { values, valueStarts } = tree.columns;
      const records: Uint8Array[] = [];
      this.guarded.forEachOpenRecord((record) => {
        records.push(values.subarray(valueStarts[record], valueStarts[tree.end(record)]));
      });
      this.openValues = Buffer.concat(records);
    }
    return this.openValues.includes(text);
  }

  private forgetTextsOf(record: NodeRef): void {
    const { tree } = this.guarded;
    const { values, valueStarts } = tree.columns;
    for (let node = record; node < tree.end(record); node++) {
      const start = valueStarts[node]!;
      const end = valueStarts[node + 1]!;
      if (end - start < SHORTEST_TEXT || this.spans.find(values, start, end) === undefined)
        continue;
      this.owners.delete(tree.value(node));
    }
  }
}
