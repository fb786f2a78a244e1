import { InputError } from '../errors.ts';
import type { Columns } from './columns.ts';
import type { Origin } from './origin.ts';
import { Tree } from './tree.ts';

/*
 * The stored form of a tree, little-endian: the magic word, the format version and the byte
 * length of each section as 32-bit words; then the sections, each padded to four bytes. The first
 * section is JSON and the others are the columns as they lie in memory, so loading copies nothing.
 */
const MAGIC = 0x54464447; // "GDFT"
export const FORMAT_VERSION = 1;

const COLUMN_TYPES = {
  tags: Uint16Array,
  ends: Uint32Array,
  parents: Int32Array,
  targets: Int32Array,
  lines: Uint32Array,
  valueStarts: Uint32Array,
  values: Uint8Array,
  idNodes: Uint32Array,
  idStarts: Uint32Array,
  ids: Uint8Array,
} as const;

type ColumnName = keyof typeof COLUMN_TYPES;
const COLUMN_NAMES = Object.keys(COLUMN_TYPES) as ColumnName[];
const HEADER_WORDS = 3 + COLUMN_NAMES.length;

interface Description {
  readonly tagNames: readonly string[];
  readonly origin: Origin;
}

export function encodeTree({ columns, origin }: Tree): Uint8Array {
  const description: Description = { tagNames: columns.tagNames, origin };
  const sections = [
    new TextEncoder().encode(JSON.stringify(description)),
    ...COLUMN_NAMES.map((name) => columns[name]),
  ];
  const lengths = sections.map((section) => section.byteLength);

  const bytes = new Uint8Array(totalSize(lengths));
  new Uint32Array(bytes.buffer, 0, HEADER_WORDS).set([MAGIC, FORMAT_VERSION, ...lengths]);
  let offset = HEADER_WORDS * 4;
  for (const section of sections) {
    bytes.set(new Uint8Array(section.buffer, section.byteOffset, section.byteLength), offset);
    offset += padded(section.byteLength);
  }
  return bytes;
}

export function decodeTree(stored: Uint8Array): Tree {
  const bytes = stored.byteOffset % 4 === 0 ? stored : new Uint8Array(stored);
  const [descriptionLength = 0, ...columnLengths] = sectionLengths(bytes);
  const buffer = bytes.buffer as ArrayBuffer;
  let offset = bytes.byteOffset + HEADER_WORDS * 4;

  const json = new TextDecoder().decode(new Uint8Array(buffer, offset, descriptionLength));
  const { tagNames, origin } = JSON.parse(json) as Description;
  offset += padded(descriptionLength);

  const columns = COLUMN_NAMES.map((name, index) => {
    const Type = COLUMN_TYPES[name];
    const length = columnLengths[index]!;
    const column = new Type(buffer, offset, length / Type.BYTES_PER_ELEMENT);
    offset += padded(length);
    return [name, column];
  });
  return new Tree({ tagNames, ...Object.fromEntries(columns) } as Columns, origin);
}

function sectionLengths(bytes: Uint8Array): number[] {
  const damaged = (): InputError =>
    new InputError('damaged-artifact', 'The stored tree is damaged. Upload the file again.');
  if (bytes.length < HEADER_WORDS * 4) throw damaged();

  const [magic, version, ...lengths] = new Uint32Array(
    bytes.buffer,
    bytes.byteOffset,
    HEADER_WORDS,
  );
  if (magic !== MAGIC) throw damaged();
  if (version !== FORMAT_VERSION) {
    throw new InputError(
      'newer-artifact',
      `The stored tree has format ${version}, and this gedflow reads format ${FORMAT_VERSION}. Upgrade gedflow.`,
    );
  }
  if (totalSize(lengths) !== bytes.length) throw damaged();
  return lengths;
}

function totalSize(lengths: readonly number[]): number {
  return lengths.reduce((size, length) => size + padded(length), HEADER_WORDS * 4);
}

function padded(length: number): number {
  return Math.ceil(length / 4) * 4;
}
