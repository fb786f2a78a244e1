import { gzipSync } from 'node:zlib';
import { writeGedzip } from '../../../shared/archive/gedzip.ts';
import { mediaPathResolver } from '../../../shared/archive/media-path.ts';
import { readUpload } from '../../../shared/archive/upload.ts';
import { writeZip } from '../../../shared/archive/zip-writer.ts';
import { InputOptions } from '../../../shared/options/input.ts';
import { gedcom } from '../../support/trees.ts';

const TREE = gedcom('0 @I1@ INDI');
const zip = (files) =>
  Buffer.from(
    writeZip(Object.entries(files).map(([path, text]) => ({ path, content: Buffer.from(text) }))),
  );
const read = (bytes, limits = {}) => readUpload(bytes, InputOptions.parse({ limits }));

test('a zip gives its GEDCOM and its media, without the clutter of macOS', async () => {
  const { tree, media } = await read(
    zip({ 'My/tree.GED': TREE, 'My/Zoë.jpg': 'photo', '__MACOSX/._tree.ged': '' }),
  );
  expect(tree.origin).toMatchObject({ archivedAs: 'tree.GED', mediaFiles: ['My/Zoë.jpg'] });
  expect(Buffer.from(await media[0].read()).toString()).toBe('photo');

  const again = await read(await writeGedzip(Buffer.from(TREE), media));
  expect(again.tree.origin).toMatchObject({ archivedAs: 'gedcom.ged', mediaFiles: ['My/Zoë.jpg'] });
});

test('a .gz gives its GEDCOM', async () => {
  expect((await read(gzipSync(TREE))).tree.records('INDI')).toHaveLength(1);
});

test('a path that leaves the archive is left out and reported', async () => {
  const paths = ['../up.jpg', '/root.jpg', 'C:\\drive.jpg', 'a\\..\\..\\up.jpg'];
  const { tree, media } = await read(
    zip({ 'gedcom.ged': TREE, ...Object.fromEntries(paths.map((path) => [path, ''])) }),
  );
  expect(media).toEqual([]);
  expect(tree.origin.notices.map(({ code }) => code)).toEqual(
    paths.map(() => 'unsafe-archive-path'),
  );
});

const large = TREE + ' '.repeat(2_000_000);

/** A zip whose directory claims that its one file has 100 bytes. */
function understated() {
  const bytes = zip({ 'a.ged': large });
  bytes.writeUInt32LE(100, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  ['2 GEDCOM files', zip({ 'a.ged': TREE, 'b.ged': TREE }), {}],
  ['no GEDCOM', zip({ 'a.jpg': '', 'b.jpg': '' }), {}],
  ['damaged', zip({ 'a.ged': TREE }).subarray(0, 60), {}],
  ['damaged', gzipSync(TREE).subarray(0, 40), {}],
  ['damaged', understated(), {}],
  ['limits.megabytes', zip({ 'a.ged': large }), { megabytes: 1 }],
  ['limits.megabytes', gzipSync(large), { megabytes: 1 }],
  ['limits.archiveMegabytes', zip({ 'a.ged': TREE, 'b.txt': large }), { archiveMegabytes: 1 }],
  ['limits.archiveEntries', zip({ 'a.ged': TREE, b: '', c: '' }), { archiveEntries: 2 }],
])('an archive is refused with "%s"', async (cause, bytes, limits) => {
  await expect(read(bytes, limits)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(cause),
  });
});

test.each([
  ['media/Zo%C3%AB.jpg', 'media/Zoë.jpg'],
  ['C:\\Users\\me\\Tree\\1900\\HOUSE.JPG', '1900/house.jpg'],
  ['house.jpg', undefined],
  ['../../etc/passwd', undefined],
  ['https://example.org/media/Zoë.jpg', undefined],
])('the FILE value %s means %s', (value, path) => {
  expect(mediaPathResolver(['media/Zoë.jpg', '1900/house.jpg', '1950/house.jpg'])(value)).toBe(
    path,
  );
});
