const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const ZERO = 0x30;
const NINE = 0x39;
const AT = 0x40;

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
  valueStart = 0;
  valueEnd = 0;
  /** All bytes of the value, ORed together. */
  valueBits = 0;
  valueHasAt = false;

  private position = 0;

  constructor(readonly bytes: Uint8Array) {}

  /** Moves to the next line; false at the end of the text. */
  next(): boolean {
    const { bytes } = this;
    const start = this.position;
    if (start >= bytes.length) return false;
    this.number++;

    const first = this.skipBlanks(start);
    const afterTag = this.scanLevelIdAndTag(first);
    if (afterTag === undefined) {
      this.scanValue(start);
      this.kind = this.valueEnd === first ? 'blank' : 'malformed';
    } else {
      this.scanValue(
        bytes[afterTag] === SPACE || bytes[afterTag] === TAB ? afterTag + 1 : afterTag,
      );
      this.kind = 'structure';
    }

    const end = this.valueEnd;
    const twoByteEnd = end + 1 < bytes.length && bytes[end]! + bytes[end + 1]! === CR + LF;
    this.position = end + (twoByteEnd ? 2 : 1);
    return true;
  }

  private scanLevelIdAndTag(first: number): number | undefined {
    const { bytes } = this;
    let at = first;
    let level = 0;
    while (at < bytes.length && bytes[at]! >= ZERO && bytes[at]! <= NINE) {
      level = level * 10 + bytes[at++]! - ZERO;
    }
    if (at === first || (bytes[at] !== SPACE && bytes[at] !== TAB)) return undefined;
    this.level = level;

    at = this.skipBlanks(at);
    this.idStart = this.idEnd = at;
    if (bytes[at] === AT) {
      this.idStart = ++at;
      while (at < bytes.length && bytes[at] !== AT && bytes[at]! >= SPACE) at++;
      if (bytes[at] !== AT) return undefined;
      this.idEnd = at;
      at = this.skipBlanks(at + 1);
    }

    this.tagStart = at;
    while (at < bytes.length && bytes[at]! > SPACE) at++;
    this.tagEnd = at;
    return at === this.tagStart ? undefined : at;
  }

  private scanValue(start: number): void {
    const { bytes } = this;
    let at = start;
    let bits = 0;
    let hasAt = false;
    for (; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte === LF || byte === CR) break;
      if (byte === AT) hasAt = true;
      bits |= byte;
    }
    this.valueStart = start;
    this.valueEnd = at;
    this.valueBits = bits;
    this.valueHasAt = hasAt;
  }

  private skipBlanks(start: number): number {
    let at = start;
    while (this.bytes[at] === SPACE || this.bytes[at] === TAB) at++;
    return at;
  }
}
