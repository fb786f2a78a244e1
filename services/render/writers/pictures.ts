import type { Block, Gallery, Picture } from '../document/document.ts';

/** A picture that can be put into a PDF or DOCX file. */
export interface Image {
  readonly bytes: Uint8Array;
  readonly type: 'png' | 'jpg' | 'gif' | 'bmp';
  readonly width: number;
  readonly height: number;
}

/** The pictures of a block, at any depth. */
export function picturesIn(block: Block): readonly Picture[] {
  if (block.kind === 'gallery') return block.pictures;
  if (block.kind === 'entry') return block.blocks.flatMap(picturesIn);
  if (block.kind !== 'list') return [];
  return block.items.flatMap(({ blocks }) => blocks?.flatMap(picturesIn) ?? []);
}

/** Nothing for a file that is missing, damaged or of another kind. */
export async function loadImage(picture: Picture): Promise<Image | undefined> {
  const bytes = await picture.read();
  const image = bytes && bytes.length >= 26 ? measure(bytes) : undefined;
  return image && image.width > 0 && image.height > 0 ? image : undefined;
}

/** Width and height in pixels, with the gallery's fixed side and neither side beyond `limit`. */
export function shownSize(
  image: Image,
  { size, fixed }: Pick<Gallery, 'size' | 'fixed'>,
  limit: number,
): { width: number; height: number } {
  const scale = Math.min(size / image[fixed], limit / Math.max(image.width, image.height));
  return { width: image.width * scale, height: image.height * scale };
}

function measure(bytes: Uint8Array): Image | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  switch (view.getUint16(0)) {
    case 0x8950:
      return { bytes, type: 'png', width: view.getUint32(16), height: view.getUint32(20) };
    case 0x4749:
      return {
        bytes,
        type: 'gif',
        width: view.getUint16(6, true),
        height: view.getUint16(8, true),
      };
    case 0x424d: {
      const height = Math.abs(view.getInt32(22, true));
      return { bytes, type: 'bmp', width: view.getInt32(18, true), height };
    }
    case 0xffd8:
      for (let at = 2; at + 9 <= bytes.length; at += 2 + view.getUint16(at + 2)) {
        const marker = view.getUint16(at);
        if (marker < 0xffc0 || marker > 0xffc3) continue;
        return {
          bytes,
          type: 'jpg',
          width: view.getUint16(at + 7),
          height: view.getUint16(at + 5),
        };
      }
  }
  return undefined;
}
