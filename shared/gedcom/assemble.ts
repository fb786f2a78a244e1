import { EDITIONS, grammarOf } from '../grammar/grammar.ts';
import type { InputOptions } from '../options/input.ts';
import type { TreeBuilder } from '../tree/tree-builder.ts';
import type { NodeRef } from '../tree/tree.ts';
import { peek } from './encoding/raw-text.ts';
import { limitExceeded } from './limits.ts';
import { HAS_AT, HAS_CONTROL, type LineScanner } from './line-scanner.ts';
import { type LineTag, LineTags } from './line-tags.ts';
import type { NoticeCode, Notices } from './notices.ts';
import { type OpenNode, OpenNodes } from './open-nodes.ts';
import { appendPointer, appendText } from './payload.ts';

const LF = 0x0a;
const SPACE = 0x20;

/** The tag under which a record is kept whose first line cannot be read. */
const UNREADABLE = '_UNREADABLE';
const RECORD_START = /^\s*0\s*(@|\S+@ +[A-Z_])|^\s*\S{0,3}\s*@[^@]+@ +(INDI|FAM)\s*$/;

/** Nests the lines of a file into a tree that starts with HEAD and ends with TRLR. */
export class Assembler {
  private readonly tags: LineTags;
  private readonly open: OpenNodes;
  private lastNode: NodeRef = -1;
  /** Blank lines wait for the next line, which shows whether they are part of a text. */
  private blankLines = 0;
  /** The line of a trailer that no record has followed yet. */
  private trailerLine: number | undefined;

  constructor(
    private readonly line: LineScanner,
    private readonly builder: TreeBuilder,
    private readonly notices: Notices,
    private readonly options: InputOptions,
    private readonly isVersion7: boolean,
  ) {
    this.tags = new LineTags(builder);
    this.open = new OpenNodes(builder);
  }

  run(): void {
    const { line } = this;
    const { limits } = this.options;
    while (line.next()) {
      if (line.number > limits.lines) throw limitExceeded(limits, 'lines');
      if (this.lastNode < 0 && (line.kind !== 'structure' || this.tags.of(line).role !== 'head')) {
        this.supplyHeader();
      }
      if (line.kind === 'blank') this.blankLines++;
      else if (line.kind === 'malformed') this.readMalformed();
      else this.readStructure(this.tags.of(line));
    }

    this.open.closeDownTo(0);
    if (this.trailerLine === undefined) {
      this.notice(
        'missing-trailer',
        'The file ends without "0 TRLR", so it may be cut short and lack records.',
      );
    }
    this.builder.add({ tag: 'TRLR', line: this.trailerLine, children: [] });
  }

  private readStructure(tag: LineTag): void {
    const { line } = this;
    if ((tag.form !== 'tag' || line.level > 99) && this.isProse(tag)) {
      line.treatAsText();
      this.readMalformed();
      return;
    }
    const isFlawed =
      tag.form !== 'tag' || line.isIrregular || (line.valueTraits & HAS_CONTROL) !== 0;
    if (isFlawed || this.blankLines > 0 || this.trailerLine !== undefined) this.reportFlaws(tag);
    if (line.level > 0 && line.idEnd > line.idStart) this.liftRecord(tag);
    if (line.level === 0 && !this.startRecord(tag)) return;

    const isContinuation = tag.role === 'conc' || tag.role === 'cont';
    if (isContinuation && this.continuesSibling()) {
      this.notice(
        'misplaced-continuation',
        `${tag.name} stands at the level of the line it continues.`,
      );
    } else {
      this.open.closeDownTo(line.level);
      if (line.level > (this.open.above()?.level ?? -1) + 1) {
        this.notice(
          'level-jump',
          `Level ${line.level} skips a level; it was read as the next one.`,
        );
      }
    }

    const parent = this.open.above();
    if (!isContinuation || parent === undefined || parent.payload === 'pointer') {
      this.openNode(tag);
    } else if (tag.role === 'conc') {
      this.continueText(parent, this.needsSpace() ? SPACE : undefined);
    } else if (!this.options.dropBlankCont || line.valueStart < line.valueEnd) {
      this.continueText(parent, LF);
    }
  }

  /** A raw line of a note can start with a number: "2 sons died young", "1881 CENSUS". */
  private isProse(tag: LineTag): boolean {
    if (tag.form === 'junk') return true;
    if (tag.role === 'conc' || tag.role === 'cont' || this.line.idEnd > this.line.idStart)
      return false;
    const last = this.open.above();
    const isJump = this.line.level > (last?.level ?? 0) + 1;
    if (tag.form === 'tag') return isJump && last?.tag.role === 'free-text';
    if (isJump) return this.line.level > 9 || !isStandardTag(tag.name);
    return last?.tag.role === 'free-text' && !tag.name.startsWith('_') && !isStandardTag(tag.name);
  }

  private reportFlaws(tag: LineTag): void {
    const { line } = this;
    if (this.trailerLine !== undefined) {
      this.notices.add(
        'misplaced-trailer',
        this.trailerLine,
        'The file goes on after this "0 TRLR"; the rest was read too.',
      );
      this.trailerLine = undefined;
    }
    for (; this.blankLines > 0; this.blankLines--) {
      this.notices.add('blank-line', line.number - this.blankLines, 'This blank line was skipped.');
    }
    if (tag.form === 'word')
      this.notice('lower-case-tag', `The tag ${tag.name} is not in capitals.`);
    if (line.isIrregular)
      this.notice(
        'irregular-spacing',
        'The level, id and tag are indented or not one space apart.',
      );
    this.reportControlCharacter();
  }

