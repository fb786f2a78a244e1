import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { readPdfText } from '../../services/reduce/audit/pdf-text.ts';
import { VILLAGE } from '../services/render/village.ts';
import { gedflow, scratch } from '../support/command.ts';
import { brokenLinks } from '../support/links.ts';
import { pageText } from '../support/reports.ts';
import { gedcom } from '../support/trees.ts';

const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);

const TREE = gedcom(`${VILLAGE}
  0 @WRENLOW@ INDI
  1 NAME Wrenna /Quillfeather/
  1 BIRT
  2 DATE 1990
  1 FAMC @F9@
  0 @I20@ INDI
  1 NAME Osric /Ярмола/
  1 NOTE 家系
  1 BIRT
  2 DATE 1900
  1 DEAT
  2 DATE 1990
  1 OBJE
  2 FILE osric.png
  0 @F9@ FAM
  1 HUSB @I20@`);

const upload = zipSync({ 'gedcom.ged': Buffer.from(TREE), 'osric.png': PIXEL });

function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return new Map(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path, readFileSync(join(folder, path))]),
  );
}

describe('a job with several reports', () => {
  const options = {
    reports: ['book', 'ancestors', 'lineage'],
    privateReports: ['book'],
    pages: { privacyRules: true },
    render: { ancestors: { root: 'Wrenna Quillfeather' }, lineage: { root: 'Wrenna Quilfeather' } },
  };
  const at = scratch({ 'tree.gdz': upload, 'options.json': JSON.stringify(options) });
  let run;
  let files;
  const text = (path) => pageText(String(files.get(path)));

  beforeAll(() => {
    run = gedflow('run', at('tree.gdz'), '--options', at('options.json'), '--out', at('out'));
    files = filesIn(at('out'));
  });

  test('a report that cannot be made says why in three places, and costs no other', () => {
    const reason = 'Nobody in the tree has the id or name "Wrenna Quilfeather".';
    expect(run.status).toBe(0);
    expect(run.stderr).toContain(reason);
    expect(text('private/report.html')).toContain(reason);
    expect(JSON.parse(files.get('summary.json')).reports).toMatchObject([
      { name: 'book', audience: 'public', status: 'made' },
      { name: 'ancestors', status: 'made' },
      { name: 'lineage', status: 'failed', reason },
      { name: 'book', audience: 'private', status: 'made' },
    ]);
    expect(text('public/index.html')).toContain('Family book\nAncestors\nGEDCOM file');
  });

  test('a living root is found although her id changes, and is named only in private', () => {
    expect(text('public/ancestors/index.html')).toContain('2 Ярмола, Osric');
    expect(text('private/book/index.html')).toContain('Quillfeather, Wrenna');
    const leaks = [...files].filter(
      ([path, bytes]) => path.startsWith('public/') && /wren|quil/i.test(String(bytes)),
    );
    expect(leaks.map(([path]) => path)).toEqual([]);
  });

  test('every link resolves, to pictures and the privacy rules too', () => {
    expect(brokenLinks(files)).toEqual([]);
    expect(files.has('public/book/media/osric.png')).toBe(true);
    expect(text('public/book/privacy.html')).toContain('Treatment');
  });
});

describe('gedflow render', () => {
  const at = scratch({
    'tree.gdz': upload,
    'volumes.json': JSON.stringify({ render: { book: { volumes: ['M'] } } }),
    'statistics.json': JSON.stringify({ render: { book: { statistics: { tables: ['events'] } } } }),
    'leak.json': JSON.stringify({ pages: { footer: 'For Wrenna Quillfeather' } }),
    'foreword.txt': 'For our cousins.\r\n\r\nIn <i>Eschau</i>.',
    'logo.png': PIXEL,
    'taken/index.html': 'mine',
  });
  const render = (out, ...flags) =>
    gedflow('render', 'book', at('tree.gdz'), '--out', at(out), ...flags);

  test('--list names the reports', () => {
    expect(gedflow('render', '--list').stdout).toMatch(/^book +public .*\(html, pdf, docx\)$/m);
  });

  test('prints volumes as PDF and DOCX, and says what the fonts lack', () => {
    const flags = ['--format', 'html,pdf,docx', '--options', at('volumes.json')];
    const { stdout, stderr } = render('print', ...flags);
    expect(stdout).toMatch(/index\.html.*volume-1\.pdf.*volume-2\.docx/s);
    const files = filesIn(at('print'));
    const pdf = (name) => readPdfText(files.get(name)).texts.join('\n');

    expect(pdf('volume-1.pdf')).toContain('Veit');
    expect(pdf('volume-1.pdf')).not.toContain('Ярмола');
    expect(pdf('volume-2.pdf')).toMatch(/Contents.*Ярмола.*Parish register.*lack some characters/s);
    expect(stderr).toContain('lack some characters');
    expect(String(files.get('volume-2.pdf'))).toContain('/Subtype /Image');

    const word = unzipSync(files.get('volume-2.docx')!);
    const xml = strFromU8(word['word/document.xml']);
    expect(xml).toContain('家系');
    expect(xml).toMatch(/PAGEREF at_chapter_index_people_1.*<w:cols [^>]*w:num="2"/);
    expect(Object.keys(word).filter((path) => path.endsWith('.png'))).toHaveLength(1);
    const anchors = [...xml.matchAll(/w:anchor="(\w+)"/g)].map(([, name]) => name);
    expect(anchors.length).toBeGreaterThan(5);
    expect(anchors.filter((name) => !xml.includes(`w:name="${name}"`))).toEqual([]);
  });

  test('a chart in a DOCX file is there as SVG and as PNG of the same shape', () => {
    render('charts', '--format', 'docx', '--options', at('statistics.json'));
    const word = unzipSync(readFileSync(at('charts/book.docx')));
    const filesOf = (ending) => Object.keys(word).filter((path) => path.endsWith(ending));
    expect(filesOf('.svg')).toHaveLength(1);
    const [, width, height] = /viewBox="0 0 (\S+) (\S+)"/.exec(
      strFromU8(word[filesOf('.svg')[0]]),
    )!;
    const charts = filesOf('.png')
      .map((path) => Buffer.from(word[path]))
      .filter((png) => !png.equals(PIXEL));
    expect(charts.map((png) => png.readUInt32BE(16) / png.readUInt32BE(20))).toEqual([
      expect.closeTo(Number(width) / Number(height), 1),
    ]);
  });

  test('a public report takes the place of a private one, whole', () => {
    const frontMatter = ['--foreword', at('foreword.txt'), '--logo', at('logo.png')];
    render('both', '--private', '--format', 'html,docx', ...frontMatter);
    expect(readFileSync(at('both/index.html'), 'utf8')).toMatch(
      /<img src="logo.png".*<p>For our cousins.<\/p><p>In <i>Eschau/s,
    );
    expect(readFileSync(at('both/index.html'), 'utf8')).toContain('Wrenna');
    render('both');
    const files = filesIn(at('both'));
    expect(files.has('book.docx')).toBe(false);
    expect([...files.values()].join()).not.toContain('Wrenna');
  });

  test('the audit stops a page that names a living person', () => {
    expect(render('leak', '--options', at('leak.json'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('privacy audit'),
    });
    expect(readdirSync(at('leak'))).toEqual([]);
  });

  test('a file of the user’s is never replaced', () => {
    expect(render('taken').status).toBe(2);
    expect(readFileSync(at('taken/index.html'), 'utf8')).toBe('mine');
    expect(existsSync(at('taken/search.js'))).toBe(false);
  });
});
