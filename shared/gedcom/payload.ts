import type { ByteBuffer } from '../tree/byte-buffer.ts';
import { HAS_AT, type LineScanner } from './line-scanner.ts';

const SPACE = 0x20;
const HASH = 0x23;
const AT = 0x40;

/** If the line's value is a pointer, appends the id that it names. */
export function appendPointer(line: LineScanner, values: ByteBuffer, isVersion7: boolean): boolean {
  const { bytes } = line;
  let { valueStart: start, valueEnd: end } = line;
  // In GEDCOM 7 a text can have a single @ after a leading space.
  while (!isVersion7 && bytes[start] === SPACE) start++;
  while (bytes[end - 1]! <= SPACE) end--;
  if (end - start < 3 || bytes[start] !== AT || bytes[start + 1] === HASH) return false;

  let closing = start + 1;
  while (closing < end && bytes[closing] !== AT) closing++;
  if (closing !== end - 1) return false;
  values.append(bytes, start + 1, closing);
  return true;
}

/** Appends the line's value unescaped: GEDCOM 5 doubles every `@`, GEDCOM 7 only a leading one. */
export function appendText(line: LineScanner, values: ByteBuffer, isVersion7: boolean): void {
  const { bytes, valueStart, valueEnd } = line;
  let start = valueStart;
  if ((line.valueTraits & HAS_AT) !== 0) {
    const escapesEnd = isVersion7 ? start + 1 : valueEnd;
    for (let at = start; at < escapesEnd; at++) {
      if (bytes[at] !== AT || bytes[at + 1] !== AT) continue;
      values.append(bytes, start, ++at);
      start = at + 1;
    }
  }
  values.append(bytes, start, valueEnd);
}
