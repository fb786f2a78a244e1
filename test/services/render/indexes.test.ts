import { INDEX_TITLES } from '../../../services/render/indexes/labels.ts';
import { INDEX_FORMS, IndexOptions } from '../../../services/render/indexes/options.ts';
import { phoneticGroups } from '../../../services/render/indexes/phonetic.ts';
import { sketched } from '../../support/families.ts';
import { brokenLinks } from '../../support/links.ts';
import { rendered } from '../../support/reports.ts';
import { village } from './village.ts';

/** An index without its title, letters and count. */
async function index(name, options = {}, genealogy = village) {
  const { files, text } = await rendered('book', genealogy, {
    indexes: { include: [name], ...options },
  });
  const page = [...files.keys()].find((path) => path.startsWith('index-'));
  if (page === undefined) return undefined;
  const lines = text(page).split('\n');
  return lines
    .slice(lines.findIndex((line) => /^\d+ lines?$/.test(line)) + 1)
    .filter((line) => !/^[A-Z#]$|^←/.test(line))
    .join(' | ');
}

test.each([
  [
    'women',
    {},
    'Amrein | Eva «1» | Lindauer | Lene 1819–1820 «2» | Meier-Ott | Rosa «3» | Rohrbach | Ida Lene ~1794– «2»',
  ],
  ['unknownSex', { forms: { unknownSex: 'plain' } }, 'Ward, Finn «5»'],
  ['unknownSex', { forms: { unknownSex: 'grouped' } }, 'Ward | Ward, Finn «5»'],
  ['unknownSex', { forms: { unknownSex: 'navigation' } }, 'Ward | Ward | Ward, Finn «5»'],
  [
    'men',
    { order: 'birth', excludeSurnames: ['M*'] },
    'Lindauer | Jost 1760– «1» | Veit 1791–1860 «2» | Jakob 1817–1870 «3»',
  ],
  [
    'surnames',
    { excludeSurnames: ['L*', 'A*', 'W*'], compoundNames: true, alternativeSurnames: true },
    'Mayer «4» | Meier «3» | Ott «3» | Rohrbach «2» | Rorbach «2»',
  ],
  ['callNames', {}, 'Lene «2»'],
  [
    'phoneticSurnames',
    {
      compoundNames: true,
      excludeSurnames: ['L*', 'A*', 'W*', 'R*', 'Ott'],
      forms: { phoneticSurnames: 'plain' },
    },
    'Mayer, Meier «3» «4»',
  ],
  [
    'couplesByWife',
    { extras: ['marriagePlace'], excludeSurnames: ['A*', 'M*'] },
    'Rohrbach | Ida Lene & Lindauer, Veit ⚭ 1816 Eschau, Baden «2»',
  ],
  ['deaths', {}, '1800–1899 | 4 Jan 1820 «2» | 2 Mar 1851 «2» | 11 Sep 1860 «2» | 1870 «3»'],
  [
    'marriages',
    { forms: { marriages: 'grouped' } },
    '1800–1899 | 14 May 1816 | Lindauer, Veit & Rohrbach, Ida Lene ⚭ 1816 «2»',
  ],
  [
    'causesOfDeath',
    { forms: { causesOfDeath: 'plain' }, splitAt: { causesOfDeath: ',' } },
    'Dropsy «2» | gefallen «3» | shot «3»',
  ],
  [
    'places',
    { forms: { places: 'plain' }, placeParts: 1, dropBrackets: true, excludePlaces: ['Metz'] },
    'Eschau «2» «3» | Talheim «2»',
  ],
  [
    'workplaces',
    { extras: ['id', 'partners'] },
    'Eschau | Lindauer, Veit 1791–1860; I1; & Rohrbach, Ida Lene «2»',
  ],
  [
    'arrivals',
    { home: ['Eschau'] },
    'Rohrbach | Ida Lene ~1794–, Talheim (Neckar), Baden → Eschau, Baden «2»',
  ],
  ['departures', { home: ['Eschau'] }, 'Lindauer | Jakob 1817–1870, Eschau, Baden → Metz «3»'],
  ['changes', { changedSince: 14 }, 'Lindauer | Veit 1791–1860, 1 Jun 2026 «2»'],
  ['changes', { changedSince: '2026-06-02' }, undefined],
  ['farmNames', {}, undefined],
])('the index %s with %j', async (name, options, expected) => {
  expect(await index(name, options)).toBe(expected);
});

test('anniversaries go by the calendar, and leave out dates that are not complete', async () => {
  const text = await index('anniversaries');
  expect(text).toMatch(
    /^January \| 4 January \| 1820 † Lindauer, Lene .* \| February \| 3 February \| 1791 \*/,
  );
  expect(text).toContain('21 July | 1794 ~ Rohrbach');
  expect(text).not.toMatch(/1760 \*|1870 †/);
});

test('identical lines merge and keep every link; compound names skip what is no name', async () => {
  const twins = sketched({
    A: 'M|1 NAME Karl II. J. von 3rd /de la/',
    B: 'M|1 NAME Karl II. J. von 3rd /de la/',
  });
  const { text } = await rendered('book', twins);
  expect(text('index-people-1.html')).toMatch(/1 line\n.*3rd «1» «2»/s);
  expect(await index('givenNames', { compoundNames: true }, twins)).toBe('Karl «1» «2»');
  expect(await index('surnames', { compoundNames: true }, twins)).toBe('Without a surname «1» «2»');
});

test.each(INDEX_FORMS)('every index in the form %s resolves when it is split', async (form) => {
  const include = Object.keys(INDEX_TITLES.texts);
  const forms = Object.fromEntries(include.map((name) => [name, form]));
  const indexes = { include, forms, home: ['Eschau'], linesPerPage: 10, exportPhoneticKeys: true };
  const people = Object.fromEntries(
    Array.from({ length: 45 }, (_, n) => [
      `P${n}`,
      `M|1 NAME P${n} /${'ABC'[n % 3]}/|1 BIRT|2 DATE ${(n % 9) + 1} MAY 1800|2 PLAC Eschau`,
    ]),
  );
  const { files } = await rendered(
    'book',
    sketched(people),
    { indexes, entriesPerPage: 5 },
    { pages: { split: 'both', folders: 3 } },
  );
  expect(brokenLinks(files)).toEqual([]);
  expect([...files.keys()].filter((path) => path.includes('index-places-'))).toHaveLength(5);
  expect(files.get('phonetic-keys.csv')).toContain('B,1');
});

test.each([
  [{ keep: ['Hann'], collapseDoubles: true }, ['Hann', 'Mann'], [['Hann'], ['Man']]],
  [{ aliases: { Meier: ['Mayr'] } }, ['Mayr'], [['Meier']]],
  [
    { variants: [['Ott', 'Otto', 'Odo']] },
    ['Ott', 'Otto'],
    [
      ['Ott', 'Otto'],
      ['Ott', 'Otto'],
    ],
  ],
  [{ variants: [['Ott', 'Odo']], absentVariants: true }, ['Ott'], [['Ott', 'Odo']]],
  [{ shield: [{ from: 'mann', at: 'end' }], collapseDoubles: true }, ['Hoffmann'], [['Hofmann']]],
  [{ doubles: [{ from: 'ss', to: 'z' }], collapseDoubles: true }, ['Hesse'], [['Heze']]],
  [
    {
      replace: [
        { from: 'a', to: 'e', at: 'interior' },
        { from: 'ea', to: 'i', at: 'end' },
      ],
    },
    ['abaa'],
    [['abi']],
  ],
  [{ strip: 'nonLetters' }, ["d'A B"], [['dA B']]],
  [{ strip: 'nonLettersAndSpaces' }, ["d'A B"], [['dAB']]],
])('the phonetic rules %j', (rules, names, keys) => {
  const groups = phoneticGroups(names, IndexOptions.parse({ phonetic: rules }).phonetic);
  expect(names.map((name) => groups.keys.get(name))).toEqual(keys);
});
