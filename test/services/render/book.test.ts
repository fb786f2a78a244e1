import { RenderOptions } from '../../../services/render/options.ts';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import { event, sketched } from '../../support/families.ts';
import { brokenLinks } from '../../support/links.ts';
import { rendered } from '../../support/reports.ts';
import { genealogyOf, treeOf } from '../../support/trees.ts';
import { village } from './village.ts';

async function book(own = {}, common = {}, genealogy = village) {
  const made = await rendered('book', genealogy, own, common);
  expect(brokenLinks(made.files)).toEqual([]);
  return made;
}

/** The number and given name that open each entry. */
async function heads(own, genealogy = village) {
  const { files } = await book(own, { display: { name: '{given}' } }, genealogy);
  const entries = String(files.get('index.html')).matchAll(
    /<article.*?class="name">(.*?)<\/span>/gs,
  );
  return [...entries].map(([, name]) => name.replace(/<[^>]*>/g, '').split(' ')[0]).join(' ');
}

test('a family entry has the head, parents, marriage, partner and children, all linked', async () => {
  const { text } = await book(
    { style: { longestLine: 0 }, roles: { person: { detailed: ['birth', 'baptism', 'burial'] } } },
    { display: { date: 'DD.MM.YYYY', symbolSet: 'register', capitalSurnames: true } },
  );
  expect(text()).toContain(
    [
      '2 LINDAUER, Veit, cooper; * 03.02.1791 Eschau, Baden [S1, p. 12]; ~ 05.02.1791, Godparent: MAYER, Kaspar «4»; + 11.09.1860',
      'Parents: LINDAUER, Jost and AMREIN, Eva «1»',
      'Religion: Lutheran',
      'Note: Kept <b>bees</b>.<script>alert(1)</script>',
      'See https://example.org/bees. [S1]',
      '& oo 14.05.1816 Eschau, Baden (25y / ?)',
      'ROHRBACH, Ida Lene ~ 21.07.1794 Talheim (Neckar), Baden; = 02.03.1851 Eschau, Baden',
      'Also: RORBACH, Ida',
      '1) Jakob * 09.03.1817; X 1870 «3»',
      '2) Lene * 30.10.1819; + 04.01.1820',
    ].join('\n'),
  );
});

test.each([
  [{ layout: 'couple' }, 'Birth 3 Feb 1791 Eschau, Baden'],
  [{ layout: 'person' }, 'Siblings Jakob «4»'],
  [{ layout: 'compact' }, '— ⚯ — Meier-Ott, Rosa'],
  [{ firstNumber: 900_001, numberPrefix: 'Es-' }, 'Amrein, Eva «Es-900001»'],
  [
    { style: { numberBrackets: '[]', childNumbers: 'I' } },
    'I) Jakob * 9 Mar 1817; ⚔\ufe0e 1870 [3]',
  ],
  [{ style: { partnerMarks: '1' } }, '1. ⚭ 14 May 1816'],
  [{ allChildren: true }, '3) Ward, Finn (adopted)'],
  [{ allChildren: true, fileOrder: ['children'] }, '(< 1y)\n2) unknown\n3) Jakob'],
  [{}, 'Parents: (adopted) Lindauer, Veit and (adopted) Rohrbach, Ida Lene «2»'],
  [{ childrensUnions: 'all' }, '1870; ⚯ Meier-Ott, Rosa «3»'],
  [{ unknownParents: true }, 'Parents: unknown'],
  [{ inFull: ['parent'], ownEntries: [], filter: 'id = I3' }, 'Parents: Lindauer, Veit, cooper'],
  [{ names: { childSurnames: 'always' } }, '1) Lindauer, Jakob'],
  [{ names: { head: '{surname},\n{given}' } }, '2 Lindauer,\nVeit'],
  [{ names: { callName: 'field' } }, 'Call name: Lene'],
  [{ names: { otherNames: 'brackets' } }, 'Rohrbach, Ida Lene (Rorbach, Ida)'],
  [
    { roles: { person: { fields: ['sex', 'id'] } }, style: { idCut: 1 } },
    'Veit, ♂\ufe0e; Record: 1',
  ],
  [
    { roles: { person: { fields: ['EMIG', 'lastSeen'] } } },
    'Emigration: 1801; Last recorded: 1801',
  ],
  [{ events: { details: ['place', 'date'] } }, '* Eschau, Baden 3 Feb 1791'],
  [{ events: { baptismAndBurial: 'fallback' } }, '[S1, p. 12]; † 11 Sep 1860'],
  [{ events: { religionAtBaptism: true, details: ['date'] } }, '~ 5 Feb 1791, Lutheran'],
  [{ events: { asSentences: true, yearsOnly: ['occupation'] } }, '1820 cooper in Eschau'],
  [{ events: { ages: 'full' } }, '4 Jan 1820 (0y 2m 5d)'],
  [{ events: { ages: 'short' } }, '4 Jan 1820 (2m 5d)'],
  [{ events: { hideKilledKeyword: true } }, '⚔\ufe0e 1870 Metz (53y), shot'],
  [{ events: { associateFacts: true } }, 'Godparent: Mayer, Kaspar «4» (miller)'],
  [{}, 'Godparent for: Lindauer, Veit «2», 5 Feb 1791'],
  [{ text: { formatting: ['notes'], noteBreaks: ' / ' } }, 'Note: Kept bees. / See'],
  [{ citations: { appendices: [] } }, '(Source: Parish register; The pastor; State archive;'],
  [{ citations: { appendices: ['notes'], order: 'use', brackets: '' } }, 'Note: N1'],
  [{ citations: { footnotes: true } }, 'Cited on this page\nS1 Parish register; The pastor; [R1]'],
  [{ extraKey: 'INDI.RELI', printExtraKey: true }, '2 Lutheran\nLindauer, Veit'],
  [{ title: 'Eschau', subtitles: ['1700–1900'], foreword: 'One.\n\n<i>Two.</i>' }, 'One.\nTwo.'],
])('%j prints %j', async (own, expected) => {
  expect((await book(own)).text()).toContain(expected);
});

