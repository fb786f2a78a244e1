/** A stretch of a file that its reader takes in as one: a paragraph, a cell, a link, a string. */
export interface Passage {
  readonly kind: 'text' | 'link' | 'code';
  readonly text: string;
}

const MARKUP = /<(?:(script|style)\b[^<>]*>|!--|\/?([\w:-]{1,60})([^<>]*)>)/g;
const ATTRIBUTE = /([\w:-]{1,60})=(?:"([^"]*)"|'([^']*)')/g;
const CLASS_ALONE = /^ class="[^"]*"$/;

/** The elements of HTML, SVG, Word and Excel that may part one name into pieces. */
const INLINE =
  /^(?:[abiurt]|em|strong|span|small|mark|abbr|wbr|sup|sub|time|rPr|sz|w:(?!p$|tab$|br$)\w+)$/;
const LINK_ATTRIBUTE = /^(?:href|src|id|download|xlink:href|Target)$/;
const WORDLESS_ATTRIBUTE = /^(?:class|d|points|transform|viewBox)$/;
const TEXT_ATTRIBUTE = /^(?:alt|title|content|value|aria-label|data-.*)$/;

/** The texts, attributes, comments and scripts of HTML or XML. Entities are left to the search. */
export function* passagesOfMarkup(source: string): Generator<Passage> {
  const markup = new RegExp(MARKUP);
  const attribute = new RegExp(ATTRIBUTE);
  let text = '';
  let at = 0;
  for (let found = markup.exec(source); found; found = markup.exec(source)) {
    const { 1: rawElement, 2: element, 3: attributes = '' } = found;
    text += source.slice(at, found.index);
    at = markup.lastIndex;

    if (element === undefined) {
      const end = source.indexOf(rawElement === undefined ? '-->' : `</${rawElement}`, at);
      yield* passagesOfCode(source.slice(at, end < 0 ? undefined : end));
      at = markup.lastIndex = end < 0 ? source.length : end;
    } else if (element === 'tspan') {
      text += ' ';
    } else if (text !== '' && !INLINE.test(element)) {
      yield { kind: 'text', text };
      text = '';
    }
    if (attributes === '' || CLASS_ALONE.test(attributes)) continue;
    for (let pair = attribute.exec(attributes); pair; pair = attribute.exec(attributes)) {
      const { 1: name = '', 2: quoted, 3: singleQuoted } = pair;
      if (WORDLESS_ATTRIBUTE.test(name)) continue;
      const kind = LINK_ATTRIBUTE.test(name) ? 'link' : TEXT_ATTRIBUTE.test(name) ? 'text' : 'code';
      yield { kind, text: quoted ?? singleQuoted ?? '' };
    }
  }
  yield { kind: 'text', text: text + source.slice(at) };
}

/** The strings of a script, a style sheet or JSON, with whatever stands between them. */
export function* passagesOfCode(
  source: string,
  kind: Passage['kind'] = 'code',
): Generator<Passage> {
  for (const [piece] of source.matchAll(/[^"`\n]{4,}/g)) {
    yield {
      kind,
      text: piece.includes('\\')
        ? piece.replace(/\\+([nt]|$)/g, ' ').replace(/\\+(?=[u/])/g, '\\')
        : piece,
    };
  }
}

/** The lines of plain text, and the cells of CSV. */
export function* passagesOfText(source: string): Generator<Passage> {
  for (const [text] of source.matchAll(/[^"\t\r\n]{2,}/g)) yield { kind: 'text', text };
}

/** The readable stretches of a binary file, in UTF-8, Latin-1 or UTF-16: where metadata would be. */
export function* passagesOfBinary(bytes: Buffer): Generator<Passage> {
  const PIECE = 1 << 26;
  for (let start = 0; start < bytes.length; start += PIECE) {
    const source = bytes.toString('latin1', start, start + PIECE + 1024);
    for (const [run] of source.matchAll(
      /(?:[ -~]|[\xc3-\xd1][\x80-\xbf]|[\xe0-\xfc]){8,2000}|(?:[ -~\xc0-\xff]\0){6,2000}/g,
    )) {
      const narrow = run.replaceAll('\0', '');
      const text = /[\xc3-\xd1][\x80-\xbf]/.test(narrow)
        ? Buffer.from(narrow, 'latin1').toString()
        : narrow;
      yield { kind: 'code', text };
    }
  }
}
