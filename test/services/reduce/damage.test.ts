import { born, died, reduced } from '../../support/reduction.ts';

const OLD = `0 @I1@ INDI|1 NAME Tom /Thorne/${born(1800)}${died(1870)}`;
const WREN = `1 NAME Wren /Quill/${born('3 MAR 2001')}|1 OCCU Pilot`;

test.each([
  ['a person', OLD],
  ['a person who was young too', `0 @I1@ INDI|1 NAME Tom /Thorne/${born(1940)}${died(2010)}`],
  ['a family', `${OLD}|1 FAMS @F1@|0 @F1@ FAM|1 HUSB @I1@|1 MARR|2 DATE 1830`],
  ['a source', `${OLD}|1 SOUR @S1@|0 @S1@ SOUR|1 TITL Parish book`],
])('someone living is not published for having run into %s', (_what, before) => {
  for (const start of ['', '|1 @I2@ INDI', '|O @I2@ INDI']) {
    expect(reduced(`${before}${start}|${WREN}`).text).not.toMatch(/Wren|2001|Pilot/);
  }
});

test('the record that they ran into keeps what is its own, unless it is a person', () => {
  const { record } = reduced(`${OLD}|1 SOUR @S1@|0 @S1@ SOUR|1 TITL Parish book|${WREN}`);
  expect(record('S1')).toBe('1 TITL Parish book');
});

test.each([
  [1940, 1946],
  [1790, 1890],
])('someone dead with births in %i and %i is published', (one, other) => {
  expect(reduced(`0 @I1@ INDI${born(one)}${born(other)}${died(1990)}`).protectedIds).toBe('');
});

test('a stray pointer on the first line of a record costs only itself', () => {
  const { text } = reduced(
    `${OLD.replace('INDI', 'INDI @X@')}|1 FAMS @F1@|0 @F1@ FAM @X@|1 HUSB @I1@`,
  );
  expect(text).toContain('0 @I1@ INDI\n1 NAME Tom');
  expect(text).toContain('0 @F1@ FAM\n1 HUSB @I1@');
});
