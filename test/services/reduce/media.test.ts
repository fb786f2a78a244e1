import { gedzipTree, publicMedia } from '../../../services/reduce/media/publish.ts';
import { withoutMetadata } from '../../../services/reduce/media/strip-metadata.ts';
import { Tree } from '../../../shared/tree/tree.ts';
import { reduced } from '../../support/reduction.ts';
import { textOf, treeOf } from '../../support/trees.ts';

const bytes = (text) => Buffer.from(text, 'latin1');
const stripped = (text) => {
  const result = withoutMetadata(bytes(text));
  return result && Buffer.from(result).toString('latin1');
};

const segment = (marker, data) => `\xff${marker}\0${String.fromCharCode(data.length + 2)}${data}`;
const scan = `${segment('\xdb', 'tables')}${segment('\xda', 'x')}pixels\xff\0more\xff\xd0\xff\xd9`;
const jpeg = (...segments) => `\xff\xd8${segments.join('')}${scan}`;

describe('metadata', () => {
  test('a JPEG loses comments, XMP, IPTC and what follows its end', () => {
    const segments = ['\xfe', '\xe1', '\xed', '\xe2'].map((marker) => segment(marker, 'Wren'));
    expect(stripped(`${jpeg(...segments)}Wren`)).toBe(jpeg());
  });

  test('of its Exif data, only the orientation stays', () => {
    const exif =
      'Exif\0\0II*\0\x08\0\0\0\x02\0\x0e\x01\x02\0\x04\0\0\0Wren\x12\x01\x03\0\x01\0\0\0\x06\0\0\0';
    const result = stripped(jpeg(segment('\xe1', exif)));
    expect(result).toContain('\x01\x12\0\x03\0\0\0\x01\0\x06');
    expect(result).not.toContain('Wren');
    expect(stripped(result)).toBe(result);
  });

  test('a PNG, a GIF and a WebP lose their text', () => {
    const png = (...chunks) =>
      `\x89PNG\r\n\x1a\n${chunks.map((type) => `\0\0\0\x02${type}..crc.`).join('')}`;
    expect(stripped(png('IHDR', 'tEXt', 'eXIf', 'IDAT', 'iTXt', 'IEND'))).toBe(
      png('IHDR', 'IDAT', 'IEND'),
    );

    const gif = (extra) =>
      `GIF89a\x01\0\x01\0\0\0\0${extra},\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;`;
    expect(stripped(gif('!\xfe\x04Wren\0'))).toBe(gif(''));

    expect(
      stripped('RIFF\x24\0\0\0WEBPVP8X\x02\0\0\0\x08\0VP8 \x02\0\0\0..EXIF\x04\0\0\0Wren'),
    ).toBe('RIFF\x18\0\0\0WEBPVP8X\x02\0\0\0\0\0VP8 \x02\0\0\0..');
  });

  test.each(['%PDF-1.4', jpeg().slice(0, -4), '\x89PNG\r\n\x1a\n\x7f\0\0\0tEXt', ''])(
    '%j cannot be cleaned',
    (file) => {
      expect(stripped(file)).toBeUndefined();
    },
  );
});

describe('files', () => {
  const uploaded = {
    'a/farm.jpg': jpeg(segment('\xfe', 'Wren')),
    'b/Farm.jpg': jpeg(),
    'will.pdf': '%PDF',
    'girl.jpg': jpeg(),
  };
  const objects = (...files) => files.map((file) => `1 OBJE\n2 FILE ${file}`).join('\n');
  const { columns, origin } = treeOf(`
    0 @I1@ INDI\n1 DEAT Y\n${objects('C:\\me\\a\\farm.jpg', 'b/Farm.jpg', 'will.pdf', 'x/lost.jpg', 'https://example.org/a.jpg', 'girl.jpg')}
    0 @I2@ INDI\n${objects('D:\\GIRL.JPG')}`);
  const tree = new Tree(columns, { ...origin, mediaFiles: Object.keys(uploaded) });
  const pathsIn = (result) =>
    textOf(result)
      .match(/(?<=FILE ).*/g)
      .join(' ');

  async function published(media = {}, more = {}) {
    const reduction = reduced(tree, { media, ...more });
    const files = {};
    for await (const { name, content } of publicMedia(
      reduction,
      reduction.options.media,
      async (path) => bytes(uploaded[path]),
    )) {
      files[name] = Buffer.from(content).toString('latin1');
    }
    return { files, notices: reduction.protection.notices.map(({ code }) => code) };
  }

  test('only cleaned pictures of published people are copied', async () => {
    expect(await published()).toEqual({
      files: { 'farm.jpg': jpeg(), 'Farm-2.jpg': jpeg() },
      notices: ['media-missing', 'shared-record', 'media-withheld'],
    });
    expect((await published({ unchecked: true })).files['will.pdf']).toBe('%PDF');
    expect((await published({ copy: false })).files).toEqual({});
    expect((await published({}, { extends: 'none' })).files['farm.jpg']).toContain('Wren');
  });

  test.each([
    [{}, 'media/farm.jpg media/Farm-2.jpg media/will.pdf x/lost.jpg'],
    [{ paths: 'keep' }, 'C:\\me\\a\\farm.jpg b/Farm.jpg will.pdf x/lost.jpg'],
    [{ paths: 'name', copy: false }, 'farm.jpg Farm.jpg will.pdf lost.jpg'],
    [{ paths: 'folder', folder: 'p' }, 'p/farm.jpg p/Farm-2.jpg p/will.pdf p/lost.jpg'],
    [
      { paths: 'base', baseFolder: 'a', copy: false },
      'a/farm.jpg a/Farm.jpg a/will.pdf a/lost.jpg',
    ],
  ])('paths with %j', (media, expected) => {
    expect(pathsIn(reduced(tree, { media }).tree)).toBe(`${expected} https://example.org/a.jpg`);
  });

  test('a GEDZIP names them bare', () => {
    expect(pathsIn(gedzipTree(reduced(tree)))).toMatch(/^farm.jpg Farm-2.jpg will.pdf /);
  });
});
