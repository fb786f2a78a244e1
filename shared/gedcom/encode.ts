import { InputError } from '../errors.ts';
import type { OutputOptions } from '../options/output.ts';
import type { Tree } from '../tree/tree.ts';
import { type Encoding, encodingNamed, ENCODINGS } from './encoding/names.ts';
import { decodeText, encodeText } from './encoding/transcode.ts';
import { editionOf } from './header.ts';
import { writeGedcom } from './write.ts';

const PIECE = 1 << 24;
const LF = 0x0a;

/**
 * Writes a tree as the options ask, and declares the encoding in its header.
 *
 * @param source The tree that was read from the upload, if `tree` is derived from it.
 */
export function encodeGedcom(tree: Tree, options: OutputOptions, source = tree): Uint8Array {
  const { encoding: wanted, unencodable, ...layout } = options;
  const encoding = outputEncoding(tree, wanted, source);
  const utf8 = writeGedcom(tree, layout, ENCODINGS[encoding][0]);
  if (encoding === 'UTF-8') return utf8;

  const pieces = [encodeText(encoding.startsWith('UTF-16') ? '\ufeff' : '', encoding)];
  for (let start = 0; start < utf8.length;) {
    const end = utf8.indexOf(LF, Math.min(start + PIECE, utf8.length - 1)) + 1;
    const text = Buffer.from(utf8.subarray(start, end)).toString();
    if (unencodable === 'refuse') refuseLosses(text, encoding);
    pieces.push(encodeText(text, encoding));
    start = end;
  }
  return Buffer.concat(pieces);
}

function outputEncoding(tree: Tree, wanted: OutputOptions['encoding'], source: Tree): Encoding {
  if (editionOf(tree) !== '7.0') {
    return wanted === 'input' ? (encodingNamed(source.origin.encoding) ?? 'UTF-8') : wanted;
  }
  if (wanted === 'input' || wanted === 'UTF-8') return 'UTF-8';
  throw new InputError(
    'encoding-not-allowed',
    `GEDCOM 7 is always UTF-8, so it cannot be written as ${wanted}.`,
  );
}

function refuseLosses(text: string, encoding: Encoding): void {
  const characters = new Set(text.match(/[^\0-\x7f]\p{M}*|[ -~]\p{M}+/gu));
  const lost = [...characters].filter(
    (character) => decodeText(encodeText(` ${character}`, encoding), encoding) !== ` ${character}`,
  );
  if (lost.length === 0) return;
  throw new InputError(
    'unencodable',
    `${encoding} has no ${lost.slice(0, 5).join(', ')}. Write UTF-8, or set output.unencodable to "replace".`,
  );
}
