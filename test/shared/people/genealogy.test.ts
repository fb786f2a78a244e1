import { dateOn, dayOfIso } from '../../../shared/dates/calendars.ts';
import { inferBirthBounds } from '../../../shared/people/birth-bounds.ts';
import { genealogyOf } from '../../support/trees.ts';

const genealogy = genealogyOf(`
  0 @MOTHER@ INDI
  1 NAME Ada /Thorne/ II
  1 SEX F
  1 FAMS @F1@
  0 @FATHER@ INDI
  0 @SON@ INDI
  0 @WARD@ INDI
  1 FAMC @F1@
  2 PEDI foster
  0 @F1@ FAM
  1 HUSB @FATHER@
  1 CHIL @SON@`);
const [mother, father, son, ward] = genealogy.people;

test('a link counts whichever side states it', () => {
  expect([son.father.id, son.mother.id]).toEqual(['FATHER', 'MOTHER']);
  expect(father.children.map(({ id }) => id)).toEqual(['SON', 'WARD']);
});

test('a foster parent is no parent by birth', () => {
  expect(ward.mother).toBeUndefined();
});

test('a name has its parts', () => {
  expect(mother.name).toMatchObject({ given: 'Ada', surname: 'Thorne', suffix: 'II' });
});

test.each([
  ['latest', 1750, -Infinity],
  ['earliest', 1712, Infinity],
] as const)('the %s birth passes to relatives by birth', (side, year, tightest) => {
  const limits = { youngestParent: 12, oldestMother: 50, oldestFather: 80, widestPartnerGap: 60 };
  const own = (person) => (person === mother ? dayOfIso('1700-06-01') : -tightest);
  const { days, via } = inferBirthBounds(genealogy, side, limits, own);
  expect([dateOn('gregorian', days[son.index]).year, via[son.index].id]).toEqual([year, 'MOTHER']);
  expect(days[ward.index]).toBe(-tightest);
});
