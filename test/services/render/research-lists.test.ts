import { collapsedPedigree, event, sketched } from '../../support/families.ts';
import { rendered } from '../../support/reports.ts';
import { genealogyOf } from '../../support/trees.ts';

const HTML = { formats: ['html'] };

async function rows(name, genealogy, options, file) {
  const { files } = await rendered(name, genealogy, { formats: ['tsv'], ...options });
  return String(files.get(file)).slice(1, -2).replaceAll('\t', '|').split('\r\n');
}

const born = (sex, date) => sex + event('BIRT', date);

const tree = sketched(
  {
    me: born('M', '2 MAR 1900'),
    elder: born('F', '1 MAR 1898'),
    pa: born('M', '3 MAR 1870'),
    ma: born('F', '1875'),
    papa: 'M',
    pama: born('F', '1850'),
    mapa: 'M',
    mama: 'F',
    son: born('M', '1930'),
    stranger: 'F',
  },
  'pa+ma>me,elder',
  'papa+pama>pa',
  'mapa+mama>ma',
  'me+_>son',
);

describe('lines', () => {
  test('the paternal line is the default', async () => {
    expect(await rows('lines', tree, { root: 'me' }, 'line.tsv')).toEqual([
      'Generation|Person|Relationship|Birthplace',
      '0|"Test, me (1900–)"||',
      '1|"Test, pa (1870–)"|father|',
      '2|"Test, papa"|grandfather|',
    ]);
  });

  test('each most distant line is a document', async () => {
    const { files, text } = await rendered('lines', tree, { line: 'most-distant', ...HTML });
    expect([...files.keys()]).toEqual(['index.html', ...[1, 2, 3, 4].map((n) => `line-${n}.html`)]);
    expect(text('line-4.html')).toContain('Line to Test, mama');
  });

  test('more than twenty lines make nothing, and say why', async () => {
    const people = Object.fromEntries(Array.from({ length: 63 }, (_, at) => [`p${at + 1}`, 'U']));
    const families = Array.from(
      { length: 31 },
      (_, at) => `p${2 * at + 2}+p${2 * at + 3}>p${at + 1}`,
    );
    const full = sketched(people, ...families);
    await expect(rendered('lines', full, { line: 'most-distant' })).rejects.toThrow('32 lines');
  });

  test('says so if the chosen person is no ancestor', async () => {
    const to = async (other) => (await rendered('lines', tree, { to: other, ...HTML })).text();
    expect(await to('mapa')).toContain('1 Test, ma (1875–) mother\n2 Test, mapa grandfather');
    expect(await to('elder')).toContain('Test, elder (1898–) is not an ancestor of Test, me');
  });
});

describe('relationship', () => {
  const told = async (root, to, common = {}, genealogy = tree) =>
    (await rendered('relationship', genealogy, { root, to, ...HTML }, common)).text();

  test('is named, in words that the user can replace', async () => {
    expect(await told('son', 'elder')).toContain('Aunt\nCommon ancestors: Test, pa');
    expect(await told('son', 'elder', { language: 'de' })).toContain('Tante');
    expect(await told('son', 'elder', { labels: { 'value.KIN.aunt': 'auntie' } })).toContain(
      'Auntie',
    );
    expect(await told('son', 'stranger')).toContain('does not connect');
  });

  test('spouses who are also kin are first of all spouses', async () => {
    expect(await told('M1', 'W1', {}, genealogyOf(collapsedPedigree(60)))).toMatch(/Wife.*Sister/s);
  });

  test('needs a second person', async () => {
    await expect(rendered('relationship', tree)).rejects.toThrow('second person');
  });
});

test('children possibly born outside marriage', async () => {
  const named = (sex, name) => `${sex}|1 NAME ${name}`;
  const village = sketched(
    {
      ma: named('F', 'Eva /Rohr/'),
      pa: named('M', 'Hans /Lind/'),
      cousin: named('M', 'Veit /Rohr/'),
      nobody: named('M', 'N. /Unknown/'),
      a: named('M', 'A /Rohr/'),
      b: named('M', 'B /ROHR/'),
      c: named('M', 'C /Lind/'),
      d: named('M', 'D /Rohr/'),
      e: named('M', 'E /Moll/'),
    },
    '_+ma>a',
    'pa+ma>b,c',
    'cousin+ma>d',
    'nobody+ma>e',
  );
  const listed = async (options) =>
    (await rows('outside-marriage', village, options, 'children.tsv'))
      .slice(1)
      .map((row) => row.replace(/\|.*\|/, ' '));
  expect(await listed({})).toEqual([
    '"Rohr, A" No father recorded',
    '"ROHR, B" Bears the mother’s surname',
  ]);
  expect(await listed({ placeholders: [{ surname: 'unknown', given: 'N' }] })).toContain(
    '"Moll, E" Father is a placeholder',
  );
  expect(await listed({ withoutParents: true })).toHaveLength(6);
});

