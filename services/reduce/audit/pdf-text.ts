import { constants, inflateSync } from 'node:zlib';
import { addToGroup } from '../../../shared/group-by.ts';

interface PdfObject {
  readonly dictionary: string;
  /** In Latin-1, so that a character is a byte. */
  readonly stream: () => string | undefined;
}

/** From a font's codes, in hex, to text. */
type CharacterMap = ReadonlyMap<string, string>;

export interface PdfText {
  /** One for each page, and one for each title, bookmark and link. */
  readonly texts: readonly string[];
  /** Whether there were pictures, or fonts that do not say which letters they draw. */
  readonly isPartial: boolean;
}

const STRING = String.raw`\((?:[^()\\]|\\.|\((?:[^()\\]|\\.){0,200}\)){0,5000}\)|<[\da-fA-F\s]{0,20000}>`;
const TEXT_OPERATOR = new RegExp(
  String.raw`/([\w.+-]+)\s+[\d.]+\s+Tf|(${STRING})|(-[\d.]{3,})(?=\s*[(<\]])|\b(?:ET|T[dDm*])(?!\w)`,
  'gs',
);
const MAX_STREAM_BYTES = 1 << 28;
const MAX_FONTS_OF_A_NAME = 8;

/** A gap in a line that is wider than this many thousandths of the font size is a space. */
const SPACE_WIDTH = 150;

/**
 * The text of a PDF, as far as its fonts tell which letters they draw. That is all of a PDF from
 * gedflow. Positions are ignored, and nothing is recognised in pictures.
 */
export function readPdfText(file: Buffer): PdfText {
  const objects = objectsOf(file);
  const fonts = fontsOf(objects);
  const texts: string[] = [];
  let isPartial = false;

  for (const { dictionary, stream } of objects.values()) {
    for (const [string] of dictionary.matchAll(new RegExp(STRING, 'gs')))
      texts.push(plainText(bytesOf(string)));
    const lacksMap =
      /\/Subtype\s*\/Type[03]/.test(dictionary) && !dictionary.includes('/ToUnicode');
    isPartial ||=
      lacksMap || /\/Subtype\s*\/Image|\/EmbeddedFile|\/Filter\s*\/Standard/.test(dictionary);
    if (/\/Subtype\s*\/(?!Form|XML)|\/Length1|\/Type\s*\/(ObjStm|XRef)/.test(dictionary)) continue;

    const content = stream();
    if (content === undefined) isPartial = true;
    else if (/\/Subtype\s*\/XML/.test(dictionary))
      texts.push(Buffer.from(content, 'latin1').toString());
    else if (/\bTf\b/.test(content)) texts.push(...pageTexts(content, fonts));
  }
  return { texts, isPartial };
}

function objectsOf(file: Buffer): Map<number, PdfObject> {
  const source = file.toString('latin1');
  const objects = new Map<number, PdfObject>();
  const next = (pattern: RegExp, from: number): RegExpExecArray | null => {
    pattern.lastIndex = from;
    return pattern.exec(source);
  };

  let at = 0;
  for (let head; (head = next(/(?<!\d)(\d{1,9}) \d{1,5} obj\b/g, at));) {
    const tail = next(/(?<=>>\s{0,4})stream\r?\n|\bendobj\b/g, head.index);
    if (!tail) break;
    const dictionary = source.slice(head.index + head[0].length, tail.index);
    const start = tail.index + tail[0].length;
    at = tail[0] === 'endobj' ? start : (next(/endstream/g, start)?.index ?? source.length);
    const bytes = file.subarray(start, at);
    const object = { dictionary, stream: () => decoded(dictionary, bytes) };
    // A file that was saved twice holds both versions of an object.
    const number = Number(head[1]);
    const earlier = objects.get(number);
    if (earlier) objects.set(-objects.size, earlier);
    objects.set(number, object);
    if (/\/Type\s*\/ObjStm/.test(dictionary)) unpackObjects(object, objects);
  }
  return objects;
}

function decoded(dictionary: string, bytes: Buffer): string | undefined {
  if (!dictionary.includes('/Filter') || bytes.length === 0) return bytes.toString('latin1');
  try {
    const options = { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: MAX_STREAM_BYTES };
    return inflateSync(bytes, options).toString('latin1');
  } catch {
    return undefined;
  }
}

function unpackObjects({ dictionary, stream }: PdfObject, objects: Map<number, PdfObject>): void {
  const content = stream() ?? '';
  const first = Number(/\/First\s+(\d+)/.exec(dictionary)?.[1] ?? 0);
  const index = (content.slice(0, first).match(/\d+/g) ?? []).map(Number);
  for (let at = 0; at + 1 < index.length; at += 2) {
    const packed = content.slice(first + index[at + 1]!, first + (index[at + 3] ?? content.length));
    objects.set(index[at]!, { dictionary: packed, stream: () => '' });
  }
}

