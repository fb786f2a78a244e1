import { mapStructure, parseDegrees, readMap } from '../../../shared/places/coordinates.ts';
import { placeForm, placeLevels, placeText, shortPlace } from '../../../shared/places/levels.ts';
import { placeOf, readLocation } from '../../../shared/places/place.ts';
import { buildTree } from '../../../shared/tree/rewrite.ts';
import { textStructure } from '../../../shared/tree/structure.ts';
import { treeOf } from '../../support/trees.ts';

test('empty levels keep their position', () => {
  const levels = placeLevels(', West Brook ,,Kent,');
  expect(levels).toEqual(['', 'West Brook', '', 'Kent', '']);
  expect([placeText(levels), shortPlace(placeText(levels))]).toEqual([
    ',West Brook,,Kent,',
    'West Brook, Kent',
  ]);
});

test('the options name the levels before the header does', () => {
  const tree = buildTree([
    textStructure('HEAD', '', textStructure('PLAC', '', textStructure('FORM', 'Town, County'))),
  ]);
  expect(placeForm(tree)).toEqual(['Town', 'County']);
  expect(placeForm(tree, { placeForm: ['Parish'] })).toEqual(['Parish']);
  expect(placeForm(treeOf('0 @I1@ INDI'))).toBeUndefined();
});

test.each([
  ['N51.379', 51.379],
  ['s 0,5', -0.5],
  ['-12', -12],
  ['N90.1', 'out-of-range'],
  ['E51', 'malformed'],
  ['51°22′', 'malformed'],
])('the latitude %s is %s', (text, degrees) => {
  expect(parseDegrees(text, 'latitude')).toBe(degrees);
});

test('half a pair is no position', () => {
  const tree = treeOf('0 @I1@ INDI\n1 BIRT\n2 PLAC Bath\n3 MAP\n4 LATI N51');
  expect(readMap(tree, tree.nodesTagged('PLAC')[0])).toMatchObject({
    kind: 'invalid',
    problem: 'half-missing',
  });
  expect(placeOf(tree, tree.nodesTagged('BIRT')[0]).coordinates).toBeUndefined();
});

test.each([
  ['5.5', '_MAP'],
  ['7.0', 'MAP'],
] as const)('coordinates written for %s read back', (edition, tag) => {
  const coordinates = { latitude: 50, longitude: -0.0000001 };
  const tree = buildTree([textStructure('PLAC', 'Sea', mapStructure(coordinates, edition))]);
  expect([tree.tag(1), tree.value(2), tree.value(3)]).toEqual([tag, 'N50', 'W0.0000001']);
  expect(readMap(tree, 0)).toMatchObject({ coordinates });
});

test('a place record supplies what the mention leaves out, even in a cycle', () => {
  const tree = treeOf(`
    0 @I1@ INDI
    1 BIRT
    2 PLAC
    3 _LOC @L1@
    3 _POST 74336
    0 @L1@ _LOC
    1 NAME Oakdorf
    2 DATE FROM 1900
    1 _GOV OAKORFJN49MB
    1 _POST 7129
    1 MAP
    2 LATI N49.1
    2 LONG E9
    1 _LOC @L2@
    0 @L2@ _LOC
    1 NAME Baden
    1 _LOC @L1@`);
  expect(placeOf(tree, tree.nodesTagged('BIRT')[0])).toMatchObject({
    levels: ['Oakdorf', 'Baden'],
    govId: 'OAKORFJN49MB',
    postcode: '74336',
    coordinates: { latitude: 49.1, longitude: 9 },
  });
  const { names, parents } = readLocation(tree, tree.record('L1'));
  expect([tree.value(names[0].date), parents]).toEqual(['FROM 1900', [tree.record('L2')]]);
});
