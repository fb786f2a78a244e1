import { DistinctValues, groupByValue } from '../../../shared/tree/distinct-values.ts';
import { buildTree } from '../../../shared/tree/rewrite.ts';
import { pointerStructure, textStructure } from '../../../shared/tree/structure.ts';

test('equal values get one number, however many there are', () => {
  const places = Array.from({ length: 3000 }, (_, at) => `Mühle ${at}`);
  const tree = buildTree([...places, ...places].map((place) => textStructure('PLAC', place)));
  const values = new DistinctValues(tree);

  expect(tree.records().map((node) => values.numberOf(node))).toEqual([
    ...places.keys(),
    ...places.keys(),
  ]);
});

test('a pointer has no value, whatever id it names', () => {
  const tree = buildTree([
    textStructure('NOTE', 'N1'),
    pointerStructure('NOTE', 'N1'),
    textStructure('NOTE'),
    textStructure('NOTE', 'N1'),
  ]);

  expect([...groupByValue(tree, tree.records())]).toEqual([
    ['N1', [0, 3]],
    ['', [1, 2]],
  ]);
});