  private reportControlCharacter(): void {
    if ((this.line.valueTraits & HAS_CONTROL) === 0) return;
    this.notice('control-character', 'This line holds a control character, which was kept.');
  }

  private supplyHeader(): void {
    this.notice('missing-header', 'The file does not start with "0 HEAD"; a header was added.');
    const head = this.tags.named('HEAD');
    this.lastNode = this.builder.open(this.tags.numberOf(head), 0);
    this.open.push(this.lastNode, 0, head);
  }

  /** Inside another record, a person's lines would be taken for that one's, and published with it. */
  private liftRecord({ name }: LineTag): void {
    if (name !== 'INDI' && name !== 'FAM') return;
    this.notice(
      'level-jump',
      `This ${name} record has level ${this.line.level}; it was read at level 0.`,
    );
    this.line.level = 0;
  }

  /** False for the trailer, which is held back so that it stands last whatever follows it. */
  private startRecord(tag: LineTag): boolean {
    if (tag.role === 'head' && this.lastNode >= 0) {
      this.notice(
        'repeated-header',
        'A second header starts here. Were two files joined? Their ids may clash.',
      );
    }
    if (tag.role === 'trailer') this.trailerLine = this.line.number;
    return tag.role !== 'trailer';
  }

  /** Some programs write `1 NOTE` and then `1 CONC`, where the record above takes no text. */
  private continuesSibling(): boolean {
    const last = this.open.above();
    if (last?.level !== this.line.level || last.payload === 'pointer') return false;
    const parent = this.open.above(1);
    return parent === undefined || (parent.payload !== 'text' && parent.tag.role !== 'free-text');
  }

  private needsSpace(): boolean {
    if (!this.options.spaceAtConc) return false;
    const { bytes, valueStart, valueEnd } = this.line;
    return (
      valueStart < valueEnd &&
      bytes[valueStart]! > SPACE &&
      this.builder.values.view().at(-1)! > SPACE
    );
  }

  private openNode(tag: LineTag, level = this.line.level): void {
    const { line, builder } = this;
    const { limits } = this.options;
    if (this.open.depth > limits.levels)
      throw limitExceeded(limits, 'levels', ` on line ${line.number}`);

    this.lastNode = builder.open(this.tags.numberOf(tag), line.number);
    const open = this.open.push(this.lastNode, level, tag);
    if (line.kind === 'structure' && line.idEnd > line.idStart) {
      builder.startId().append(line.bytes, line.idStart, line.idEnd);
    }
    if (line.valueStart === line.valueEnd) return;
    if ((line.valueTraits & HAS_AT) !== 0 && appendPointer(line, builder.values, this.isVersion7)) {
      builder.markPointer();
      open.payload = 'pointer';
    } else {
      appendText(line, builder.values, this.isVersion7);
      open.payload = 'text';
      open.traits = line.valueTraits;
    }
  }

  private continueText(owner: OpenNode, separator: number | undefined): void {
    const { values } = this.builder;
    const start = values.length;
    if (separator !== undefined) values.appendByte(separator);
    appendText(this.line, values, this.isVersion7);
    owner.payload = 'text';
    owner.traits |= this.line.valueTraits;
    if (owner.node !== this.lastNode) {
      (owner.late ??= []).push(values.view(start).slice());
      values.length = start;
    }
  }

  private readMalformed(): void {
    if (this.trailerLine !== undefined) {
      this.notice(
        'text-after-trailer',
        'This text stands after the end of the file and was skipped.',
      );
      this.blankLines = 0;
      return;
    }
    this.reportControlCharacter();
    const start = this.startOfLine();
    if (start.startsWith('/*') && this.open.above()!.tag.role !== 'free-text') {
      this.notice('blank-line', 'This comment line was skipped.');
    } else if (RECORD_START.test(start)) {
      // Its lines must not fall to the record above, which may be another person.
      this.notice(
        'unreadable-record',
        `This record's first line cannot be read; the record is kept as ${UNREADABLE}.`,
      );
      this.open.closeDownTo(0);
      this.openNode(this.tags.named(UNREADABLE), 0);
    } else {
      this.notice(
        'line-without-level',
        'This line has no level and tag; it was read as text that continues the line above.',
      );
      this.continueRaw(this.open.above()!);
    }
    this.blankLines = 0;
  }

  private startOfLine(): string {
    const { bytes, valueStart, valueEnd } = this.line;
    return peek(bytes, valueStart, Math.min(valueEnd - valueStart, 80));
  }

  /** Programs that forget CONT write the line breaks of a note as they are. */
  private continueRaw(last: OpenNode): void {
    if (last.payload === 'pointer') {
      this.openNode(this.tags.named('CONT'), last.level + 1);
      return;
    }
    for (let blank = 0; blank < this.blankLines && last.node === this.lastNode; blank++) {
      this.builder.values.appendByte(LF);
    }
    this.continueText(last, LF);
  }

  private notice(code: NoticeCode, message: string): void {
    this.notices.add(code, this.line.number, message);
  }
}

function isStandardTag(tag: string): boolean {
  return EDITIONS.some((edition) => grammarOf(edition).tags.has(tag));
}
