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

test('repeated lines give one link, and each side keeps its own order', () => {
  const { people, families } = genealogyOf(`
    0 @A@ INDI
    1 FAMS @F2@
    1 FAMS @F2@
    1 FAMS @B@
    0 @B@ INDI
    1 FAMC @F1@
    0 @C@ INDI
    0 @F1@ FAM
    1 HUSB @A@
    1 HUSB @C@
    1 CHIL @B@
    1 CHIL @B@
    1 CHIL @GONE@
    0 @F2@ FAM`);
  expect(people[0].partnerIn.map(({ id }) => id)).toEqual(['F2', 'F1']);
  expect([families[0].husband.id, families[0].wife.id]).toEqual(['A', 'C']);
  expect(families[0].childLinks).toHaveLength(1);
  expect(families[0].childLinks[0]).toBe(people[1].childIn[0]);
});

test('a family of 50,000 is linked', () => {
  const members = Array.from(
    { length: 50_000 },
    (_, at) => `0 @I${at}@ INDI\n1 FAMC @F@\n1 FAMS @F@`,
  );
  const [family] = genealogyOf(`${members.join('\n')}\n0 @F@ FAM`).families;
  expect([family.children.length, family.partners.length]).toEqual([50_000, 50_000]);
});
