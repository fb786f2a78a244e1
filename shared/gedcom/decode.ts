import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeAnsel } from './ansel.ts';

export interface Decoded {
  /** The text as UTF-8, without a byte-order mark. */
  readonly bytes: Uint8Array;
  readonly encoding: string;
}

const HEADER_BYTES = 16_384;

/** Finds a file's encoding from its bytes and its `CHAR` line, and gives its text as UTF-8. */
export function decodeToUtf8(file: Uint8Array): Decoded {
  const [first, second, third] = file;
  if (first === 0xef && second === 0xbb && third === 0xbf) {
    return { bytes: file.subarray(3), encoding: 'UTF-8' };
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return transcode(file, 'UTF-16LE');
  if ((first === 0xfe && second === 0xff) || first === 0) return transcode(file, 'UTF-16BE');

  const declared = headerValue(file, /^\s*1 CHAR +(\S+)/im)?.toUpperCase();
  if (declared === 'ANSEL' && isAscii(file)) return { bytes: file, encoding: 'ANSEL' };
  if (declared === 'UTF-8' || isUtf8(file)) return { bytes: file, encoding: 'UTF-8' };
  if (declared === 'ANSEL') return { bytes: Buffer.from(decodeAnsel(file)), encoding: 'ANSEL' };
  return transcode(file, 'Windows-1252');
}

/** Looks something up in the header before the file is tokenised. */
export function headerValue(bytes: Uint8Array, pattern: RegExp): string | undefined {
  return pattern.exec(Buffer.from(bytes.subarray(0, HEADER_BYTES)).toString('latin1'))?.[1];
}

function transcode(file: Uint8Array, encoding: string): Decoded {
  return { bytes: Buffer.from(iconv.decode(file, encoding)), encoding };
}