test.each([
  [{}, 'Jost Veit Jakob Kaspar Finn'],
  [{ ownEntries: [] }, 'Jost Veit Jakob'],
  [{ ownEntries: ['wives', 'singles'] }, 'Eva Jost Veit Jakob Lene Rosa Ida Finn'],
  [{ sort: ['given'] }, 'Finn Jakob Jost Kaspar Veit'],
  [{ sort: ['date'], undated: 'last' }, 'Jost Veit Jakob Kaspar Finn'],
  [{ sort: ['date', 'given'], sortDate: 'marriage' }, 'Jakob Jost Veit Finn Kaspar'],
  [{ sort: ['extra', 'given'], extraKey: 'deathPlace' }, 'Veit Jakob Finn Jost Kaspar'],
  [{ filter: 'sex = male and born > 1780' }, 'Veit Jakob'],
  [{ filter: 'id = I2' }, 'Ida'],
  [{ filter: 'id = I2', pullIn: ['partners'] }, 'Veit'],
  [{ filter: 'born > 1800', pullIn: ['parents'] }, 'Veit Jakob'],
  [{ places: { include: ['Metz'] } }, 'Jakob'],
  [{ places: { include: ['Esch*'], events: ['BURI'] } }, 'Ida'],
  [{ layout: 'couple', ownEntries: [], places: { include: ['Talheim*'] } }, 'Veit'],
  [{ layout: 'couple', ownEntries: [], places: { exclude: ['Talheim*'] } }, 'Jost Jakob'],
])('%j has the entries %s', async (own, expected) => {
  expect(await heads(own)).toBe(expected);
});

test('an unwed mother files under her own name, by the birth of her first child', async () => {
  const mothers = sketched(
    { A: 'F|1 NAME Ann /Abel/', B: 'M|1 NAME Bob /Zorn/', C: `M${event('BIRT', '1850')}`, D: 'F' },
    '_+A>C',
    `B+D${event('MARR', '1840')}`,
  );
  expect(await heads({}, mothers)).toBe('Ann Bob');
  expect(await heads({ unwedMothersByOwnName: false }, mothers)).toBe('Bob Ann');
  expect(await heads({ sort: ['date'], sortDate: 'marriage' }, mothers)).toBe('Bob Ann');
  expect((await book({}, {}, mothers)).text()).toContain('& Unknown partner');
  expect((await book({ style: { unknownPartner: false } }, {}, mothers)).text()).not.toContain(
    'Unknown',
  );
});

