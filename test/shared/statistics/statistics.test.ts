import { ancestorsOf } from '../../../shared/kinship/walk.ts';
import { Wording } from '../../../shared/language/wording.ts';
import { ageBands, bandsAroundZero, bandsUpTo } from '../../../shared/statistics/bands.ts';
import { StatisticsOptions } from '../../../shared/statistics/options.ts';
import { computeStatistics } from '../../../shared/statistics/statistics.ts';
import { event, sketched } from '../../support/families.ts';
import { TODAY } from '../../support/trees.ts';

const person = (sex, name, ...lines) => `${sex}|1 NAME ${name}${lines.join('')}`;

// Hans marries Eva on a Sunday when he is 26 and she 20. She dies 15 days after bearing twins.
// On a Tuesday, at 32, he marries Ida, 42, whose son was born three and a half months before.
const village = sketched(
  {
    hans: person(
      'M',
      'Hans /Lind/',
      event('BIRT', '10 MAR 1800', 'Eschau, Baden'),
      event('DEAT', '1870'),
      '|1 OCCU Cooper|1 RELI Lutheran, strict',
    ),
    eva: person(
      'F',
      'Eva /Rohr/',
      event('BIRT', '1805', 'Talheim'),
      event('DEAT', '20 JAN 1832'),
      '|2 CAUS Fever',
    ),
    jakob: person('M', 'Jakob /Lind/', event('BIRT', '9 MAR 1827'), event('BURI', '1 JUN 1827')),
    maria: person('F', 'Anna Maria /Lind/', event('BIRT', '5 JAN 1832'), event('DEAT', '1835')),
    anna: person('F', 'Anna K. /Lind/', event('CHR', '7 JAN 1832'), event('DEAT', '2 FEB 1925')),
    ida: person('F', 'Ida /Moll/', event('BIRT', 'ABT 1790'), event('DEAT', '1889')),
    jost: person(
      'M',
      'Jakob Jost /Lind/',
      event('BIRT', 'JUN 1832'),
      event('EMIG', 'AFT 1850', 'Ohio'),
    ),
    vague: person(
      'M',
      'Veit /Moll/',
      event('BIRT', 'BEF 1800'),
      event('DEAT', 'BET 1850 AND 1860'),
    ),
    withheld: 'F|1 NAME //|1 RESN privacy',
  },
  `hans+eva>jakob,maria,anna${event('MARR', '14 MAY 1826', 'Eschau, Baden')}`,
  `hans+ida>jost${event('MARR', '2 OCT 1832', 'Talheim')}`,
);

function table(name, options = {}, genealogy = village, lineage?) {
  const people = lineage?.keys() ?? genealogy.people;
  const subject = { people, lineage, wording: new Wording({ language: 'en' }), today: TODAY };
  const all = { tables: [name], interval: 100, counts: true, ...options };
  return computeStatistics(subject, StatisticsOptions.parse(all))[0];
}

/** The figures for all periods that are not nought, by column. */
function totals(name, options?) {
  const { columns, totals: row } = table(name, options);
  return Object.fromEntries(
    columns.map((key, at) => [key, row[at]]).filter(([, n], at) => at && n),
  );
}

test.each([
  ['events', { Births: 7, Marriages: 2, Deaths: 6 }],
  ['birth-months', { Count: 5, Jan: 2, Mar: 2, Jun: 1 }],
  ['death-months', { Count: 3, Jan: 1, Feb: 1, Jun: 1 }],
  ['marriage-months', { Count: 2, May: 1, Oct: 1 }],
  ['marriage-weekdays', { Count: 2, Tuesday: 1, Sunday: 1 }],
  ['mother-ages', { Count: 2, '< 30': 1, '40–49': 1 }],
  ['father-ages', { Count: 1, '< 30': 1 }],
  ['children-per-person', { Count: 3, 1: 1, 3: 1, 4: 1 }],
  ['children-per-couple', { Count: 2, 1: 1, 3: 1 }],
  ['name-counts', { Count: 7, 1: 5, 2: 2 }],
  ['groom-ages', { Count: 2, '< 30': 1, '30–39': 1 }],
  ['bride-ages', { Count: 2, '< 30': 1, '40–49': 1 }],
  ['age-differences', { Count: 2, '−10…−9': 1, '4–5': 1 }],
  ['first-births', { Count: 2, '−4': 1, 9: 1 }],
  ['unions', { Count: 1, 2: 1 }],
  ['infant-mortality', { Births: 7, Deaths: 1, 2: 1 }],
  ['child-mortality', { Births: 7, Deaths: 2, 0: 1, 3: 1 }],
  ['maternal-mortality', { Births: 2, Deaths: 1, 2: 1 }],
  ['mortality', { Births: 7, Deaths: 6, '0–9': 2, '20–29': 1, '70–79': 1, '≥ 80': 2 }],
])('%s', (name, expected) => {
  expect(totals(name)).toEqual(expected);
});

