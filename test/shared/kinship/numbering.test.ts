import {
  combinedNumbers,
  dAbovilleNumbers,
  sosaNumbers,
  storedNumber,
} from '../../../shared/kinship/numbering.ts';
import { collapsedPedigree, sketched } from '../../support/families.ts';
import { genealogyOf } from '../../support/trees.ts';

const listed = (numbers) =>
  [...numbers].map(([{ id }, place]) => `${id}=${place.number ?? place}`).join(' ');

const family = sketched(
  { Me: 'M', Sis: 'F', Pa: 'M', Ma: 'F', Gran: 'M', Aunt: 'F', Coz: 'F', Half: 'M|1 _SOSA 7' },
  'Pa+Ma>Sis,Me',
  'Gran+_>Pa,Aunt',
  '_+Aunt>Coz',
  'Pa+_>Half',
);

test('a father is 2n and a mother 2n + 1, up to a limit', () => {
  expect(listed(sosaNumbers(family.person('Me')))).toBe('Me=1 Pa=2 Ma=3 Gran=4');
  expect(listed(sosaNumbers(family.person('Me'), 1))).toBe('Me=1 Pa=2 Ma=3');
});

test('a collapsed pedigree is counted exactly, far beyond 2^53', () => {
  const genealogy = genealogyOf(collapsedPedigree(200));
  expect(sosaNumbers(genealogy.person('M0')).get(genealogy.person('W200'))).toEqual({
    number: 2n ** 200n + 1n,
    generation: 200,
    count: 2n ** 199n,
    highest: 2n ** 201n - 1n,
  });
});

test('someone who is their own ancestor is numbered once', () => {
  const loop = sketched({ A: 'M', B: 'M' }, 'A+_>B', 'B+_>A');
  expect(listed(sosaNumbers(loop.person('A')))).toBe('A=1 B=2');
  expect(listed(dAbovilleNumbers(loop.person('A'), { generations: 9 }))).toBe('A=1 B=1.1');
});

test('a child appends its rank, with or without a letter for the partnership', () => {
  expect(listed(dAbovilleNumbers(family.person('Gran')))).toBe(
    'Gran=1 Pa=1.1 Sis=1.1.1 Me=1.1.2 Half=1.1.3 Aunt=1.2 Coz=1.2.1',
  );
  expect(listed(dAbovilleNumbers(family.person('Pa'), { partnershipLetters: true }))).toBe(
    'Pa=1 Sis=1.a1 Me=1.a2 Half=1.b1',
  );
});

test('a generation limit counts along the shortest line', () => {
  const { people } = sketched(
    { A: 'M', B: 'M', C: 'F', D: 'M' },
    'A+_>B',
    'B+_>C',
    'A+_>C',
    '_+C>D',
  );
  expect(listed(dAbovilleNumbers(people[0], { generations: 2 }))).toBe('A=1 B=1.1 C=1.1.1 D=1.2.1');
});

test('collateral relatives hang on their nearest ancestor', () => {
  expect(listed(combinedNumbers(family.person('Me')))).toBe(
    'Me=1 Pa=2 Ma=3 Gran=4 Sis=2-1 Half=2-3 Aunt=4-2 Coz=4-2.1',
  );
  expect(storedNumber(family.tree, family.person('Half'))).toBe('7');
});
