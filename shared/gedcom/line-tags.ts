import type { TreeBuilder } from '../tree/tree-builder.ts';
import type { LineScanner } from './line-scanner.ts';

/** What the reader needs to know of the word in a line's tag position. */
export interface LineTag {
  /** In upper case. */
  readonly name: string;
  /** A `word` has lower-case letters and may be a tag or prose; `junk` cannot be a tag. */
  readonly form: 'tag' | 'word' | 'junk';
  readonly role: 'conc' | 'cont' | 'head' | 'trailer' | 'free-text' | 'other';
  /** Its number in the tree, once a node has it. */
  number: number;
}

const ROLES = new Map<string, LineTag['role']>([
  ['CONC', 'conc'],
  ['CONT', 'cont'],
  ['HEAD', 'head'],
  ['TRLR', 'trailer'],
  ...['NOTE', 'SNOTE', 'TEXT', 'ADDR'].map((tag) => [tag, 'free-text'] as const),
]);

const CACHE_SLOTS = 1024;
const utf8 = new TextDecoder();

/** Looks up the tag of each line; for nearly all of them without making a string. */
export class LineTags {
  private readonly keys = new Int32Array(CACHE_SLOTS).fill(-1);
  private readonly cached = new Array<LineTag | undefined>(CACHE_SLOTS);
  private readonly byText = new Map<string, LineTag>();

  constructor(private readonly builder: TreeBuilder) {}

  of(line: LineScanner): LineTag {
    const key = line.tagKey;
    const slot = Math.imul(key, 0x9e3779b1) >>> 22;
    if (key >= 0 && this.keys[slot] === key) return this.cached[slot]!;

    const tag = this.named(utf8.decode(line.bytes.subarray(line.tagStart, line.tagEnd)));
    if (key >= 0) {
      this.keys[slot] = key;
      this.cached[slot] = tag;
    }
    return tag;
  }

  named(written: string): LineTag {
    let tag = this.byText.get(written);
    if (tag === undefined) {
      const name = written.toUpperCase();
      tag = { name, form: formOf(written), role: ROLES.get(name) ?? 'other', number: -1 };
      // Junk is not kept: a damaged file has a new word of it on every line.
      if (tag.form !== 'junk') this.byText.set(written, tag);
    }
    return tag;
  }

  numberOf(tag: LineTag): number {
    if (tag.number < 0) tag.number = this.builder.tagNumber(tag.name);
    return tag.number;
  }
}

function formOf(written: string): LineTag['form'] {
  if (!/^(_.*|\d*[A-Za-z][\w.-]*)$/s.test(written)) return 'junk';
  return written === written.toUpperCase() ? 'tag' : 'word';
}
