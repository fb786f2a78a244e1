import { lineToAncestor, remotestAncestors, singleLine } from '../../../shared/kinship/lines.ts';
import { shortestPath } from '../../../shared/kinship/path.ts';
import { ancestorsOf, descendantsOf, wayTo } from '../../../shared/kinship/walk.ts';
import { collapsedPedigree, sketched } from '../../support/families.ts';
import { genealogyOf } from '../../support/trees.ts';

const ids = (people) => [...people].map((person) => person.id).join(' ');

const tree = sketched(
  {
    ...{ me: 'M', pa: 'M', ma: 'F', papa: 'M', pama: 'F', mapa: 'M', mama: 'F', alone: 'F' },
    taken: 'F|1 FAMC @F1@|2 PEDI adopted',
  },
  'pa+ma>me,taken',
  'papa+pama>pa',
  'mapa+mama>ma',
);
const [me, ma, mapa, alone] = ['me', 'ma', 'mapa', 'alone'].map((id) => tree.person(id));

test('walks go generation by generation, by birth only', () => {
  expect(ids(ancestorsOf(me).keys())).toBe('me pa ma papa pama mapa mama');
  expect(ids(ancestorsOf(me, { generations: 1 }).keys())).toBe('me pa ma');
  expect(ids(descendantsOf([mapa]).keys())).toBe('mapa ma me');
});

test('lines name one ancestor a generation', () => {
  expect(ids(singleLine(me, 'fathers'))).toBe('me pa papa');
  expect(ids(singleLine(me, 'mothers'))).toBe('me ma mama');
  expect(ids(lineToAncestor(me, mapa))).toBe('me ma mapa');
  expect(lineToAncestor(me, alone)).toBeUndefined();
  expect(lineToAncestor(me, me)).toBeUndefined();
});

test('a pedigree that ends with four grandparents has four remotest lines', () => {
  expect(remotestAncestors(me).map((end) => ids(wayTo(end)))).toEqual([
    'me pa papa',
    'me pa pama',
    'me ma mapa',
    'me ma mama',
  ]);
  expect(remotestAncestors(alone)).toEqual([]);
});

test('shallower ends count on request, and a repeated ancestor by the longest way', () => {
  const people = { a: 'M', b: 'M', c: 'F', d: 'M', e: 'F', old: 'M' };
  const a = sketched(people, 'b+c>a', 'old+_>b,d', 'd+e>c').person('a');
  const lines = (depth) => remotestAncestors(a, depth).map((end) => ids(wayTo(end)));
  expect(lines(1)).toEqual(['a c d old']);
  expect(lines(2)).toEqual(['a c d old', 'a c e']);
});

test('cycles and heavy collapse end', () => {
  const a = sketched({ a: 'M', b: 'M' }, 'b+_>a', 'a+_>b').person('a');
  expect(ids(singleLine(a, 'fathers'))).toBe('a b');
  expect(remotestAncestors(a).map((end) => ids(wayTo(end)))).toEqual(['a b']);

  const root = genealogyOf(collapsedPedigree(12_000)).person('M0');
  expect(ancestorsOf(root).size).toBe(24_001);
  expect(remotestAncestors(root).map((end) => end.generation)).toEqual([12_000, 12_000]);
});

test('the shortest path runs through families', () => {
  expect(ids(shortestPath(tree.person('papa'), ma))).toBe('papa F2 pa F1 ma');
  expect(shortestPath(me, alone)).toBeUndefined();
});
