import type { OutputOptions } from '../options/output.ts';
import { ByteBuffer } from '../tree/byte-buffer.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';
import { editionOf } from './header.ts';

const DEFAULT_LINE_LENGTH = 246;

/** Writes a tree as UTF-8 in its own GEDCOM version, and makes the header say so. */
export function writeGedcom(tree: Tree, options: Partial<OutputOptions> = {}): Uint8Array {
  const isVersion7 = editionOf(tree) === '7.0';
  const lineLength = isVersion7 ? Infinity : (options.lineLength ?? DEFAULT_LINE_LENGTH);
  const out = new ByteBuffer(tree.columns.values.length + tree.nodeCount * 10);
  const { header } = tree;
  const charset = tree.child(header, 'CHAR');

  const writeLine = (start: string, payload: string): void => {
    out.appendText(payload === '' ? `${start}\n` : `${start} ${payload}\n`);
  };

  const writeText = (start: string, level: number, text: string): void => {
    let lineStart = start;
    for (const line of text.split(/\r\n?|\n/)) {
      for (const piece of splitInsideWords(line, lineLength)) {
        writeLine(lineStart, isVersion7 ? piece.replace(/^@/, '@@') : escapeVersion5(piece));
        lineStart = `${level + 1} CONC`;
      }
      lineStart = `${level + 1} CONT`;
    }
  };

  const writeNode = (node: NodeRef, level: number): void => {
    const id = tree.id(node);
    const start = `${level} ${id === undefined ? '' : `@${id}@ `}${tree.tag(node)}`;
    const pointer = tree.pointer(node);
    if (pointer !== undefined) writeLine(start, `@${pointer}@`);
    else writeText(start, level, node === charset ? 'UTF-8' : tree.value(node));

    for (const child of tree.children(node)) writeNode(child, level + 1);
    if (node === header && charset === undefined && !isVersion7) writeLine('1 CHAR', 'UTF-8');
  };

  for (const record of tree.records()) writeNode(record, 0);
  return out.view();
}

/** Doubles each `@`, except those of a calendar escape such as `@#DJULIAN@`. */
function escapeVersion5(text: string): string {
  return text.replace(/@#D[A-Z ]+@|@/g, (found) => (found === '@' ? '@@' : found));
}

/** Many programs trim their lines, so a piece must not start or end with a space. */
function splitInsideWords(text: string, length: number): string[] {
  const pieces: string[] = [];
  let start = 0;
  while (text.length - start > length) {
    let end = start + length;
    while (end > start && !isInsideWord(text, end)) end--;
    if (end === start) end = start + length - (isLowSurrogate(text, start + length) ? 1 : 0);
    pieces.push(text.slice(start, end));
    start = end;
  }
  return [...pieces, text.slice(start)];
}

function isInsideWord(text: string, at: number): boolean {
  return text[at - 1] !== ' ' && text[at] !== ' ' && !isLowSurrogate(text, at);
}

function isLowSurrogate(text: string, at: number): boolean {
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00;
}
