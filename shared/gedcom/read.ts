import { InputError } from '../errors.ts';
import type { Tree } from '../tree/tree.ts';
import { assembleTree } from './assemble.ts';
import { decodeToUtf8, headerValue } from './decode.ts';
import { editionFor } from './header.ts';

/** Reads the bytes of a GEDCOM file. Throws an `InputError` if they are something else. */
export function readGedcom(file: Uint8Array): Tree {
  const text = decodeToUtf8(file);
  const start = headerValue(text.bytes, /^\s*([^]*)/) ?? '';
  if (start === '') {
    throw new InputError('empty-file', 'The file is empty. Export the tree again.');
  }
  if (!/^\s*0[ \t]+(HEAD|@[^@\r\n]+@[ \t]+\w)/im.test(start)) {
    const what = /^<(!doctype|html)/i.test(start) ? 'an HTML page, not GEDCOM' : 'not GEDCOM';
    throw new InputError(
      'not-gedcom',
      `The file is ${what}: it has no "0 HEAD" line. Export the tree as GEDCOM (.ged).`,
    );
  }
  const version = headerValue(text.bytes, /^\s*1 GEDC\s+(?:2 FORM.*\s+)?2 VERS +(\S+)/im);
  return assembleTree(text, editionFor(version));
}
