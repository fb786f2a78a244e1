import { explainPerson } from '../../../services/reduce/explain.ts';
import { born, died, married, reduced, reducedSketch } from '../../support/reduction.ts';

const isProtected = (lines, options?) =>
  reduced(`0 @A@ INDI${lines}`, options).protectedIds === 'A';
const young = born(1990);

test.each([
  ['born 110 years ago today', born('15 JUN 1916')],
  ['born in a year that reaches past the limit', born(1916)],
  ['born about the limit', born('ABT 1915')],
  ['born after an old date', born('AFT 1850')],
  ['without any date', ''],
  ['with a two-digit year', born('4 MAR 85')],
  ['with a numeric two-digit year', born('4.3.85')],
  ['with a year that lost a digit', born(198)],
  ['with an impossible recent date', born('31 FEB 1990')],
  ['with two births, one recent', born(1890) + young],
  ['born long ago but married lately', born(1885) + married(2010)],
  ['born lately with a mistyped residence', `${young}|1 RESI|2 DATE 1895`],
  ['with an ordinance by proxy as the only date', '|1 BAPL|2 DATE 1850'],
  ['with DEAT N', `${young}|1 DEAT N`],
  ['with an empty DEAT', `${young}|1 DEAT`],
  ['with an empty DEAT and BURI form', `${young}|1 DEAT|2 DATE|2 PLAC , , ,|1 BURI`],
  ['whose death date says Living', young + died('Living')],
  ...['<Private>', '[living]', 'lebt noch', 'en vie', 'жива', 'n.a.', 'Living in Leeds'].map(
    (text) => [`whose death date says ${text}`, young + died(text)],
  ),
  ['who dies in the future', `${young}|1 DEAT Y|2 DATE EST 2080`],
  ['who dies before a future date', young + died('BEF 2100')],
  ['who died long before being born', young + died(1890)],
  ['last seen alive', young + died('AFT 2020')],
  ['dead but restricted', '|1 RESN Privacy|1 DEAT Y'],
  ['dead but confidential', '|1 RESN CONFIDENTIAL, LOCKED|1 DEAT Y'],
  ['dead but private', '|1 _PRIV Y|1 DEAT Y'],
  ['flagged as private', '|1 _FLGS|2 __PRIVATE Private|1 DEAT Y'],
  ['flagged as living', `|1 _FLGS|2 __LIVING Living${born(1910)}`],
  ['marked as living beside a death', '|1 _LIVING Y|1 DEAT Y'],
])('protects someone %s', (_name, lines) => {
  expect(isProtected(lines)).toBe(true);
});

test.each([
  ['born a day before the limit', born('14 JUN 1916')],
  ['born in another calendar', born('@#DHEBREW@ 1 TSH 5600')],
  ['with an impossible old date', born('31 FEB 1850')],
  ['born before the common era', born('44 B.C.')],
  ['working long ago', '|1 OCCU Smith|2 DATE FROM 1880 TO 1930'],
  ['married long ago', married(1925)],
  ['young but dead', `${young}|1 DEAT Y`],
  ['dead this year', young + died(2026)],
  ['dead at an unknown date', young + died('Deceased')],
  ['buried', `${young}|1 BURI|2 PLAC York`],
  ['locked', '|1 RESN locked|1 DEAT Y'],
  ['marked as not private and not living', '|1 _PRIV N|1 _LIVING N|1 DEAT Y'],
])('releases someone %s', (_name, lines) => {
  expect(isProtected(lines)).toBe(false);
});

