import { InputError, messageOf } from '../errors.ts';

/** Reads JSON as editors save it: UTF-8 or, from Windows, UTF-16, with or without a byte-order mark. */
export function parseJsonFile(bytes: Uint8Array, name: string): unknown {
  const bigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const littleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const encoding = bigEndian ? 'utf-16be' : littleEndian ? 'utf-16le' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    throw new InputError('invalid-json', `${name} is not valid JSON: ${messageOf(error)}.`);
  }
}
