import { decodeTree, encodeTree } from '../../../shared/tree/artifact.ts';
import { rewriteTree } from '../../../shared/tree/rewrite.ts';
import { textStructure } from '../../../shared/tree/structure.ts';
import { contentOf, textOf, treeOf } from '../../support/trees.ts';

const tree = treeOf(`
  0 @I1@ INDI
  1 NAME Zoë /Fenwick/
  1 _ODD kept
  1 FAMS @F1@
  1 FAMC @F9@
  1 ASSO @VOID@
  0 @F1@ FAM
  1 WIFE @I1@`);
const person = tree.record('I1');

test('a tree gives values, lines and the targets of pointers', () => {
  expect(tree.childValue(person, 'NAME')).toBe('Zoë /Fenwick/');
  expect(tree.line(tree.child(person, '_ODD'))).toBe(8);
  expect(tree.id(tree.target(tree.child(person, 'FAMS')))).toBe('F1');
  expect(tree.children(person).filter((node) => tree.dangles(node))).toEqual([
    tree.child(person, 'FAMC'),
  ]);
});

test('a repeated id leads to the record of the type that the pointer wants', () => {
  const twice = treeOf('0 @X@ INDI\n1 FAMS @X@\n0 @X@ FAM\n1 WIFE @X@');
  const targetTag = (tag) => twice.tag(twice.target(twice.nodesTagged(tag)[0]));
  expect([targetTag('FAMS'), targetTag('WIFE')]).toEqual(['FAM', 'INDI']);
});

test('values are right across the pages of a large tree', () => {
  const notes = Array.from({ length: 20_000 }, (_, n) => (n % 7 ? `note ${n}` : `nöte ${n}`));
  const large = treeOf(notes.map((note, n) => `0 @N${n}@ NOTE ${note}`).join('\n'));
  expect(large.records('NOTE').map((node) => large.value(node))).toEqual(notes);
});

test('rewriting keeps, drops and replaces nodes', () => {
  const actions = { INDI: 'descend', FAMC: 'drop', _ODD: [textStructure('NOTE', 'new')] };
  const rewritten = rewriteTree(tree, (node) => actions[tree.tag(node)] ?? 'keep');
  expect(textOf(rewritten)).toContain('/Fenwick/\n1 NOTE new\n1 FAMS @F1@\n1 ASSO @VOID@\n0 @F1@');
});

describe('the artifact', () => {
  const stored = encodeTree(tree);

  test('loads as the same tree from any offset', () => {
    const loaded = decodeTree(Buffer.concat([Buffer.of(0), stored]).subarray(1));
    expect(contentOf(loaded)).toEqual(contentOf(tree));
    expect(loaded.origin).toEqual(tree.origin);
  });

  test('is refused when cut short or of a later format', () => {
    expect(() => decodeTree(stored.subarray(0, stored.length - 4))).toThrow('damaged');
    expect(() => decodeTree(stored.with(4, 99))).toThrow('format 99');
  });
});
