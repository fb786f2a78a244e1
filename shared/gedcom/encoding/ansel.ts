import { ByteBuffer } from '../../tree/byte-buffer.ts';
import { concPrefixLength } from './raw-text.ts';

/** ANSEL (ANSI Z39.47) from 0xA1, with GEDCOM's additions; a space marks an unassigned byte. */
const LETTERS = 'ŁØĐÞÆŒʹ·♭®±ƠƯʼ ʻłøđþæœʺı£ð ơư□■°ℓ℗©♯¿¡ß€    eoß';
const FIRST_LETTER = 0xa1;

/** The combining marks from 0xE0; 0 marks an unassigned byte. */
const MARKS = [
  0x309, 0x300, 0x301, 0x302, 0x303, 0x304, 0x306, 0x307, 0x308, 0x30c, 0x30a, 0xfe20, 0xfe21,
  0x315, 0x30b, 0x310, 0x327, 0x328, 0x323, 0x324, 0x325, 0x333, 0x332, 0x326, 0x31c, 0x32e, 0xfe22,
  0xfe23, 0x338, 0, 0x313,
];
const FIRST_MARK = 0xe0;

/** ANSEL writes marks before their letter and Unicode after it. The result is not yet in NFC. */
export function anselToUtf8(bytes: Uint8Array): Uint8Array {
  const out = new ByteBuffer(bytes.length + 1024);
  let marks = '';
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (byte < 0x80 && marks === '') {
      out.appendByte(byte);
      continue;
    }
    const mark = MARKS[byte - FIRST_MARK] ?? 0;
    const prefix = concPrefixLength(bytes, at);
    if (mark !== 0) {
      marks += String.fromCharCode(mark);
    } else if (prefix > 0) {
      // The marks' letter stands on the next line.
      out.append(bytes, at, at + prefix);
      at += prefix - 1;
    } else {
      const letter = byte < 0x80 ? String.fromCharCode(byte) : letterFor(byte);
      // Marks without a letter get a no-break space to sit on.
      out.appendText(byte < 0x20 ? `\u00a0${marks}${letter}` : letter + marks);
      marks = '';
    }
  }
  out.appendText(marks);
  return out.view();
}

function letterFor(byte: number): string {
  return LETTERS[byte - FIRST_LETTER]?.trim() || '\ufffd';
}

// Later entries win, which gives ß the byte that GEDCOM assigns to it.
const BYTES = new Map([
  ...Array.from(LETTERS, (letter, index) => [letter, FIRST_LETTER + index] as const),
  ...MARKS.map((mark, index) => [String.fromCharCode(mark), FIRST_MARK + index] as const),
]);

/** A character that ANSEL lacks becomes a question mark. */
export function encodeAnsel(text: string): Uint8Array {
  const byteText = text.replace(/[^\0-\x7f]\p{M}*|[ -~]\p{M}+/gu, (cluster) => {
    // Ơ and Ư are letters of their own in ANSEL, which has no mark for their horn.
    const parts = cluster
      .normalize('NFD')
      .replace(/[OoUu]\u031b/, (horned) => horned.normalize('NFC'));
    const [letter = 0, ...marks] = Array.from(parts, (part) =>
      part < '\x80' ? part.charCodeAt(0) : (BYTES.get(part) ?? NaN),
    );
    const isEncodable = letter < FIRST_MARK && marks.every((mark) => mark >= FIRST_MARK);
    return isEncodable ? String.fromCharCode(...marks, letter) : '?';
  });
  return Buffer.from(byteText, 'latin1');
}
