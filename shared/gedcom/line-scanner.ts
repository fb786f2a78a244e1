const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const ZERO = 0x30;
const NINE = 0x39;
const AT = 0x40;
const NO_BREAK_LEAD = 0xc2;

/** What a value can hold that needs a closer look; `valueTraits` is a sum of these. */
export const HAS_AT = 2;
export const HAS_CONTROL = 4;
/** Set by any character that NFC could change or join to the one before it. */
export const MAY_COMPOSE = 8;
const ENDS_LINE = 1;

const TRAITS = Uint8Array.from({ length: 256 }, (_, byte) => {
  if (byte === LF || byte === CR) return ENDS_LINE;
  if (byte === AT) return HAS_AT;
  if ((byte < SPACE && byte !== TAB) || byte === 0x7f) return HAS_CONTROL;
  // Combining marks start at the lead byte 0xCC; 0xD0 and 0xD1 lead the plain Cyrillic letters.
  return byte >= 0xcc && byte !== 0xd0 && byte !== 0xd1 ? MAY_COMPOSE : 0;
});

/** A `malformed` line lacks a level or a tag; its whole text is its value. */
export type LineKind = 'structure' | 'blank' | 'malformed';

/** Steps through the lines of UTF-8 text and marks the parts of each, without making strings. */
export class LineScanner {
  number = 0;
  kind: LineKind = 'blank';
  level = 0;
  idStart = 0;
  idEnd = 0;
  tagStart = 0;
  tagEnd = 0;
  /** For a tag of at most four ASCII characters, a number that stands for it; otherwise -1. */
  tagKey = 0;
  valueStart = 0;
  valueEnd = 0;
  valueTraits = 0;
  /** Whether the line is indented, or its parts are not exactly one space apart. */
  isIrregular = false;

  private start = 0;
  private position = 0;

  constructor(readonly bytes: Uint8Array) {}

  /** Moves to the next line; false at the end of the text. */
  next(): boolean {
    const { bytes } = this;
    const start = (this.start = this.position);
    if (start >= bytes.length) return false;
    this.number++;

    const afterTag = this.scanLevelIdAndTag(start);
    if (afterTag < 0) {
      this.treatAsText();
    } else {
      this.kind = 'structure';
      this.scanValue(afterTag + this.spaceLength(afterTag));
    }

    const end = this.valueEnd;
    const twoByteEnd = end + 1 < bytes.length && bytes[end]! + bytes[end + 1]! === CR + LF;
    this.position = end + (twoByteEnd ? 2 : 1);
    return true;
  }

  /** Takes the whole line as its value. */
  treatAsText(): void {
    this.scanValue(this.start);
    this.kind = this.skipPadding(this.start) >= this.valueEnd ? 'blank' : 'malformed';
  }

  /** Gives the offset after the tag, or -1 if the line does not have this form. */
  private scanLevelIdAndTag(start: number): number {
    const { bytes } = this;
    const { length } = bytes;
    const first = bytes[start]! >= ZERO && bytes[start]! <= NINE ? start : this.skipPadding(start);
    let at = first;
    let level = 0;
    while (at < length && bytes[at]! >= ZERO && bytes[at]! <= NINE && at - first < 9) {
      level = level * 10 + bytes[at++]! - ZERO;
    }
    if (at === first) return -1;
    this.level = level;
    this.isIrregular = first !== start;

    const afterLevel = at;
    at = this.skipDelimiter(at);
    const isGlued = at === afterLevel;
    this.idStart = this.idEnd = at;
    if (at < length && bytes[at] === AT) {
      this.idStart = ++at;
      while (at < length && bytes[at] !== AT && bytes[at]! >= SPACE) at++;
      if (at === length || bytes[at] !== AT) return -1;
      this.idEnd = at;
      at = this.skipDelimiter(at + 1);
    }

    this.tagStart = at;
    let key = 0;
    let bits = 0;
    for (; at < length && bytes[at]! > SPACE; at++) {
      if (bytes[at] === NO_BREAK_LEAD && this.spaceLength(at) > 0) break;
      key = (key << 7) | bytes[at]!;
      bits |= bytes[at]!;
    }
    this.tagEnd = at;
    this.tagKey = at - this.tagStart <= 4 && bits < 0x80 ? key : -1;
    // "1NAME" lacks a space, but "1st" and "2ND" start a line of text.
    return at - this.tagStart < (isGlued ? 3 : 1) ? -1 : at;
  }

  private scanValue(start: number): void {
    const { bytes } = this;
    const { length } = bytes;
    let at = start;
    let traits = 0;
    for (; at < length; at++) {
      const trait = TRAITS[bytes[at]!]!;
      if (trait === ENDS_LINE) break;
      traits |= trait;
    }
    this.valueStart = start;
    this.valueEnd = at;
    this.valueTraits = traits;
  }

  private skipDelimiter(start: number): number {
    let at = start;
    for (let space = this.spaceLength(at); space > 0; space = this.spaceLength(at)) at += space;
    if (at !== start + 1) this.isIrregular = true;
    return at;
  }

  /** The bytes of the space at an offset, or 0. Text copied from a web page has no-break spaces. */
  private spaceLength(at: number): number {
    const { bytes } = this;
    if (at >= bytes.length) return 0;
    if (bytes[at] === SPACE || bytes[at] === TAB) return 1;
    return bytes[at] === NO_BREAK_LEAD && bytes[at + 1] === 0xa0 ? 2 : 0;
  }

  /** Skips indentation, the padding and end-of-file marks of DOS, and byte-order marks. */
  private skipPadding(start: number): number {
    const { bytes } = this;
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf) at += 2;
      else if (this.spaceLength(at) === 2) at += 1;
      else if (byte > SPACE || byte === LF || byte === CR) return at;
    }
    return bytes.length;
  }
}