test('the children of a family without parents are siblings', async () => {
  const { text } = await book({}, {}, sketched({ A: 'M', B: 'F' }, '_+_>A,B'));
  expect(text()).toContain('1 Test, A\nSiblings: Test, B «2»');
});

test('a missing surname, a withheld date and an external id can be spelled out', async () => {
  const genealogy = genealogyOf(
    '0 @I1@ INDI\n1 NAME Ann\n1 DEAT Y\n1 EXID 7\n2 TYPE https://example.org/id',
    '7.0',
  );
  const own = {
    names: { missingSurname: '_' },
    roles: { person: { fields: ['death', 'externalIds'] } },
  };
  const labels = { 'value.EXID.https://example.org/id': 'Archive' };
  expect(
    (await book({ ...own, events: { knownWord: true } }, { labels }, genealogy)).text(),
  ).toContain('_, Ann † known; Archive: 7');
  const { files } = await book({ ...own, events: { identifierLinks: true } }, {}, genealogy);
  expect(files.get('index.html')).toContain('href="https://example.org/id/7"');
});

test('the appendices hold what is cited, though a source and a note cite each other', async () => {
  const { text } = await book({ citations: { appendices: ['sources', 'notes', 'repositories'] } });
  expect(text('sources-1.html')).toContain('S1 Parish register; The pastor; [R1]; [N1]');
  expect(text('sources-1.html')).not.toContain('Never cited');
  expect(text('notes-1.html')).toContain('example.org/bees. [S1]');

  const endnotes = await book({ citations: { endnotes: true } });
  expect(endnotes.text()).toContain('Eschau, Baden [1]');
  expect(endnotes.text('sources-1.html')).toMatch(/^1 Parish register.*, p\. 12$/ms);
});

test('a person sheet links its places to maps', async () => {
  const genealogy = genealogyOf(
    '0 @I1@ INDI\n1 NAME A /B/\n1 BIRT\n2 PLAC Bath\n3 MAP\n4 LATI N51.4\n4 LONG W2.4',
  );
  const umap = { label: 'uMap', url: 'https://umap.example/m/7#{zoom}/{lat}/{lon}' };
  const { files, text } = await book(
    { layout: 'person', placeLinks: ['gov', 'google', umap], zoom: 11 },
    {},
    genealogy,
  );
  expect(text()).toContain('Bath Google Maps uMap');
  expect(files.get('index.html')).toContain('href="https://umap.example/m/7#11/51.4/-2.4"');
});

describe('media', () => {
  const genealogy = genealogyOf(`
    0 @I1@ INDI
    1 NAME A /B/
    1 BIRT
    2 DATE 1800
    2 OBJE
    3 FILE font.jpg
    1 OBJE
    2 FILE C:\\Photos\\Old #1.JPG
    1 OBJE
    2 FILE portrait.png
    2 TITL At <home>
    2 _PRIM Y
    1 OBJE
    2 FILE will.pdf
    1 OBJE
    2 FILE https://example.org/a.jpg
    1 OBJE
    2 FILE javascript:alert(1)
    1 OBJE
    2 FILE ../../etc/passwd`);
  const paths = ['font.jpg', 'photos/Old #1.JPG', 'portrait.png', 'will.pdf', 'unused.png'];
  const upload = { paths, read: async (path) => Buffer.from(path) };

  async function shown(media) {
    const { files, warnings } = await rendered('book', genealogy, { media }, {}, upload);
    expect(brokenLinks(files)).toEqual([]);
    const page = String(files.get('index.html'));
    return {
      files,
      page,
      warnings,
      images: [...page.matchAll(/<img src="media\/([^"]*)/g)].map(([, src]) => src),
    };
  }

  test('pictures show, other files are links, and only what is shown is copied', async () => {
    const { files, page, images, warnings } = await shown({});
    expect(images).toEqual(['portrait.png', 'photos/Old%20%231.JPG', 'font.jpg']);
    expect(page).toContain('<figcaption>At &lt;home&gt;</figcaption>');
    expect(page).toContain('href="https://example.org/a.jpg"');
    expect(page).not.toMatch(/javascript:|passwd/);
    expect([...files.keys()].filter((path) => path.startsWith('media/'))).toHaveLength(4);
    expect(warnings).toEqual([expect.stringContaining('../../etc/passwd')]);
  });

  test.each([
    [{ firstOnly: true }, ['portrait.png']],
    [{ firstOnly: true, primaryFirst: false, lowerCase: true }, ['photos/old%20%231.jpg']],
    [{ placement: 'event' }, ['font.jpg', 'portrait.png', 'photos/Old%20%231.JPG']],
    [{ show: 'link' }, []],
  ])('%j shows %j', async (media, expected) => {
    expect((await shown(media)).images).toEqual(expected);
  });
});

