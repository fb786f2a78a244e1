import { InputError, messageOf } from '../errors.ts';

/** Reads JSON as editors save it: UTF-8 or, from Windows, UTF-16, with or without a byte-order mark. */
export function parseJsonFile(bytes: Uint8Array, name: string): unknown {
  const text = textOf(bytes, name);
  try {
    return JSON.parse(text);
  } catch (error) {
    // V8 counts characters from the start, which no editor shows.
    const reason = messageOf(error).replace(
      /(?:in JSON )?at position (\d+).*/,
      (_place, at: string) => `on line ${text.slice(0, Number(at)).split('\n').length}`,
    );
    throw new InputError('invalid-json', `${name} is not valid JSON: ${reason}.`);
  }
}

function textOf(bytes: Uint8Array, name: string): string {
  const bigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const littleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const encoding = bigEndian ? 'utf-16be' : littleEndian ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(
      'invalid-json',
      `${name} is not valid JSON: it is in an encoding that JSON does not allow. Save it as UTF-8.`,
    );
  }
}
