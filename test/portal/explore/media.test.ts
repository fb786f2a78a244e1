import {
  mediaDetail,
  mediaFacets,
  mediaList,
  mediaTiles,
} from '../../../portal/explore/media/calls.ts';
import { workspaceOf } from '../../support/explorer.ts';

const penhales = workspaceOf(undefined, { mediaFiles: ['photos/ada.png'] });
const ALL = {
  text: '',
  event: '',
  record: '',
  folder: '',
  type: '',
  excluded: [],
  order: 'byFile',
};
const tiles = (query) => mediaTiles(penhales, { nodes: mediaList(penhales, { ...ALL, ...query }) });

test('has a tile for each FILE line, captioned by title, record or neither', () => {
  expect(
    tiles({}).map(({ fileName, caption, captionFrom }) => [fileName, caption, captionFrom]),
  ).toEqual([
    ['ada.png', 'Ada at school', 'fromTitle'],
    ['ada.png', 'Media', 'fromNothing'],
    ['elise.tif', 'Le Fèvre, Élise', 'fromRecord'],
    ['far.jpg', 'Media', 'fromNothing'],
    ['talk.mp3', 'Penhale, Ada', 'fromRecord'],
  ]);
  expect(mediaFacets(penhales).type.map(({ value }) => value)).toEqual([
    'jpg',
    'mp3',
    'png',
    'tif',
  ]);
});

test.each([
  [{ excluded: ['relative'] }, 'elise.tif far.jpg'],
  [{ excluded: ['local'] }, 'far.jpg'],
  [{ excluded: ['found'] }, 'elise.tif talk.mp3'],
  [{ excluded: ['missing'] }, 'ada.png ada.png'],
  [{ excluded: ['once'] }, 'ada.png ada.png'],
  [{ excluded: ['shared'] }, 'elise.tif'],
  [{ excluded: ['used'] }, 'ada.png far.jpg'],
  [{ excluded: ['single'] }, 'ada.png talk.mp3'],
  [{ text: 'fevre' }, 'elise.tif'],
  [{ record: 'INDI', folder: 'photos' }, 'ada.png'],
  [{ order: 'byUses', excluded: ['repeated'] }, 'elise.tif talk.mp3 far.jpg'],
])('filters by %j', (query, names) => {
  expect(
    tiles(query)
      .map(({ fileName }) => fileName)
      .join(' '),
  ).toBe(names);
});

test('filters by the event that a file belongs to', () => {
  const workspace = workspaceOf(
    '0 @I1@ INDI|1 OBJE|2 FILE a.jpg|1 BIRT|2 SOUR Book|3 OBJE|4 FILE b.jpg',
  );
  const nodes = mediaList(workspace, { ...ALL, event: 'BIRT' });
  expect(mediaTiles(workspace, { nodes })).toMatchObject([{ fileName: 'b.jpg' }]);
});

test('details where a file is, who uses it and which items share it', () => {
  expect(mediaDetail(penhales, tiles({})[0])).toMatchObject({
    path: 'photos/ada.png',
    position: 1,
    siblings: 2,
    uses: [{ id: 'I1' }],
    sameFile: [{ caption: 'Media' }],
  });
});
