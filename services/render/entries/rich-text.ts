import { type Inline, type Span, type SpanStyle, webAddress } from '../document/inline.ts';

const STYLES = new Map<string, SpanStyle>([
  ['b', 'strong'],
  ['strong', 'strong'],
  ['i', 'emphasis'],
  ['em', 'emphasis'],
  ['cite', 'emphasis'],
  ['u', 'underline'],
  ['sup', 'superscript'],
]);
const ENDS_LINE = /^(br|\/(p|div|li|tr|h\d|blockquote))$/;
const ENTITIES = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', copy: '©', deg: '°' },
    ...{ ndash: '–', mdash: '—', hellip: '…', laquo: '«', raquo: '»', pound: '£', euro: '€' },
    ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', bdquo: '„' },
    ...{ szlig: 'ß', aelig: 'æ', AElig: 'Æ', oelig: 'œ', OElig: 'Œ', oslash: 'ø', Oslash: 'Ø' },
  }),
);
/** `&ouml;` is a letter and one of these. A library's whole table would slow the start of every job. */
const ACCENTS = new Map(
  Object.entries({
    ...{ grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303' },
    ...{ uml: '\u0308', ring: '\u030a', caron: '\u030c', cedil: '\u0327' },
  }),
);
const DEEPEST_NESTING = 16;

/** Whether a text seems to be HTML, as some programs export notes and sources. */
export function hasMarkup(text: string): boolean {
  return /<(br ?\/?|\/[pbia])>/i.test(text);
}

/** Plain text with its web addresses as links. */
export function linkedText(text: string, lineBreak: string): Inline {
  const flowed = withBreaks(text, lineBreak);
  if (!flowed.includes('://')) return flowed;
  return flowed.split(/(https?:\/\/[^\s<>"]+)/).flatMap((part, at): Inline[] => {
    if (at % 2 === 0) return [part];
    let end = part.length;
    const punctuation = part.includes('(') ? ".,;:!?'" : ".,;:!?')";
    while (punctuation.includes(part[end - 1]!)) end--;
    const url = part.slice(0, end);
    return [{ text: url, url }, part.slice(end)];
  });
}

/**
 * Text whose formatting HTML becomes spans. No markup passes through: any other tag is dropped,
 * and with scripts and styles their content too.
 */
export function formattedText(source: string, lineBreak: string): Inline {
  const root: Inline[] = [];
  const open = [{ name: '', parts: root }];
  let isHidden = false;

  for (const [at, piece] of source
    .trim()
    .split(/<(\/?[a-z][^<>]*)>/i)
    .entries()) {
    const { name: innermost, parts } = open.at(-1)!;
    if (at % 2 === 0) {
      if (!isHidden) parts.push(decoded(piece).replaceAll('\n', () => lineBreak));
      continue;
    }
    const name = /^\/?\w+/.exec(piece)![0].toLowerCase();
    if (/^\/?(script|style)$/.test(name)) isHidden = !name.startsWith('/');
    else if (ENDS_LINE.test(name)) parts.push(lineBreak);
    else if (name === `/${innermost}`) open.pop();
    else if ((name === 'a' || STYLES.has(name)) && open.length < DEEPEST_NESTING) {
      const inner: Inline[] = [];
      const address = name === 'a' ? /href\s?=\s?["']?([^"'\s]+)/i.exec(piece)?.[1] : undefined;
      const url = webAddress(address && decoded(address));
      parts.push({ text: inner, style: STYLES.get(name), url } satisfies Span);
      open.push({ name, parts: inner });
    }
  }
  while (root.at(-1) === '' || root.at(-1) === lineBreak) root.pop();
  return root;
}

/** Blank lines in a row count as one, and as none where lines are run together. */
function withBreaks(text: string, lineBreak: string): string {
  if (!text.includes('\n')) return text.trim();
  const lines = text
    .trim()
    .split('\n')
    .map((line) => line.trim());
  return lines
    .filter((line, at) => line !== '' || (lineBreak === '\n' && lines[at - 1] !== ''))
    .join(lineBreak);
}

function decoded(text: string): string {
  return text.replace(/&(#\d{1,6}|#x[\da-f]{1,5}|[a-z]{2,6});/gi, (entity, name: string) => {
    if (name.startsWith('#')) return String.fromCodePoint(Number(`0${name.slice(1)}`));
    const accent = ACCENTS.get(name.slice(1));
    return accent ? (name[0]! + accent).normalize() : (ENTITIES.get(name) ?? entity);
  });
}