describe('date problems', () => {
  const problems = async (genealogy, options = {}) =>
    (await rows('date-problems', genealogy, options, 'dates.tsv')).slice(1);

  test.each([
    ['30 APR 1880', {}, undefined],
    ['APR 1880', {}, undefined],
    ['DEC 2026', {}, undefined],
    ['BET 1880 AND 1890', {}, undefined],
    ['31 APR 1880', {}, 'No such day'],
    ['at harvest', {}, 'Not a date'],
    ['(at harvest)', {}, 'Not a date'],
    ['DECEASED', {}, 'Not a date'],
    ['4 JUL', {}, 'No year'],
    ['ABT 2027', {}, 'In a future year'],
    ['@#DHEBREW@ 1 TSH 5600', {}, undefined],
    ['@#DHEBREW@ 1 TSH 5600', { otherCalendars: true }, 'Not Gregorian'],
    ['4 July 1850', {}, undefined],
    ['4 July 1850', { nonStandard: true }, 'Not in the standard form'],
    ['31 APR 1880', { events: ['death'] }, undefined],
  ])('a birth on %s with %j: %s', async (date, options, problem) => {
    const found = await problems(sketched({ a: born('M', date) }), options);
    expect(found.map((row) => row.split('|').at(-2))).toEqual(problem ? [problem] : []);
  });

  const couple = sketched(
    { he: `M${event('DEAT', 'Deceased')}`, she: `F${event('DEAT', 'gone')}` },
    `he+she${event('DIV', '30 FEB 1900')}`,
  );

  test('a couple’s date stands under the husband, and "deceased" is no problem', async () => {
    expect(await problems(couple)).toEqual([
      '"Test, he"|Divorce|30 FEB 1900|No such day|F1',
      '"Test, she"|Death|gone|Not a date|she',
    ]);
    expect(await problems(couple, { bothSpouses: true, deadTexts: ['gone', 'deceased'] })).toEqual([
      '"Test, he"|Divorce|30 FEB 1900|No such day|F1',
      '"Test, she"|Divorce|30 FEB 1900|No such day|F1',
    ]);
  });
});

describe('parents’ ages', () => {
  const ages = (options) =>
    rows('parent-ages', tree, { root: 'me', ...options }, 'parent-ages.tsv');

  test('a row for each child, with a group of columns for each parent', async () => {
    expect(await ages({ generations: 1 })).toEqual([
      'Generation|Father: Age|Father: Name|Father: Born|Mother: Age|Mother: Name|Mother: Born|Child: Age|Child: Name|Child: Born',
      '0|30|"Test, me"|2 Mar 1900|||||"Test, son"|1930',
      '1|27|"Test, pa"|3 Mar 1870|22|"Test, ma"|1875||"Test, elder"|1 Mar 1898',
      '1|29|"Test, pa"|3 Mar 1870|24|"Test, ma"|1875||"Test, me"|2 Mar 1900',
    ]);
  });

  test('one line, one parent, one child, with ids', async () => {
    const options = { through: 'fathers', parents: 'father', children: 'last', includeRoot: false };
    expect((await ages({ ...options, ids: true, generationNumbers: false })).slice(1)).toEqual([
      '29|"Test, pa"|pa|3 Mar 1870||"Test, me"|me|2 Mar 1900',
      '|"Test, papa"|papa|||"Test, pa"|pa|3 Mar 1870',
    ]);
  });

  test('on the page, the options and then a line for each parent and the child', async () => {
    const options = { root: 'pa', lineage: 'descendants', children: 'first', ...HTML };
    const { text } = await rendered('parent-ages', tree, options);
    expect(text()).toContain('People Descendants');
    expect(text()).toContain(
      '0 27 3 Mar 1870 Test, pa\n22 1875 Test, ma\n1 Mar 1898 → Test, elder\n1 30',
    );
  });
});
