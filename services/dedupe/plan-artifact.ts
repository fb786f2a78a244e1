import { packProfiles, type PackedProfiles, ProfileUnpacker } from './census/packed-profiles.ts';
import type { Census } from './census/profile.ts';
import type { Plan } from './search.ts';

/*
 * A plan between the stages of one job: the format version and the length of a JSON text as 32-bit
 * words, that text, and then the plan's integer arrays, which are loaded without copying.
 */
const FORMAT_VERSION = 1;
const HEADER_BYTES = 8;

type Columns = [
  islands: Int32Array,
  table: Int32Array,
  groups: Int32Array,
  order: Int32Array,
  members: Int32Array,
  sketches: Int32Array,
  starts: PackedProfiles['starts'],
  numbers: PackedProfiles['numbers'],
];

interface Description {
  readonly census: Omit<Census, 'profiles' | 'islands'>;
  readonly model: Plan['model'];
  readonly linkedShare: number;
  readonly split: number;
  readonly lengths: readonly number[];
}

export function encodePlan({ census, frequencies, model, blocks }: Plan): Uint8Array {
  const { roster, vocabulary, marriages, marginYears } = census;
  const { starts, numbers } = packProfiles(census);
  const columns: Columns = [
    census.islands,
    frequencies.table,
    frequencies.groups,
    blocks.order,
    blocks.members,
    blocks.sketches,
    starts,
    numbers,
  ];
  const description: Description = {
    census: { roster, vocabulary, marriages, marginYears },
    model,
    linkedShare: frequencies.linkedShare,
    split: blocks.split,
    lengths: columns.map(({ length }) => length),
  };
  const json = new TextEncoder().encode(JSON.stringify(description));

  let offset = wordsFor(HEADER_BYTES + json.length);
  const words = new Int32Array(description.lengths.reduce((sum, length) => sum + length, offset));
  words.set([FORMAT_VERSION, json.length]);
  for (const column of columns) {
    words.set(column, offset);
    offset += column.length;
  }
  const bytes = new Uint8Array(words.buffer);
  bytes.set(json, HEADER_BYTES);
  return bytes;
}

export function decodePlan(stored: Uint8Array): Plan {
  const bytes = stored.byteOffset % 4 === 0 ? stored : new Uint8Array(stored);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const [version, jsonLength = 0] = words;
  if (version !== FORMAT_VERSION) throw new Error('The search was planned by another version.');

  const json = new TextDecoder().decode(bytes.subarray(HEADER_BYTES, HEADER_BYTES + jsonLength));
  const { census, model, linkedShare, split, lengths } = JSON.parse(json) as Description;
  let offset = wordsFor(HEADER_BYTES + jsonLength);
  const [islands, table, groups, order, members, sketches, starts, numbers] = lengths.map(
    (length) => words.subarray(offset, (offset += length)),
  ) as Columns;

  return {
    census: { ...census, islands, profiles: new ProfileUnpacker({ starts, numbers }) },
    frequencies: { table, groups, linkedShare },
    model,
    blocks: { order, members, sketches, split },
  };
}

function wordsFor(bytes: number): number {
  return Math.ceil(bytes / 4);
}
