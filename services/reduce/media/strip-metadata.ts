import { ByteBuffer } from '../../../shared/tree/byte-buffer.ts';

const PNG_CHUNKS = new Set(
  'IHDR PLTE IDAT IEND tRNS gAMA cHRM sRGB sBIT pHYs acTL fcTL fdAT'.split(' '),
);
const WEBP_CHUNKS = new Set(['VP8 ', 'VP8L', 'VP8X', 'ALPH', 'ANIM', 'ANMF']);

/**
 * A JPEG, PNG, GIF or WebP picture with only what is needed to show it: no captions, face tags,
 * coordinates or thumbnails. Gives nothing for any other file, and for a damaged one.
 */
export function withoutMetadata(file: Uint8Array): Uint8Array | undefined {
  const start = ascii(file, 0, 12);
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  const out = new ByteBuffer(file.length);
  try {
    if (start.startsWith('\xff\xd8\xff')) copyJpeg(file, view, out);
    else if (start.startsWith('\x89PNG')) copyPng(file, view, out);
    else if (start.startsWith('GIF8')) copyGif(file, view, out);
    else if (start.startsWith('RIFF') && start.endsWith('WEBP')) copyWebp(file, view, out);
    else return undefined;
  } catch (error) {
    // The view refuses to read past the end of a file that is cut short.
    if ((error as Error).name === 'RangeError') return undefined;
    throw error;
  }
  return out.view();
}

function copyJpeg(file: Uint8Array, view: DataView, out: ByteBuffer): void {
  const [END, SCAN, EXIF, ADOBE, COMMENT] = [0xd9, 0xda, 0xe1, 0xee, 0xfe];
  out.append(file, 0, 2);
  for (let at = 2; ;) {
    while (view.getUint8(at) !== 0xff || view.getUint8(at + 1) === 0xff) at++;
    const marker = view.getUint8(at + 1);
    // Phones put further pictures and even video after the end.
    if (marker === END) return out.append(file, at, at + 2);

    let end = at + 2 + view.getUint16(at + 2);
    while (marker === SCAN && !endsScan(view.getUint16(end))) end++;
    view.getUint8(end);
    const isMetadata = marker === COMMENT || (marker >= 0xe0 && marker <= 0xef && marker !== ADOBE);
    if (!isMetadata) out.append(file, at, end);
    else if (marker === EXIF) keepOrientation(file.subarray(at + 4, end), out);
    at = end;
  }
}

/** In a scan, FF is followed by 00 or by a restart marker. */
function endsScan(word: number): boolean {
  return word > 0xff00 && word !== 0xffff && (word < 0xffd0 || word > 0xffd7);
}

/** Without this one number, portraits from most cameras would lie on their side. */
function keepOrientation(exif: Uint8Array, out: ByteBuffer): void {
  if (ascii(exif, 0, 4) !== 'Exif' || exif.length < 16) return;
  const tiff = new DataView(exif.buffer, exif.byteOffset + 6, exif.length - 6);
  const isLittle = tiff.getUint8(0) === 0x49;
  const directory = tiff.getUint32(4, isLittle);
  const entries = directory + 2 <= tiff.byteLength ? tiff.getUint16(directory, isLittle) : 0;
  const end = Math.min(tiff.byteLength, directory + 2 + entries * 12);

  for (let entry = directory + 2; entry + 12 <= end; entry += 12) {
    if (tiff.getUint16(entry, isLittle) !== 0x0112) continue;
    const orientation = String.fromCharCode(tiff.getUint16(entry + 8, isLittle) & 15);
    const segment = `\xff\xe1\0\x22Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0${orientation}\0\0\0\0\0\0`;
    return out.append(
      Uint8Array.from(segment, (byte) => byte.charCodeAt(0)),
      0,
      segment.length,
    );
  }
}

function copyPng(file: Uint8Array, view: DataView, out: ByteBuffer): void {
  out.append(file, 0, 8);
  for (let at = 8, type = ''; type !== 'IEND';) {
    const end = at + 12 + view.getUint32(at);
    view.getUint8(end - 1);
    type = ascii(file, at + 4, at + 8);
    if (PNG_CHUNKS.has(type)) out.append(file, at, end);
    at = end;
  }
}

function copyGif(file: Uint8Array, view: DataView, out: ByteBuffer): void {
  const [EXTENSION, PICTURE, TRAILER, FRAME_CONTROL] = [0x21, 0x2c, 0x3b, 0xf9];
  const paletteSize = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteSize(view.getUint8(10));
  view.getUint8(at);
  out.append(file, 0, at);

  for (
    let block = view.getUint8(at);
    block === EXTENSION || block === PICTURE;
    block = view.getUint8(at)
  ) {
    let end = block === EXTENSION ? at + 2 : at + 11 + paletteSize(view.getUint8(at + 9));
    while (view.getUint8(end) > 0) end += view.getUint8(end) + 1;
    if (block === PICTURE || file[at + 1] === FRAME_CONTROL) out.append(file, at, end + 1);
    at = end + 1;
  }
  out.append(Uint8Array.of(TRAILER), 0, 1);
}

function copyWebp(file: Uint8Array, view: DataView, out: ByteBuffer): void {
  const HAS_PROFILE_EXIF_OR_XMP = 0x2c;
  out.append(file, 0, 12);
  for (let at = 12; at < view.getUint32(4, true) + 8;) {
    const size = view.getUint32(at + 4, true);
    const end = at + 8 + size + (size & 1);
    view.getUint8(end - 1);
    if (WEBP_CHUNKS.has(ascii(file, at, at + 4))) out.append(file, at, end);
    at = end;
  }
  const result = out.view();
  new DataView(result.buffer, result.byteOffset).setUint32(4, result.length - 8, true);
  if (ascii(result, 12, 16) === 'VP8X') result[20]! &= ~HAS_PROFILE_EXIF_OR_XMP;
}

function ascii(bytes: Uint8Array, start: number, end: number): string {
  return String.fromCharCode(...bytes.subarray(start, end));
}