/** Pages may give one name to different fonts, so a name keeps them all. */
function fontsOf(objects: ReadonlyMap<number, PdfObject>): Map<string, CharacterMap[]> {
  const maps = new Map<number, CharacterMap>();
  for (const [number, { dictionary }] of objects) {
    const reference = /\/ToUnicode\s+(\d+)/.exec(dictionary)?.[1];
    if (reference) maps.set(number, characterMapOf(objects.get(Number(reference))?.stream() ?? ''));
  }
  const fonts = new Map<string, CharacterMap[]>();
  for (const { dictionary } of objects.values()) {
    for (const [, name = '', number] of dictionary.matchAll(/\/([\w.+-]+)\s+(\d+) \d+ R/g)) {
      const map = maps.get(Number(number));
      const known = fonts.get(name) ?? [];
      if (map && !known.includes(map) && known.length < MAX_FONTS_OF_A_NAME)
        addToGroup(fonts, name, map);
    }
  }
  return fonts;
}

function characterMapOf(source: string): CharacterMap {
  const map = new Map<string, string>();
  const textOf = (hex: string): string => utf16(Buffer.from(hex.replace(/\s/g, ''), 'hex'));

  for (const section of source.split('beginbf').slice(1)) {
    const body = section.split('endbf', 1)[0]!;
    if (body.startsWith('char')) {
      for (const [, code = '', hex = ''] of body.matchAll(/<(\w+)>\s*<([\w\s]*)>/g))
        map.set(code.toLowerCase(), textOf(hex));
      continue;
    }
    for (const [, from = '', to = '', start, list] of body.matchAll(
      /<(\w{2,4})>\s*<(\w{2,4})>\s*(?:<(\w+)>|\[([^[\]]*)\])/g,
    )) {
      const listed = list?.match(/(?<=<)[\w\s]*(?=>)/g)?.map(textOf);
      const first = parseInt(from, 16);
      for (let code = first; code <= parseInt(to, 16); code++) {
        const text =
          listed?.[code - first] ?? String.fromCharCode(parseInt(start ?? '0', 16) + code - first);
        map.set(code.toString(16).padStart(from.length, '0'), text);
      }
    }
  }
  return map;
}

/** One reading of the page, or several where a font's name is ambiguous. */
function pageTexts(content: string, fonts: ReadonlyMap<string, CharacterMap[]>): string[] {
  const readings = Math.max(1, ...new Set([...fonts.values()].map(({ length }) => length)));
  return Array.from({ length: readings }, (_, reading) => {
    let map: CharacterMap | undefined;
    let text = '';
    for (const [, font, string, gap] of content.matchAll(TEXT_OPERATOR)) {
      if (font !== undefined) map = fonts.get(font)?.[reading] ?? fonts.get(font)?.[0];
      else if (string !== undefined)
        text += map ? mapped(bytesOf(string), map) : plainText(bytesOf(string));
      else if (gap === undefined || Number(gap) < -SPACE_WIDTH) text += ' ';
    }
    return text.replace(/ +/g, ' ');
  });
}

function mapped(bytes: Buffer, map: CharacterMap): string {
  const hex = bytes.toString('hex');
  const [anyCode = 'ffff'] = map.keys();
  let text = '';
  for (let at = 0; at < hex.length; at += anyCode.length)
    text += map.get(hex.slice(at, at + anyCode.length)) ?? '';
  return text;
}

function bytesOf(string: string): Buffer {
  const inner = string.slice(1, -1);
  if (string.startsWith('<')) return Buffer.from(inner.replace(/\s/g, ''), 'hex');
  const controls = new Map(
    Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', '\n': '' }),
  );
  const text = inner.replace(
    /\\(?:([0-7]{1,3})|(.))/gs,
    (_, octal: string | undefined, character: string) =>
      octal === undefined
        ? (controls.get(character) ?? character)
        : String.fromCharCode(parseInt(octal, 8)),
  );
  return Buffer.from(text, 'latin1');
}

function plainText(bytes: Buffer): string {
  return bytes[0] === 0xfe && bytes[1] === 0xff
    ? utf16(bytes.subarray(2))
    : bytes.toString('latin1');
}

function utf16(bigEndian: Buffer): string {
  return Buffer.from(bigEndian.subarray(0, bigEndian.length & ~1))
    .swap16()
    .toString('utf16le');
}
