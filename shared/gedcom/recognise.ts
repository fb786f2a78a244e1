import { InputError } from '../errors.ts';
import { peek } from './encoding/raw-text.ts';

/** Mail headers and the like may stand above a GEDCOM, but not this much of them. */
const SEARCHED_BYTES = 262_144;

const EXPORT_AGAIN = 'Export the tree as GEDCOM (.ged).';

/** What people upload by mistake, by its first bytes. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\s*<(!doctype html|html|head|body)/i, 'an HTML page'],
  [/^\s*<\?xml/i, 'an XML document'],
  [/^%PDF/, 'a PDF document'],
  [/^\{\\rtf/, 'a rich text document'],
  [/^SQLite format/, 'a database'],
  [/^\xd0\xcf.\xe0/, 'an Office document or a program’s own tree file'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture'],
  [/^(Rar!|7z\xbc\xaf)/, 'a RAR or 7z archive, of which gedflow reads neither'],
  [/^\s*[{[]\s*["{]/, 'JSON'],
];

export function refuseOtherFormats(file: Uint8Array): void {
  const start = peek(file, 0, 1024).replace(/^\xef\xbb\xbf/, '');
  const what = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  if (what !== undefined)
    throw new InputError('not-gedcom', `The file is ${what}, not GEDCOM. ${EXPORT_AGAIN}`);
}

/** The offset of the first record in a file's text: its header, unless that is missing. */
export function firstRecordOffset(text: Uint8Array): number {
  const start = peek(text, 0, SEARCHED_BYTES);
  if (text.length <= SEARCHED_BYTES && !/[^\s\0]/.test(start)) {
    throw new InputError('empty-file', `The file is empty. ${EXPORT_AGAIN}`);
  }
  // A mangled byte-order mark may stand on the header's own line.
  const first =
    /(?<!\w)0[ \t]{0,9}HEAD(?=[ \t]*$)|^[ \t]*0[ \t]+(HEAD\b|@[^@\r\n]+@[ \t]+[A-Z_]\w\w)/im.exec(
      start,
    );
  if (first === null) {
    throw new InputError(
      'not-gedcom',
      `The file is not GEDCOM: it has no "0 HEAD" line. ${EXPORT_AGAIN}`,
    );
  }
  return first.index;
}
