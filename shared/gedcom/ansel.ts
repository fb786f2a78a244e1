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
export function decodeAnsel(bytes: Uint8Array): string {
  let text = '';
  let marks = '';
  for (const byte of bytes) {
    const mark = MARKS[byte - FIRST_MARK] ?? 0;
    if (mark !== 0) {
      marks += String.fromCharCode(mark);
      continue;
    }
    const letter = byte < 0x80 ? String.fromCharCode(byte) : letterFor(byte);
    const endsLine = letter === '\n' || letter === '\r';
    text += endsLine ? marks + letter : letter + marks;
    marks = '';
  }
  return text + marks;
}

function letterFor(byte: number): string {
  return LETTERS[byte - FIRST_LETTER]?.trim() || '\ufffd';
}