test.each([
  [{ restricted: ['confidential'] }, /Resn|1801/],
  [{ eventTypes: ['Trial'] }, /1802/],
  [{ markedNotes: 'drop' }, /hush/],
  [{ markedNotes: 'unmark' }, /~hush/],
  [{ people: ['INDI._FLAG(Hide*)'] }, /Flagged/],
])('omit %j keeps %s out of every page', async (omit, gone) => {
  const genealogy = sketched(
    {
      A: 'M|1 EMIG|2 DATE 1801|2 RESN confidential|1 EVEN|2 TYPE Trial|2 DATE 1802|1 NOTE ~hush',
      Resn: 'F|1 RESN Confidential',
      Flagged: 'M|1 _FLAG Hide me',
    },
    'A+Resn>Flagged',
  );
  expect((await book({}, {}, genealogy)).text()).toMatch(gone);
  const { files, text } = await book({}, { omit }, genealogy);
  expect(text() + files.get('search-1.js')).not.toMatch(gone);
  expect(text()).toContain('Test, A');
});

test('working marks are taken out of names and places, each kind by itself', async () => {
  const genealogy = sketched({ A: `M|1 NAME Jo*? /[Roe]*/${event('BIRT', '1800', '?Ulm*')}` });
  const characters = { surnames: '[]', givenNames: '*', places: '?' };
  const { text } = await book({}, { omit: { characters } }, genealogy);
  expect(text()).toContain('1 Roe*, Jo? * 1800 Ulm*');
});

test('statistics at the back count only the people of the book', async () => {
  const statistics = { tables: ['summary', 'surnames'], csv: true };
  const { files, text } = await book({ filter: 'id = I3', statistics });
  expect(text()).toContain('Statistics OverviewNames');
  expect(text('statistics-overview.html')).toContain('People 2 1 male, 1 female');
  expect(files.get('statistics-surnames.csv')).toContain('1810–1819,Lindauer,1,100');
});

test('sources that count by first use are numbered in the order of a sheet', async () => {
  const genealogy = genealogyOf(`
    0 @I1@ INDI\n1 NAME Al /Roe/\n1 SOUR @B@
    0 @F1@ FAM\n1 HUSB @I1@\n1 SOUR @A@
    0 @A@ SOUR\n0 @B@ SOUR`);
  const { text } = await book({ layout: 'person', citations: { order: 'use' } }, {}, genealogy);
  expect(text()).toMatch(/\[S1\].*\[S2\]/s);
});

test('a sheet names a hundred partners of a faulty family, not all of them', async () => {
  const ids = Array.from({ length: 102 }, (_, at) => `@I${at}@`);
  const people = ids.map((id) => `0 ${id} INDI\n1 NAME Al /Roe/\n1 FAMS @F1@`).join('\n');
  const options = { layout: 'person', filter: 'id = I101' };
  const { text } = await book(options, {}, genealogyOf(`${people}\n0 @F1@ FAM`));
  expect(text()).toMatch(/Family\n(Partner Roe, Al.*\n){100}Partner …$/);
});

test('thousands of facts of one kind are all printed', async () => {
  const homes = Array.from({ length: 10_000 }, (_, at) => `|1 RESI|2 PLAC Farm ${at}`);
  const genealogy = sketched({ A: `M${homes.join('')}` });
  const { text } = await rendered('book', genealogy, { indexes: { include: [] } });
  expect(text()).toMatch(/Residence: Farm 0; Farm 1; .*; Farm 9999/);
});

test('signs for trades and parents are printed if the user has chosen them', async () => {
  const { text } = await book({}, { display: { symbols: { occupation: '=', childOf: '/' } } });
  expect(text()).toMatch(/Mayer, Kaspar = miller/);
  expect(text()).toContain('\n/ Lindauer, Jost and Amrein, Eva');
});

