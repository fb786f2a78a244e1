import { NO_MEDIA } from '../../../services/render/make-report.ts';
import { RenderOptions } from '../../../services/render/options.ts';
import { startPage } from '../../../services/render/start-page/start-page.ts';
import { writeSite } from '../../../services/render/writers/html/site.ts';
import { Wording } from '../../../shared/language/wording.ts';
import { sketched } from '../../support/families.ts';
import { brokenLinks } from '../../support/links.ts';
import { pageText, rendered } from '../../support/reports.ts';
import { genealogyOf } from '../../support/trees.ts';
import { village } from './village.ts';

test('the link checker finds each kind of fault', () => {
  const page =
    '<p id="a"></p><p id="a"></p><a href="#b"></a><a href="c.html"></a><a href="#a"></a>';
  const files = new Map([
    ['index.html', page],
    ['search-1.js', 'addSearchItems(...[["x"],["index.html#z"],false]);'],
  ]);
  expect(brokenLinks(files)).toEqual([
    'index.html: two elements are #a',
    'index.html: #b',
    'index.html: c.html',
    'search-1.js: index.html#z',
  ]);
});

test.each(['family', 'couple', 'person', 'compact'])(
  'text from a file stays text in the %s layout',
  async (layout) => {
    const bad = '"><img src=x onerror=alert(1)></script>';
    const genealogy = genealogyOf(`
      0 @I"1@ INDI
      1 NAME ${bad.replace('/', '')} /${bad.replace('/', '')}/
      1 OCCU ${bad}
      1 EVEN
      2 TYPE constructor
      2 DATE ${bad}
      2 PLAC ${bad}
      1 NOTE ${bad} <a href="javascript:alert(1)">here</a> https://example.org/"onclick="x
      1 SOUR @__proto__@
      2 PAGE ${bad}
      0 @__proto__@ SOUR
      1 TITL ${bad}`);
    const own = { layout, text: { formatting: ['notes'] }, title: bad };
    const pages = { footer: bad, stylesheet: '</style><img src=x>' };
    const { files, text } = await rendered('book', genealogy, own, { pages }, NO_MEDIA);
    expect(text()).toContain(bad);
    for (const content of files.values()) expect(content).not.toMatch(/<img|javascript:|"onclick/);
    expect(brokenLinks(files)).toEqual([]);
  },
);

test('one combined page, with the footer and marks that the owner chose', async () => {
  const pages = {
    split: 'combined',
    startFile: 'start.htm',
    tabTitle: 'Eschau',
    compiler: 'A. Lindauer',
    homepage: 'https://example.org/',
    linkTarget: '_top',
    noindex: true,
    watermark: 'Draft',
  };
  const { files } = await rendered('book', village, { entriesPerPage: 1 }, { pages });
  expect([...files.keys()]).toEqual(['start.htm', 'search.js', 'search-1.js']);
  expect(brokenLinks(files)).toEqual([]);
  for (const part of [
    '<title>Eschau<',
    'Compiled by A. Lindauer',
    'target="_top"',
    '"noindex"',
    '>Draft<',
  ]) {
    expect(files.get('start.htm')).toContain(part);
  }
});

test('the indexes can be rebuilt alone, and still lead to the entries', async () => {
  const whole = await rendered('book', village, { entriesPerPage: 1 });
  const again = await rendered('book', village, {
    entriesPerPage: 1,
    onlyIndexes: true,
    indexes: { include: ['births'] },
  });
  expect([...again.files.keys()].filter((path) => path.endsWith('.html'))).toEqual([
    'index.html',
    'index-births-1.html',
  ]);
  expect(brokenLinks(again.files, [...whole.files.keys()])).toEqual([]);
});

describe('a large tree', () => {
  const people = Array.from({ length: 9000 }, (_, n) => [
    `P${n}`,
    `M|1 NAME P${n} /Name${n % 1200}/`,
  ]);
  const genealogy = sketched({
    ...Object.fromEntries(people),
    X: 'F|1 NAME /Private/|1 RESN privacy',
  });

  test('is spread over few pages, which the start page leads to', async () => {
    const book = await rendered('book', genealogy);
    expect(book.files.size).toBeLessThan(100);

    const wording = new Wording({ language: 'en' });
    const made = { ...book, files: ['index.html'] };
    const setting = {
      report: 'index',
      wording,
      pages: RenderOptions.parse({}).pages,
      isPrivate: false,
    };
    const files = new Map();
    await writeSite(startPage(book.roster(), wording, [made], undefined), setting, (file) =>
      Promise.resolve(void files.set(file.path, Buffer.from(file.content).toString())),
    );
    expect([...files.keys()]).toEqual([
      'index.html',
      'people-1.html',
      'people-2.html',
      'people-3.html',
    ]);
    expect(pageText(files.get('index.html'))).toMatch(
      /Family book.*details of 1 person.*commonest surnames/s,
    );
    expect([...files.values()].join().match(/href="book\/entries-\d+\.html#e\d+"/g)).toHaveLength(
      9000,
    );

    for (const [path, content] of book.files) files.set(`book/${path}`, content);
    expect(brokenLinks(files, ['tree.ged'])).toEqual([]);
  });
});
