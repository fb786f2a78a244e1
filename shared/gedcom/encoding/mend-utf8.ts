import { isUtf8 } from 'node:buffer';
import { ByteBuffer } from '../../tree/byte-buffer.ts';
import { concPrefixLength, lineCounter } from './raw-text.ts';
import { toUtf8 } from './transcode.ts';

export interface Mended {
  readonly bytes: Uint8Array;
  /** How many runs of bytes beyond ASCII were wholly UTF-8, and how many were not. */
  readonly soundRuns: number;
  readonly brokenRuns: number;
  /** The lines that end in the first half of a character. */
  readonly splitLines: readonly number[];
  readonly strayLines: readonly number[];
}

/**
 * Makes valid UTF-8 of text that nearly is: a character that CONC cut in two moves to the second
 * line, and any other stray byte is read as Windows-1252, as where two exports were pasted together.
 */
export function mendUtf8(bytes: Uint8Array): Mended {
  const out = new ByteBuffer(bytes.length + 1024);
  const lineAt = lineCounter(bytes);
  const asWindows1252 = Array.from({ length: 0x80 }, (_, low) =>
    toUtf8(Uint8Array.of(0x80 + low), 'Windows-1252'),
  );
  const splitLines: number[] = [];
  const strayLines: number[] = [];
  const runs = { sound: 0, broken: 0 };
  let run: keyof typeof runs | undefined;

  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at]!;
    if (lead < 0x80) {
      out.appendByte(bytes[at++]!);
      if (run !== undefined) runs[run]++;
      run = undefined;
      continue;
    }
    const length = Math.clz32(~(lead << 24));
    let present = 1;
    while (present < length && ((bytes[at + present] ?? 0) & 0xc0) === 0x80) present++;
    const gap = present < length ? concPrefixLength(bytes, at + present) : 0;
    const character =
      gap === 0
        ? bytes.subarray(at, at + present)
        : Buffer.concat([
            bytes.subarray(at, at + present),
            bytes.subarray(at + present + gap, at + length + gap),
          ]);

    if (character.length === length && isUtf8(character)) {
      if (gap > 0) splitLines.push(lineAt(at));
      out.append(bytes, at + present, at + present + gap);
      out.append(character, 0, length);
      run ??= 'sound';
      at += length + gap;
    } else {
      if (strayLines.at(-1) !== lineAt(at)) strayLines.push(lineAt(at));
      const replacement = asWindows1252[lead - 0x80]!;
      out.append(replacement, 0, replacement.length);
      run = 'broken';
      at++;
    }
  }
  return {
    bytes: out.view(),
    soundRuns: runs.sound,
    brokenRuns: runs.broken,
    splitLines,
    strayLines,
  };
}
