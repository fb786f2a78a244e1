import {
  decodePublishedTree,
  encodePublishedTree,
} from '../../../shared/explorer/published-tree.ts';
import { PENHALES } from '../../support/explorer.ts';
import { contentOf, treeOf } from '../../support/trees.ts';

test('a published tree keeps all that the tree says, readably, and no line number', () => {
  const tree = treeOf(`${PENHALES}\n0 @N1@ NOTE "quoted"\tand tabbed\n1 SOUR @GONE@`);
  const text = encodePublishedTree(tree, ['a.png']);
  const decoded = decodePublishedTree(Buffer.from(text));

  expect(contentOf(decoded)).toEqual(contentOf(tree));
  expect(decoded.origin.mediaFiles).toEqual(['a.png']);
  expect(decoded.line(decoded.record('I2'))).toBe(0);
  expect(text).toContain('Élise /Le Fèvre/');
});
