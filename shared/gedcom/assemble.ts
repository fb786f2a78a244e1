import { InputError } from '../errors.ts';
import type { ReadingNotice } from '../tree/origin.ts';
import { TreeBuilder } from '../tree/tree-builder.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';
import type { Decoded } from './decode.ts';
import type { Edition } from './header.ts';
import { LineScanner } from './line-scanner.ts';

const LF = 0x0a;
const SPACE = 0x20;
const HASH = 0x23;
const AT = 0x40;
const MAX_DEPTH = 250;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

interface OpenNode {
  node: NodeRef;
  /** The level as written, which is more than the depth after a level jump. */
  level: number;
  isPointer: boolean;
  isAscii: boolean;
}

/** Nests the lines of a file into a tree, joining continued values. */
export function assembleTree(text: Decoded, edition: Edition): Tree {
  return new Assembler(text, edition).run();
}

class Assembler {
  private readonly line: LineScanner;
  private readonly builder: TreeBuilder;
  private readonly notices: ReadingNotice[] = [];
  private readonly open: OpenNode[] = [];
  private readonly shortTags = new Map<number, number>();
  private readonly conc: number;
  private readonly cont: number;
  private lastNode: NodeRef = -1;

  constructor(
    private readonly text: Decoded,
    private readonly edition: Edition,
  ) {
    this.line = new LineScanner(text.bytes);
    this.builder = new TreeBuilder(Math.ceil(text.bytes.length / 12), text.bytes.length);
    this.conc = this.builder.tagNumber('CONC');
    this.cont = this.builder.tagNumber('CONT');
  }

  run(): Tree {
    const { line } = this;
    while (line.next()) {
      if (line.kind === 'structure') this.readStructure();
      else if (line.kind === 'malformed') this.readMalformed();
    }
    this.closeDownTo(0);
    return this.builder.finish({
      encoding: this.text.encoding,
      lineCount: line.number,
      notices: this.notices,
    });
  }

  private readStructure(): void {
    const { line, builder } = this;
    const tag = this.tagNumber();
    this.closeDownTo(line.level);
    const parent = this.open.at(-1);

    if ((tag === this.conc || tag === this.cont) && parent?.isPointer === false) {
      this.continueValue(parent, tag === this.cont);
      return;
    }
    if (line.level > (parent?.level ?? -1) + 1) {
      this.notice('level-jump', `Level ${line.level} skips a level; it was read as the next one.`);
    }
    if (this.open.length === MAX_DEPTH) {
      throw new InputError('too-deep', `Line ${line.number} is nested over ${MAX_DEPTH} deep.`);
    }

    this.lastNode = builder.open(tag, line.number);
    if (line.idEnd > line.idStart) builder.startId().append(line.bytes, line.idStart, line.idEnd);
    const isPointer = line.valueHasAt && this.readPointer();
    if (!isPointer) this.appendText();
    this.open.push({
      node: this.lastNode,
      level: line.level,
      isPointer,
      isAscii: line.valueBits < 0x80,
    });
  }

  /** Programs that forget CONT write the line breaks of a note as they are. */
  private readMalformed(): void {
    const last = this.open.at(-1);
    if (last === undefined) {
      this.notice('text-before-header', 'This text stands before the header and was skipped.');
      return;
    }
    this.notice('line-without-level', 'This line has no level; it was joined to the one above.');
    if (last.isPointer) {
      this.lastNode = this.builder.open(this.cont, this.line.number);
      this.appendText();
      this.builder.close();
    } else {
      this.continueValue(last, true);
    }
  }

  private continueValue(owner: OpenNode, onNewLine: boolean): void {
    const { values } = this.builder;
    const start = values.length;
    if (onNewLine) values.appendByte(LF);
    this.appendText();
    owner.isAscii &&= this.line.valueBits < 0x80;
    if (owner.node === this.lastNode) return;

    // The continuation stands after a sibling structure, so its text has to move up.
    const more = values.view(start).slice();
    values.length = start;
    this.builder.editValue(owner.node, (value) => Buffer.concat([value, more]));
  }

  private readPointer(): boolean {
    const { bytes } = this.line;
    let { valueStart: start, valueEnd: end } = this.line;
    while (bytes[start] === SPACE) start++;
    while (bytes[end - 1] === SPACE) end--;
    const enclosed = bytes[start] === AT && bytes.indexOf(AT, start + 1) === end - 1;
    if (!enclosed || end - start < 3 || bytes[start + 1] === HASH) return false;
    this.builder.markPointer();
    this.builder.values.append(bytes, start + 1, end - 1);
    return true;
  }

  /** GEDCOM 5 doubles every `@` in a text, GEDCOM 7 only a leading one. */
  private appendText(): void {
    const { bytes, valueStart, valueEnd, valueHasAt } = this.line;
    const { values } = this.builder;
    let start = valueStart;
    const escapesEnd = !valueHasAt ? start : this.edition === '7.0' ? start + 1 : valueEnd;
    for (let at = start; at < escapesEnd; at++) {
      if (bytes[at] !== AT || bytes[at + 1] !== AT) continue;
      values.append(bytes, start, ++at);
      start = at + 1;
    }
    values.append(bytes, start, valueEnd);
  }

  private closeDownTo(level: number): void {
    for (let last = this.open.at(-1); last && last.level >= level; last = this.open.at(-1)) {
      if (!last.isAscii && !last.isPointer) this.builder.editValue(last.node, composed);
      this.builder.close();
      this.open.pop();
    }
  }

  /** Nearly every tag has at most four ASCII letters, which make a key without a string. */
  private tagNumber(): number {
    const { bytes, tagStart, tagEnd } = this.line;
    let key = 0;
    let bits = 0;
    for (let at = tagStart; at < tagEnd; at++) {
      key = (key << 7) | bytes[at]!;
      bits |= bytes[at]!;
    }
    const isShort = tagEnd - tagStart <= 4 && bits < 0x80;
    const known = isShort ? this.shortTags.get(key) : undefined;
    if (known !== undefined) return known;

    const number = this.builder.tagNumber(
      utf8.decode(bytes.subarray(tagStart, tagEnd)).toUpperCase(),
    );
    if (isShort) this.shortTags.set(key, number);
    return number;
  }

  private notice(code: string, message: string): void {
    this.notices.push({ code, severity: 'warning', line: this.line.number, message });
  }
}

function composed(value: Uint8Array): Uint8Array {
  return Buffer.from(utf8.decode(value).normalize('NFC'));
}