test('another language, with labels of the user’s own', async () => {
  const labels = { 'book.title': 'Ortsfamilienbuch', 'tag.RELI': '[]', 'value.AGE.y': ' Jahre' };
  const { text } = await book({}, { language: 'de', labels });
  expect(text()).toMatch(/^Ortsfamilienbuch\n5 Einträge/);
  expect(text()).toContain('† 11. Sep. 1860 Eschau, Baden (69 Jahre)');
  expect(text()).toContain('[Lutheran]');
});

test.each([
  [{ labels: { 'book.titel': 'x' } }, 'is no label'],
  [{ render: { book: { sort: ['given'], volumes: ['M'] } } }, 'sorted by surname'],
  [{ render: { book: { sort: ['extra'] } } }, 'extraKey'],
  [{ render: { book: { indexes: { include: ['arrivals'] } } } }, 'is needed for arrivals'],
  [{ render: { book: { formats: ['svg'] } } }, 'formats'],
  [{ pages: { homepage: 'javascript:alert(1)' } }, 'homepage'],
])('%j is refused', (options, message) => {
  expect(() => RenderOptions.parse(options)).toThrow(message);
});

test('options survive being stored for the public function', () => {
  const options = RenderOptions.parse({});
  expect(RenderOptions.parse(JSON.parse(JSON.stringify(options)))).toEqual(options);
});

test('the place of an adoption names the adopters where the profile says so', async () => {
  const tree = treeOf('0 @I1@ INDI\n1 NAME Ida /Roe/\n1 ADOP\n2 PLAC the Millers');
  const pages = async (mapping) =>
    (await rendered('book', new Genealogy(tree, { mapping }), { layout: 'person' })).files;
  expect([...(await pages({ parentage: ['ADOP.PLAC'] })).values()].join()).toContain(
    'by the Millers',
  );
  expect([...(await pages({})).values()].join()).not.toContain('by the Millers');
});

describe('what programs export', () => {
  const exported = genealogyOf(`
    0 @I1@ INDI
    1 NAME Biao /Zhu/
    2 _AKA Crown Prince
    1 ALIA Yiwen /Chu/
    1 ALIA @I1@
    1 BAPM
    2 DATE 1355
    2 SOUR @S1437059853@
    1 NOTE <p>J&ouml;rg&rsquo;s &AElig;thel &unknown;</p>
    0 @S1437059853@ SOUR
    1 TITL Annals
    1 PUBL Date: 2012;
    1 TEXT Volume 3`);
  const textOf = async (own, path?) => (await book(own, {}, exported)).text(path);

  test('aliases are other names, and BAPM has its sign explained', async () => {
    expect(await textOf({})).toMatch(/Signs: ~ Baptism.*Also: Crown Prince \/ Chu, Yiwen;/s);
  });

  test('long source ids give way to numbers, unless ids are asked for', async () => {
    expect(await textOf({}, 'sources-1.html')).toContain('S1 Annals; Date: 2012; Volume 3');
    expect(await textOf({ citations: { order: 'id' } })).toContain('~ 1355 [S1437059853]');
  });

  test('the owner is told of HTML, which is applied on request', async () => {
    expect((await book({}, {}, exported)).warnings).toEqual([
      expect.stringContaining('set text.formatting to ["notes"]'),
    ]);
    const { text, warnings } = await book({ text: { formatting: ['notes'] } }, {}, exported);
    expect(text()).toContain('Note: Jörg’s Æthel &unknown;');
    expect(warnings).toEqual([]);
  });
});

test('the owner is told why a book is empty', async () => {
  const { warnings } = await book({ filter: 'id = nobody' });
  expect(warnings).toEqual([expect.stringContaining('There are no entries')]);
});

test('a citation is raised behind a name, but not on a line of its own', async () => {
  const cited = genealogyOf(
    '0 @I1@ INDI\n1 NAME Ada /Eck/\n1 SOUR @S1@\n0 @S1@ SOUR\n1 TITL Annals',
  );
  const pageOf = async (layout) => (await book({ layout }, {}, cited)).files.get('index.html');
  expect(await pageOf('family')).toContain('<sup>[');
  expect(await pageOf('person')).toMatch(/Sources<dd> <span>\[<a [^>]*>S1/);
});
