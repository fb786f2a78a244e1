import { crc32 } from 'node:zlib';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { InputError, messageOf } from '../errors.ts';
import { decodeText } from '../gedcom/encoding/transcode.ts';
import { checkLimit, type Limits, MEGABYTE } from '../gedcom/limits.ts';
import { isUtf8 } from 'node:buffer';

export interface ZipEntry {
  /** As the archive names it, with `/` between folders. It may point anywhere. */
  readonly name: string;
  readonly size: number;
  read(): Promise<Uint8Array>;
}

const openZip = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);

/** Lists a zip's files without unpacking any. One that unpacks to more than it declares is refused. */
export async function listZip(bytes: Uint8Array, limits: Limits): Promise<ZipEntry[]> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const zip = await openZip(file, { lazyEntries: true, decodeStrings: false }).catch(damaged);
  checkLimit(limits, 'archiveEntries', zip.entryCount);

  const entries = await new Promise<Entry[]>((resolve, reject) => {
    const found: Entry[] = [];
    zip.on('entry', (entry: Entry) => {
      found.push(entry);
      zip.readEntry();
    });
    zip.on('end', () => resolve(found)).on('error', reject);
    zip.readEntry();
  }).catch(damaged);

  const unpacked = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  checkLimit(limits, 'archiveMegabytes', unpacked / MEGABYTE);
  return entries
    .map((entry) => ({
      name: nameOf(entry),
      size: entry.uncompressedSize,
      read: () => unpack(zip, entry),
    }))
    .filter(({ name }) => !name.endsWith('/'));
}

/** Many tools write UTF-8 names without setting the flag for it. */
function nameOf({ fileNameRaw: raw }: Entry): string {
  return decodeText(raw, isUtf8(raw) ? 'UTF-8' : 'CP437').replaceAll('\\', '/');
}

async function unpack(zip: ZipFile, entry: Entry): Promise<Uint8Array> {
  if (entry.isEncrypted()) {
    throw new InputError(
      'encrypted-archive',
      'The archive has a password. Pack it again without one.',
    );
  }
  const bytes = await new Promise<Buffer>((resolve, reject) => {
    zip.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(buffer(stream))));
  }).catch(damaged);
  return crc32(bytes) === entry.crc32 ? bytes : damaged('a checksum is wrong');
}

export function damaged(error: unknown): never {
  throw new InputError(
    'damaged-archive',
    `The archive is damaged or incomplete (${messageOf(error)}). Pack it again.`,
  );
}