test('ages at marriage', () => {
  expect(table('marriage-ages').rows).toEqual([['1800–1899', 2, 26, 32, 29, 2, 20, 42, 31]]);
});

test('the summary counts every date and names the records', () => {
  const { rows } = table('summary', { from: 1900, presumeDeadAfter: 110 });
  expect(Object.fromEntries(rows.map(([name, ...rest]) => [name, rest]))).toMatchObject({
    People: [8, '4 male, 4 female'],
    Births: [8, 'about 1790 – Jun 1832'],
    Deaths: [7, '1 Jun 1827 – 2 Feb 1925'],
    'Presumed dead': [1, undefined],
    Emigrations: [1, undefined],
    'Commonest male name': [2, 'Jakob'],
    'Commonest cause of death': [1, 'Fever'],
    'Most children of a father': [4, 'Lind, Hans (1800–1870)'],
    'Mean children per mother': [2, undefined],
    'Oldest woman, years': [93, 'Lind, Anna K. (~1832–1925)'],
    'Youngest bride, years': [20, 'Rohr, Eva (1805–1832)'],
    'Fewest days between a man’s weddings': [2333, 'Lind, Hans (1800–1870)'],
  });
});

test('percentages are of each period, and periods start at the first year asked for', () => {
  const options = { counts: false, interval: 20, from: 1795, totals: false };
  const { rows, totals: last } = table('child-mortality', options);
  expect(rows).toEqual([
    ['1795–1814', 2, 0, 0, 0, 0, 0, 0],
    ['1815–1834', 4, 50, 25, 0, 0, 25, 0],
  ]);
  expect(last).toBeUndefined();
});

test('empty periods are hidden on request, and one table can have its own scope', () => {
  const periods = (options) => table('death-months', options).rows.map(([period]) => period);
  expect(periods({ interval: 50, from: 1700 })).toEqual(['1800–1849', '1850–1899', '1900–1949']);
  expect(periods({ interval: 50, hideEmpty: true })).toEqual(['1800–1849', '1900–1949']);
  expect(periods({ overrides: { 'death-months': { to: 1830 } } })).toEqual(['1800–1830']);
});

test('home places match a level of a place', () => {
  expect(totals('events', { homeOnly: true, homePlaces: ['esch*'] })).toEqual({
    Births: 1,
    Marriages: 1,
  });
  expect(() => table('events', { homeOnly: true })).toThrow('homePlaces');
});

test('spouses from outside', () => {
  const origins = (spouseOrigins) =>
    table('spouse-origins', { homePlaces: ['Eschau'], spouseOrigins }).rows.map((row) => row[1]);
  expect(origins({})).toEqual(['Talheim']);
  expect(origins({ unknown: true, require: 'local-partner' })).toEqual(['Talheim', 'unknown']);
  expect(origins({ unknown: true, require: 'local-wedding' })).toEqual(['Talheim']);
  expect(table('spouse-origins')).toBeUndefined();
});

test('rankings', () => {
  const ranks = (name, options?) =>
    table(name, { interval: 1000, ...options }).rows.map((row) => row.slice(1).join(' '));
  expect(ranks('female-names')).toEqual(['Anna 2 50', 'Eva 1 25', 'Ida 1 25', 'Maria 1 25']);
  expect(ranks('female-names', { rankings: { minLetters: 1 } })).toContain('K. 1 25');
  expect(ranks('male-names', { rankings: { minCount: 2 } })).toEqual(['Jakob 2 66.7']);
  expect(ranks('male-names', { top: 1, rankings: { stopWords: ['jakob'] } })).toEqual([
    'Hans 1 50',
  ]);
  expect(ranks('surnames', { top: 1 })).toEqual(['Lind 5 71.4']);
  expect(ranks('religions')).toEqual(['Lutheran 1 100']);
  expect(ranks('occupations')).toEqual(['Cooper 1 100']);
  expect(ranks('emigration')).toEqual(['Ohio 1 100']);
});