describe('relatives', () => {
  const protectedIn = (people, ...families) => reducedSketch(people, families).protectedIds;

  test('undated in-laws and grandchildren of the living are protected', () => {
    const people = { A: `F${born(1950)}`, B: 'M', C: 'F', D: 'M', E: 'F' };
    expect(protectedIn(people, 'B+A>C', '_+C>D', '_+E>B')).toBe('A B C D E');
  });

  test('ten undated generations after a medieval birth are free', () => {
    const line = [...'ABCDEFGHIJK'];
    const people = Object.fromEntries(line.map((id) => [id, id === 'A' ? `M${born(1300)}` : 'M']));
    const families = line.slice(1).map((id, at) => `${line[at]}+_>${id}`);
    expect(protectedIn(people, ...families)).toBe('');
  });

  test('two late fatherhoods in a row are allowed for', () => {
    expect(protectedIn({ A: `M${born(1790)}`, B: 'M', C: 'M' }, 'A+_>B', 'B+_>C')).toBe('C');
  });

  test('a parent’s death, a sibling and an adopter all bound a birth', () => {
    expect(protectedIn({ A: `M${born(1870)}${died(1905)}`, B: 'M' }, 'A+_>B')).toBe('');
    expect(protectedIn({ A: `M${born(1800)}`, B: 'M' }, '_+_>A,B')).toBe('');
    const adopted = { A: `M${born(1700)}`, B: 'M|1 FAMC @F1@|2 PEDI adopted' };
    expect(protectedIn(adopted, 'A+_>B')).toBe('');
  });

  test('a mistyped century releases neither its bearer nor her family', () => {
    const people = { A: `F${born(1850)}`, B: 'M', C: `F${born(1982)}`, D: 'M' };
    expect(protectedIn(people, 'B+A>C,D')).toBe('A B C D');
  });

  test('a mistyped century in an old family protects only its bearer', () => {
    const people = { A: `F${born(1750)}`, B: `M${born(1748)}`, C: `F${born(1980)}`, D: 'M' };
    expect(protectedIn(people, `B+A>C,D${married(1775)}`)).toBe('C');
  });

  test('people who are their own ancestors do not age with every round', () => {
    expect(protectedIn({ A: 'M', B: 'M', C: `M${born('BEF 2000')}` }, 'A+_>B,C', 'B+_>A')).toBe(
      'A B C',
    );
  });

  test('a link that only one side states releases nobody', () => {
    const { protectedIds, protection } = reduced(`
      0 @A@ INDI${born(1700)}|1 FAMS @F1@
      0 @B@ INDI|1 FAMC @F1@
      0 @C@ INDI
      0 @F1@ FAM|1 WIFE @A@|1 CHIL @B@|1 CHIL @C@`);
    expect(protectedIds).toBe('C');
    expect(protection.notices.map(({ code }) => code)).toEqual(['one-sided-link']);
  });

  test('the explanation follows the evidence', () => {
    const { plan, options } = reducedSketch({ A: `F${born(1700)}`, B: 'F', C: 'M' }, [
      '_+A>B',
      '_+B>C',
    ]);
    expect(explainPerson(plan, options.privacy, '@C@')).toEqual([
      'C Test (C)',
      'Selected: no filter is set, so everyone is.',
      'Not protected. Born more than 110 years ago, as the link to B Test (B) shows.',
      'The evidence comes through B Test (B), A Test (A) 1700–.',
    ]);
  });
});

describe('someone entered twice', () => {
  const wren = `|1 NAME Wren /Quill/${born('3 MAR 1980')}`;

  test('is published where dead, with a notice to the owner and no alarm', async () => {
    const result = reduced(`0 @A@ INDI${wren}|0 @B@ INDI${wren}|1 DEAT Y`);
    expect(result.protectedIds).toBe('A');
    expect(result.protection.notices).toMatchObject([{ code: 'namesake', record: 'B' }]);
    expect((await result.audit()).leaks).toEqual([]);
  });

  test('is withheld in both records if one is restricted', () => {
    const records = `0 @A@ INDI${wren}|1 RESN privacy|0 @B@ INDI${wren}|1 DEAT Y`;
    expect(reduced(records).protectedIds).toBe('A B');
  });

  test('is protected under a repeated id', () => {
    expect(reduced(`0 @A@ INDI|1 DEAT Y|0 @A@ INDI${wren}`).protectedIds).toBe('A A');
  });
});

test.each([
  [born(1920) + died(2000), true],
  [born(1920) + died(1990), false],
  [`${born(1920)}|1 DEAT Y`, true],
  [`${born(1850)}|1 DEAT Y`, false],
  [born(1910) + married(1950), true],
  [born(1910) + married(1940), false],
  ['', true],
])('the German limits on %s', (lines, expected) => {
  expect(isProtected(lines, { extends: 'german' })).toBe(expected);
});

test('only the preset none publishes the living and the restricted', () => {
  expect(isProtected(`${young}|1 RESN privacy`, { extends: 'none' })).toBe(false);
  expect(isProtected(`${young}|1 RESN privacy`, { privacy: { method: 'none' } })).toBe(true);
  expect(() => isProtected(young, { privacy: { birthYears: 0 } })).toThrow('the preset none');
});
