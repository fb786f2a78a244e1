/**
 * Percent escapes, HTML entities, JavaScript escapes, and the tags that can split a name. Some
 * programs escape an entity again, as in `&amp;uuml;`.
 */
const ESCAPE =
  /(?:%[\da-f]{2})+|&(?:amp;){0,3}#?[a-z\d]{1,10};|\\u[\da-f]{4}|\\x[89a-f][\da-f]|<\/?(?:b|i|u|em|strong|wbr)>|[\u00ad\u200b-\u200d]/gi;
/** Testing for it is much cheaper, and few texts have one. */
const START_OF_ESCAPE = /[%&\\<\u00ad\u200b-\u200d]/;

const ESCAPE_BYTES = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[%&\\<\xad\x8b-\x8d]/.test(String.fromCharCode(byte))),
);

const ACCENTED =
  /^([a-z])(?:acute|grave|circ|uml|tilde|ring|cedil|slash|caron|ogon|macr|strok|dot)$/i;
const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    shy: '',
    szlig: 'ß',
    aelig: 'æ',
    oelig: 'œ',
  }),
);

/** A text as its reader sees it. Named entities lose their accents, which comparing ignores. */
export function unescaped(text: string): string {
  return START_OF_ESCAPE.test(text) ? text.replace(ESCAPE, meaningOf) : text;
}

/** Whether `unescaped` may change a span of UTF-8. */
export function mayHaveEscape(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    if (ESCAPE_BYTES[byte] === 0) continue;
    // The soft hyphen is C2 AD, and the characters of no width are E2 80 8B to 8D.
    if (byte < 0x80 || bytes[at - 1] === (byte === 0xad ? 0xc2 : 0x80)) return true;
  }
  return false;
}

/** The same as `unescaped`, with the place in the original of each position in the result. */
export function unescapedWithOffsets(original: string): { text: string; offsets?: number[] } {
  const escapes = START_OF_ESCAPE.test(original) ? [...original.matchAll(ESCAPE)] : [];
  if (escapes.length === 0) return { text: original };

  const offsets: number[] = [];
  let text = '';
  let at = 0;
  const copyUpTo = (end: number): void => {
    text += original.slice(at, end);
    while (at < end) offsets.push(at++);
  };
  for (const { 0: escape, index } of escapes) {
    copyUpTo(index);
    text += meaningOf(escape);
    while (offsets.length < text.length) offsets.push(index);
    at += escape.length;
  }
  copyUpTo(original.length);
  offsets.push(original.length);
  return { text, offsets };
}

function meaningOf(escape: string): string {
  if (escape.startsWith('\\')) return String.fromCharCode(parseInt(escape.slice(2), 16));
  if (escape.startsWith('%')) return percentDecoded(escape);
  if (!escape.startsWith('&')) return '';

  const name = escape.slice(0, -1).split(/[&;]/).at(-1)!;
  if (!name.startsWith('#')) {
    // An unknown one with a capital is rather a name after an ampersand: "Tom&Wren; both came".
    const unknown = /^[A-Z]/.test(name) ? ` ${name} ` : ' ';
    return ENTITIES.get(name.toLowerCase()) ?? ACCENTED.exec(name)?.[1] ?? unknown;
  }
  const code = Number(`0${name.slice(1)}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : ' ';
}

/** Older sites encode Latin-1, not UTF-8. */
function percentDecoded(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}
