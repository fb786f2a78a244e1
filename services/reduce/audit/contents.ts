import { isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import { listZip } from '../../../shared/archive/zip-reader.ts';
import { InputError } from '../../../shared/errors.ts';
import {
  decodePublishedTree,
  type Published,
  PUBLISHED_GLOBAL,
} from '../../../shared/explorer/published-tree.ts';
import { type Limits, MEGABYTE } from '../../../shared/gedcom/limits.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { DEFAULT_INPUT } from '../../../shared/options/input-defaults.ts';
import { decodeTree } from '../../../shared/tree/artifact.ts';
import type { Tree } from '../../../shared/tree/tree.ts';
import {
  type Passage,
  passagesOfBinary,
  passagesOfCode,
  passagesOfMarkup,
  passagesOfText,
} from './passage.ts';
import { readPdfText } from './pdf-text.ts';

/** A piece of a file in the form in which it can be searched, and the way to it through archives. */
export type Content = { readonly within: readonly string[] } & (
  | { readonly kind: 'tree'; readonly tree: Tree }
  | { readonly kind: 'passages'; readonly passages: Iterable<Passage> }
  | { readonly kind: 'unread' }
);

const MAX_NESTING = 4;
const EXPLORER_DATA = `var ${PUBLISHED_GLOBAL} = `;

/** How the files that can hold text begin in base64: a tree artifact, gzip, zip, PDF, GEDCOM, SVG. */
const EMBEDDED_FILE = /(?<![\w+/])(?:R0RGV|H4sI|UEsDB|JVBER|MCBIRUFE|PHN2Z)[\w+/-]{16,}/g;

/** Opens a file by what it is, whatever it is called, and every file inside it. */
export async function* contentsOf(
  name: string,
  file: Uint8Array,
  limits: Limits,
  within: readonly string[] = [],
): AsyncGenerator<Content> {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const start = bytes.toString('latin1', 0, 40);
  const inside = (part: string, content: Uint8Array): AsyncGenerator<Content> =>
    contentsOf(part, content, limits, [...within, part]);
  yield { within, kind: 'passages', passages: [{ kind: 'link', text: name }] };

  try {
    if (within.length > MAX_NESTING) {
      yield { within, kind: 'unread' };
    } else if (start.startsWith('PK\x03\x04')) {
      const entries = await listZip(bytes, limits);
      for (const entry of treesFirst(entries)) yield* inside(entry.name, await entry.read());
    } else if (start.startsWith('\x1f\x8b')) {
      yield* inside(name.replace(/\.gz$/, ''), gunzip(bytes, limits));
    } else if (start.startsWith('GDFT')) {
      yield { within, kind: 'tree', tree: decodeTree(bytes) };
    } else if (start.startsWith('%PDF')) {
      const { texts, isPartial } = readPdfText(bytes);
      yield { within, kind: 'passages', passages: texts.map((text) => ({ kind: 'text', text })) };
      if (isPartial) yield { within, kind: 'unread' };
    } else if (/\.ged$/i.test(name) || /^\W*0 HEAD/.test(start.replaceAll('\0', ''))) {
      yield { within, kind: 'tree', tree: readGedcom(bytes, { ...DEFAULT_INPUT, limits }) };
    } else if (isUtf8(bytes) && !bytes.includes(0)) {
      const text = bytes.toString();
      yield* contentsOfText(name, text, within);
      for (const [base64] of text.matchAll(EMBEDDED_FILE))
        yield* inside('embedded data', Buffer.from(base64, 'base64'));
    } else {
      yield* unreadable(bytes, within);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    yield* unreadable(bytes, within);
  }
}

/** The words of the tree tell what a report may be made of, so the tree is searched first. */
export function treesFirst<File extends { readonly name: string }>(files: readonly File[]): File[] {
  const rank = ({ name }: File): number => (/\.ged$/i.test(name) ? 0 : 1);
  return files.toSorted((a, b) => rank(a) - rank(b));
}

function* contentsOfText(
  name: string,
  text: string,
  within: readonly string[],
): Generator<Content> {
  let passages: Iterable<Passage>;
  if (text.startsWith(EXPLORER_DATA)) {
    // The atlas is left out: its towns are the same for every tree, and many are named like people.
    const { tree, title, proband, interpret } = JSON.parse(
      text.slice(EXPLORER_DATA.length, text.lastIndexOf('}') + 1),
    ) as Published;
    yield { within, kind: 'tree', tree: decodePublishedTree(Buffer.from(tree)) };
    passages = passagesOfCode(
      JSON.stringify([title, proband, interpret]) + tree.split('\n', 1)[0]!,
      'text',
    );
  } else if (/^\s*</.test(text)) {
    passages = passagesOfMarkup(text);
  } else if (/\.(m?js|css|(geo)?json)$/i.test(name)) {
    passages = passagesOfCode(text, /json$/i.test(name) ? 'text' : 'code');
  } else {
    passages = passagesOfText(text);
  }
  yield { within, kind: 'passages', passages };
}

function* unreadable(bytes: Buffer, within: readonly string[]): Generator<Content> {
  yield { within, kind: 'passages', passages: passagesOfBinary(bytes) };
  yield { within, kind: 'unread' };
}

function gunzip(bytes: Buffer, { megabytes }: Limits): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: Math.ceil(megabytes * MEGABYTE) });
  } catch {
    throw new InputError('damaged-archive', 'The gzip data are damaged or too large.');
  }
}
