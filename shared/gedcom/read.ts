import { DEFAULT_INPUT } from '../options/input-defaults.ts';
import type { InputOptions } from '../options/input.ts';
import { TreeBuilder } from '../tree/tree-builder.ts';
import type { Tree } from '../tree/tree.ts';
import { Assembler } from './assemble.ts';
import { headerText } from './encoding/declaration.ts';
import { decodeFile } from './encoding/decode.ts';
import { lineCounter, peek } from './encoding/raw-text.ts';
import { editionOf } from './header.ts';
import { checkLimit, MEGABYTE } from './limits.ts';
import { LineScanner } from './line-scanner.ts';
import { Notices } from './notices.ts';
import { firstRecordOffset, refuseOtherFormats } from './recognise.ts';

/** Few files have shorter lines on average. Room that stays unused is never touched, and costs nothing. */
const BYTES_PER_LINE = 12;

/**
 * Reads the bytes of a GEDCOM file, mending what can be mended and noting each repair in the
 * tree's origin. Throws an `InputError` if the bytes are something else or exceed a limit.
 */
export function readGedcom(file: Uint8Array, options: InputOptions = DEFAULT_INPUT): Tree {
  checkLimit(options.limits, 'megabytes', file.length / MEGABYTE);
  refuseOtherFormats(file);
  const notices = new Notices();
  const { bytes, encoding } = decodeFile(file, options.encoding, notices);

  const start = firstRecordOffset(bytes);
  const text = bytes.subarray(start);
  const line = new LineScanner(text);
  line.number = lineCounter(bytes)(start) - 1;
  if (/\S/.test(peek(bytes, 0, start))) {
    notices.add(
      'text-before-header',
      1,
      `The text before the first record, on line ${line.number + 1}, was skipped.`,
    );
  }

  const builder = new TreeBuilder(Math.ceil(text.length / BYTES_PER_LINE), text.length);
  new Assembler(line, builder, notices, options, isVersion7(text, options)).run();
  return builder.finish({ encoding, lineCount: line.number, notices: notices.all() });
}

/** The version decides how `@` is escaped, in the header too, so the header is read twice. */
function isVersion7(text: Uint8Array, options: InputOptions): boolean {
  const header = new LineScanner(text.subarray(0, headerText(text).length));
  const builder = new TreeBuilder();
  new Assembler(header, builder, new Notices(), options, false).run();
  return editionOf(builder.finish()) === '7.0';
}