test('twins, and the oldest', () => {
  expect(table('multiple-births', { multipleBirthDeaths: true }).rows).toEqual([
    ['5 Jan 1832', '', 'Anna Maria († 1835); Anna K. († 2 Feb 1925)', 'Lind, Hans', 'Rohr, Eva'],
  ]);
  const ages = (options) => table('oldest', { top: 1, ...options }).rows.map((row) => row[1]);
  expect(ages({})).toEqual([70, 93]);
  expect(ages({ approximateRecords: true })).toEqual([99, 93]);
});

test('births outside marriage compare dates at the precision that they share', () => {
  const born = (date) => `M${event('BIRT', date)}`;
  const tree = sketched(
    { a: born('1850'), b: born('APR 1850'), c: born('1851'), d: born('1851'), pa: 'M', ma: 'F' },
    `pa+ma>a,b${event('MARR', '9 NOV 1850')}`,
    '_+ma>c',
    'pa+_>d|1 NO MARR',
  );
  const count = (way) => table('events', { illegitimate: [way] }, tree).totals.at(-1);
  expect(['before-wedding', 'mother-only', 'one-parent', 'unmarried'].map(count)).toEqual([
    1, 1, 2, 1,
  ]);
});

test('impossible ages are discarded', () => {
  const tree = sketched(
    {
      boy: `M${event('BIRT', '1800')}${event('DEAT', '1799')}`,
      crone: `F${event('BIRT', '1700')}${event('DEAT', '1830')}`,
    },
    `boy+crone${event('MARR', '1807')}`,
  );
  for (const name of ['groom-ages', 'age-differences', 'oldest', 'child-mortality']) {
    expect(table(name, {}, tree)).toBeUndefined();
  }
});

test('gaps are found for each place and religion', () => {
  const baptised = (date, religion = 'ev') => `M${event('CHR', date, 'Eschau')}|1 RELI ${religion}`;
  const tree = sketched(
    {
      a: baptised('1 JAN 1801'),
      b: baptised('1 FEB 1801'),
      c: baptised('1 FEB 1803'),
      yearOnly: baptised('1802'),
      qualified: baptised('ABT 1 JAN 1802'),
      catholic: baptised('1 JAN 1802', 'rk'),
    },
    `a+_${event('MARR', '1 FEB 1802', 'Eschau')}`,
  );
  const gaps = (options) =>
    table('register-gaps', { registerGaps: { minDays: 400, minEntries: 3, ...options } }, tree)
      ?.rows;
  expect(gaps({})).toEqual([['Eschau', 'ev', 'Baptisms', '1 Feb 1801', '1 Feb 1803', 729]]);
  expect(gaps({ pooled: true })).toBeUndefined();
  expect(gaps({ minEntries: 4 })).toBeUndefined();
});

test('a lineage adds its generations, the later ones pooled', () => {
  const tree = sketched({ a: 'M', b: 'M', c: 'F', d: 'M' }, 'b+c>a', 'd+_>b');
  const { rows } = table(
    'generations',
    { generationsApart: 1 },
    tree,
    ancestorsOf(tree.person('a')),
  );
  expect(rows).toEqual([
    ['1', 1],
    ['≥ 2', 3],
  ]);
});

test('limits round up to whole steps, and steps widen where columns would be too many', () => {
  expect(bandsUpTo({ limit: 7, step: 2 }).names).toEqual(['0–1', '2–3', '4–5', '6–7']);
  expect(ageBands({ from: 15, to: 40, step: 20 }).names).toEqual(['< 35', '35–54', '≥ 55']);
  const months = bandsAroundZero({ limit: 36, step: 1 });
  expect(months.names).toHaveLength(26);
  expect([-99, 0, 99].map((value) => months.names[months.of(value)])).toEqual([
    '< −36',
    '0–2',
    '≥ 36',
  ]);
});
