import type { Random } from '../population/random.ts';

const FRAGMENTS = [
  ...[
    '\n',
    '\r',
    ' ',
    '@',
    '@@',
    '@I1@',
    '0 ',
    '1 ',
    '250 ',
    '0 TRLR\n',
    '0 HEAD\n',
    '2 CONC ',
    '1 CONT',
  ],
  ...[
    '\0',
    '\xe2',
    '\xc3',
    '\xef\xbb\xbf',
    '\xff\xfe',
    '1 CHAR ANSEL\n',
    '1 constructor',
    '__proto__',
  ],
  ...[
    '/',
    '-',
    '.',
    '(',
    ')',
    '99999',
    '0',
    'BET ',
    ' AND ',
    ' BCE',
    '@#DHEBREW@ ',
    'ADR ',
    'COMP ',
    's',
  ],
].map((fragment) => Buffer.from(fragment, 'latin1'));

/** A copy with a few bytes changed, cut, repeated or put in. */
export function mutate(random: Random, original: Uint8Array): Buffer {
  let bytes = Buffer.from(original);
  for (let count = random.between(1, 6); count > 0; count--) {
    const at = random.between(0, bytes.length);
    const span = bytes.subarray(at, at + random.between(1, 30));
    const [inserted, removed] = random.pick<[Uint8Array, number]>([
      [Buffer.of(random.between(0, 255)), 1],
      [random.pick(FRAGMENTS), 0],
      [random.pick(FRAGMENTS), span.length],
      [span, 0],
      [Buffer.of(), random.chance(0.1) ? Infinity : span.length],
    ]);
    bytes = Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
  }
  return bytes;
}
