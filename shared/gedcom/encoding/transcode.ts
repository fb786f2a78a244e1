import iconv from 'iconv-lite';
import { ByteBuffer } from '../../tree/byte-buffer.ts';
import { anselToUtf8, encodeAnsel } from './ansel.ts';
import type { Encoding } from './names.ts';

/** A string holds about 500 million characters at most, so large files are decoded in pieces. */
const PIECE = 1 << 24;

/** A program that counts UTF-16 units can cut a character in two at a CONC. */
const SPLIT_PAIR = /([\ud800-\udbff])([\r\n]+[ \t]*\d+ +CONC )(?=[\udc00-\udfff])/g;

/** Drops a byte-order mark. Bytes that the encoding does not assign become U+FFFD. */
export function toUtf8(bytes: Uint8Array, encoding: Encoding | 'UTF-32'): Uint8Array {
  if (encoding === 'ANSEL') return anselToUtf8(bytes);
  const out = new ByteBuffer(bytes.length + 1024);
  const decoder = iconv.getDecoder(encoding);
  const append = (text = ''): void => {
    const piece = Buffer.from(text.replace(SPLIT_PAIR, '$2$1'));
    out.append(piece, 0, piece.length);
  };
  for (let at = 0; at < bytes.length; at += PIECE) {
    append(decoder.write(Buffer.from(bytes.subarray(at, at + PIECE))));
  }
  append(decoder.end());
  return out.view();
}

export function decodeText(bytes: Uint8Array, encoding: Encoding): string {
  return Buffer.from(toUtf8(bytes, encoding)).toString().normalize('NFC');
}

/** A character that the encoding lacks becomes a question mark. */
export function encodeText(text: string, encoding: Encoding): Uint8Array {
  return encoding === 'ANSEL' ? encodeAnsel(text) : iconv.encode(text, encoding);
}
