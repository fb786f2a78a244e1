/** One character a byte, for patterns that look at ASCII in text of an unknown encoding. */
export function peek(bytes: Uint8Array, start: number, length: number): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(
    'latin1',
    start,
    start + length,
  );
}

/** The line end and `n CONC ` that start at an offset, as a count of bytes; 0 if there are none. */
export function concPrefixLength(bytes: Uint8Array, at: number): number {
  if (bytes[at] !== 0x0a && bytes[at] !== 0x0d) return 0;
  return /^[\r\n]+[ \t]*\d+ +CONC /i.exec(peek(bytes, at, 64))?.[0].length ?? 0;
}

/** Gives the line numbers of offsets that are asked for in rising order. */
export function lineCounter(bytes: Uint8Array): (offset: number) => number {
  let line = 1;
  let at = 0;
  return (offset) => {
    for (; at < offset; at++) {
      const byte = bytes[at]!;
      if (byte !== 0x0a && byte !== 0x0d) continue;
      line++;
      if (bytes[at + 1] === (byte === 0x0a ? 0x0d : 0x0a)) at++;
    }
    return line;
  };
}
