import { decodeFile } from '../../../shared/gedcom/encoding/decode.ts';
import type { Encoding } from '../../../shared/gedcom/encoding/names.ts';
import { LineScanner } from '../../../shared/gedcom/line-scanner.ts';
import { Notices } from '../../../shared/gedcom/notices.ts';

const LONGEST_LINE = 255;

export interface RawLines {
  /** By line number, as written. */
  readonly wanted: ReadonlyMap<number, string>;
  readonly overlong: ReadonlyMap<number, string>;
}

/** What only the file knows, since the tree has its lines joined and mended. */
export function readRawLines(
  file: Uint8Array,
  encoding: Encoding | undefined,
  numbers: ReadonlySet<number>,
): RawLines {
  const { bytes } = decodeFile(file, encoding, new Notices());
  const decoder = new TextDecoder();
  const wanted = new Map<number, string>();
  const overlong = new Map<number, string>();

  const line = new LineScanner(bytes);
  for (let previousEnd = 0; line.next(); previousEnd = line.valueEnd) {
    if (line.valueEnd - previousEnd <= LONGEST_LINE && !numbers.has(line.number)) continue;
    const text = decoder.decode(bytes.subarray(previousEnd, line.valueEnd)).replace(/^[\r\n]+/, '');
    if (numbers.has(line.number)) wanted.set(line.number, text);
    if (text.length > LONGEST_LINE) overlong.set(line.number, text);
  }
  return { wanted, overlong };
}
