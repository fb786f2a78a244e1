import { listLabel, sortPeople } from '../../../services/reduce/select/listing.ts';
import { sketch, sketched } from '../../support/families.ts';
import { born, married, reduced } from '../../support/reduction.ts';

const men =
  'Me Dad Grandad MumsDad Son Brother Stepdad InLaw Rival SonInLaw SonInLawsDad Grandson Adopted Witness'.split(
    ' ',
  );
const women = 'Mum Granny Wife Daughter OtherWife Granddaughter'.split(' ');
const records = sketch(
  {
    ...Object.fromEntries([...men.map((id) => [id, 'M']), ...women.map((id) => [id, 'F'])]),
    Wife: 'F|1 ASSO @Witness@|2 RELA Godfather',
    Brother: 'M|1 _FLAG Hide me|2 TYPE web',
  },
  `Dad+Mum>Me,Brother${married(1800)}`,
  'Grandad+Granny>Dad',
  'MumsDad+_>Mum',
  'Me+Wife>Son,Daughter',
  'InLaw+_>Wife',
  'Rival+Wife',
  'SonInLaw+Daughter>Granddaughter',
  'SonInLawsDad+_>SonInLaw',
  'SonInLaw+OtherWife',
  'Son+_>Grandson',
  'Stepdad+Granny|1 CHIL @Adopted@|2 _FREL Adopted|2 _MREL Natural',
);

const select = (options) => reduced(records, { extends: 'none', select: options });
const added = (options) =>
  select({ ids: ['Me'], ...options })
    .ids.split(' ')
    .filter((id) => id !== 'Me')
    .sort()
    .join(' ');

test.each([
  [{}, ''],
  [{ ancestors: 1 }, 'Dad Mum'],
  [{ ancestors: 0 }, 'Dad Grandad Granny Mum MumsDad'],
  [{ ancestors: 0, line: 'male' }, 'Dad Grandad'],
  [{ ancestors: 0, line: 'female' }, 'Mum'],
  [{ descendants: 0 }, 'Daughter Granddaughter Grandson Son'],
  [{ descendants: 0, line: 'male' }, 'Daughter Grandson Son'],
  [{ relatives: ['siblings', 'partners'] }, 'Brother Wife'],
  [{ relatives: ['associates'] }, 'Witness'],
  [{ relatives: ['partners', 'partners-parents', 'partners-partners'] }, 'InLaw Rival Wife'],
  [
    {
      relatives: [
        'children',
        'childrens-partners',
        'childrens-partners-parents',
        'childrens-partners-partners',
      ],
    },
    'Daughter OtherWife Son SonInLaw SonInLawsDad',
  ],
  [{ relatives: ['siblings'], exclude: 'has INDI._FLAG(Hide*).TYPE(web)' }, ''],
])('adds %j', (options, expected) => {
  expect(added(options)).toBe(expected);
});

test('lineage is judged for each parent', () => {
  expect(select({ ids: ['Adopted'], ancestors: 0 }).ids).toBe('Adopted Granny');
  expect(select({ ids: ['Adopted'], relatives: ['parents'], relativeLinks: ['adopted'] }).ids).toBe(
    'Stepdad Adopted Granny',
  );
});

test('ids choose among the hits of the filter, and each step is counted', () => {
  const { ids, protection } = select({ people: 'sex = f', ids: ['Mum', 'Dad'], ancestors: 0 });
  expect(ids).toBe('MumsDad Mum');
  expect(protection.steps.map(({ people }) => people)).toEqual([20, 1, 2]);
});

test('no line is followed through someone who is suppressed', () => {
  const line = sketch({ A: 'M|1 DEAT Y', B: 'M|1 _LIVING Y', C: 'M|1 DEAT Y' }, 'B+_>A', 'C+_>B');
  expect(
    reduced(line, { extends: 'deceased-only', select: { ids: ['A'], ancestors: 0 } }).ids,
  ).toBe('A');
});

test('a family needs two members, and its details need both partners', () => {
  expect(select({ ids: ['Me', 'Brother'] }).record('F1')).toBe('1 CHIL @Me@|1 CHIL @Brother@');
  expect(select({ ids: ['Me', 'Dad'] }).record('F1')).toBe('1 HUSB @Dad@|1 CHIL @Me@');
  expect(select({ ids: ['Mum', 'Dad'] }).record('F1')).toContain('2 DATE 1800');
  expect(select({ ids: ['Dad'] }).record('F1')).toBeUndefined();
  expect(select({ ids: ['Dad'], oneMemberFamilies: true }).record('F1')).toBe('1 HUSB @Dad@');
  expect(select({ ids: ['Adopted', 'Granny'] }).record('F11')).toBe(
    '1 WIFE @Granny@|1 CHIL @Adopted@|2 _MREL Natural',
  );
});

test.each([
  [{ ancestors: 2 }, 'must say whose ancestors'],
  [{ ids: ['Me'], relatives: ['partners-parents'] }, 'needs partners'],
  [{ ids: ['Nobody'] }, 'no such record'],
  [{ people: 'id = Nobody' }, 'no such record'],
  [{ people: 'born = 1850-13' }, 'is not a date'],
])('refuses %j', (options, message) => {
  expect(() => select(options)).toThrow(message);
});

test('strict refuses a repeated id', () => {
  expect(() => reduced('0 @A@ INDI|0 @A@ INDI', { select: { strict: true } })).toThrow(
    'Line 7 repeats a record id',
  );
});

test('lists people in the order asked for', () => {
  const { people } = sketched({ Émile: `M${born(1800)}`, Fay: `F${born(1700)}`, Abe: 'M' });
  expect(sortPeople(people, 'surname-given-birth').map(listLabel)).toEqual([
    'Test, Abe',
    'Test, Émile (1800–)',
    'Test, Fay (1700–)',
  ]);
  expect(sortPeople(people, 'birth-surname-given').map(({ id }) => id)).toEqual([
    'Fay',
    'Émile',
    'Abe',
  ]);
});
