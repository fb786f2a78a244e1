import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { auditError } from '../../../services/reduce/audit/audit.ts';
import { writeZip } from '../../../shared/archive/zip-writer.ts';
import { encodePublishedTree, PUBLISHED_GLOBAL } from '../../../shared/explorer/published-tree.ts';
import { encodeGedcom } from '../../../shared/gedcom/encode.ts';
import { GAZETTEER_CREDIT } from '../../../shared/maps/gazetteer/entries.ts';
import { tableToCsv } from '../../../shared/tables/csv.ts';
import { encodeTree } from '../../../shared/tree/artifact.ts';
import { born, reduced } from '../../support/reduction.ts';
import { gedcom, treeOf } from '../../support/trees.ts';

const { audit, options } = reduced(`
  0 @I1@ INDI|1 NAME Renée /Dvořák/${born('3 MAR 2001')}|1 EMAIL rd@@example.org|1 NOTE Takes insulin every morning
  0 @I2@ INDI|1 NAME John Adam /Miller/
  0 @I3@ INDI|1 NAME Anna /Smith/${born('4 MAY 1999')}
  0 @I8@ INDI|1 NAME Ben /King/|1 NAME Alice /Springs/|1 NAME Jan /Abt/
  0 @I4@ INDI|1 NAME Max /Width/|1 NAME Family /Book/|1 NAME Birth /Place/|1 NAME Roman /New/
  0 @I5@ INDI|1 NAME John Adam /Smith/|1 DEAT Y
  0 @I6@ INDI|1 NAME Anna /Miller/|1 DEAT Y
  0 @I7@ INDI|1 NAME Anna /Smith/|1 DEAT|2 DATE ABT JAN 1900`);

const leakyTree = (note) => treeOf(`0 @I5@ INDI\n1 NOTE ${note}`);
const leaky = leakyTree('His niece is called Renée Dvořák');
const encoded = (encoding) => encodeGedcom(leaky, { ...options.output, encoding, lineLength: 23 });
const zip = (path, content) => writeZip([{ path, content: Buffer.from(content) }]);
const explorerData = (tree) =>
  `var ${PUBLISHED_GLOBAL} = ${JSON.stringify({ title: '', tree: encodePublishedTree(tree, []) })};\n`;

test.each([
  ['a.html', '<p>Ren&eacute;e <b>Dvo&#345;&#xe1;k</b></p>'],
  ['a.html', '<li>DVOŘÁK, Renée</li>'],
  ['a.html', '<a href="/ren%C3%A9e-dvo%C5%99%C3%A1k">x</a>'],
  ['a.html', '<img alt="Renee Dvorak">'],
  ['a.html', '<p>x</p><!-- Renee Dvorak -->'],
  ['a.html', '<script>go(["Ren\\u00e9e Dvo\\u0159\\u00e1k"])</script>'],
  ['a.html', '<td>John Miller (1990)</td>'],
  ['a.html', '<li>Miller, John Adam, a pilot</li>'],
  ['a.html', '<p>Then came John A. Miller of York</p>'],
  ['a.ged', gedcom('0 @I5@ INDI\n1 OCCU Tutor to John Adam Miller')],
  ['a.html', '<p>Write to rd@example.org</p>'],
  ['a.html', '<p>Takes insulin every morning</p>'],
  ['a.html', '<td>Renée (b. 2001)</td>'],
  ['a.html', '<td>Anna, 4 de maio de 1999</td>'],
  ['a.csv', '"Anna, 1999-05-04"'],
  ['a.html', '<a title=Renee_Dvorak>x</a>'],
  ['a.html', '<p>1 < 2, says Ben King</p>'],
  ['a.ged', gedcom('0 @I5@ INDI\n1 BURI\n2 DATE before Renée Dvořák came')],
  ['a.svg', '<svg><text><tspan>Renée</tspan><tspan>Dvořák</tspan></text></svg>'],
  ['a.json', '{"search":["renee dvorak"]}'],
  ['a.csv', tableToCsv({ title: '', columns: ['Name'], rows: [['Dvořák, Renée']] })],
  ['media/renee_dvorak.png', 'x'],
  ['a.jpg', Buffer.from('\xff\xd8\xff\xe1\0\0Photo of Renee Dvorak\0', 'latin1')],
  ['a.tif', Buffer.from('\0Renee Dvorak', 'utf16le')],
  ['a.ged', encoded('UTF-8')],
  ['a.ged', gedcom('0 @I5@ INDI\n1 NOTE Write to rd@@exam\n2 CONC ple.org')],
  ['a.ged', gedcom('0 @I5@ INDI\n1 NOTE Renée Dvořák\n3 _X a level that jumps')],
  ['a.ged', gedcom('0 @I5@ INDI\n1 OCCU Tutor to Anna and John\nMiller')],
  ['a.ged', encoded('ANSEL')],
  ['a.ged', encoded('UTF-16LE')],
  ['a.ged', gedcom('0 @I5@ INDI\n1 NOTE Ren\n2 CONC ée came')],
  ['a.ged', gedcom('0 @I5@ INDI\n1 NOTE A girl, 3 March 2001')],
  ['a.ged', gedcom('0 @I1@ INDI\n1 BIRT\n2 DATE 2001')],
  ['a.ged', gedcom('0 @Renee_Dvorak@ INDI')],
  ['a.gdz', zip('gedcom.ged', encoded('UTF-8'))],
  ['a.zip', zip('Renee Dvorak.txt', 'x')],
  [
    'a.docx',
    zip('word/document.xml', '<w:p><w:r><w:t>Renée Dvo</w:t></w:r><w:r><w:t>řák</w:t></w:r></w:p>'),
  ],
  ['a.xlsx', zip('xl/sharedStrings.xml', '<sst><si><t>Renée Dvořák</t></si></sst>')],
  ['tree.bin', encodeTree(leaky)],
  ['a.js', `load("${gzipSync(encodeTree(leaky)).toString('base64')}")`],
  ['tree.js', explorerData(leakyTree('Seen with John Miller'))],
])('finds a leak in %s (%#)', async (name, content) => {
  expect(await audit({ [name]: content })).toMatchObject({
    passed: false,
    leaks: [{ path: name }],
  });
});

test.each([
  ['a dead namesake', '<td>Anna Smith</td>'],
  ['two dead people side by side', '<p>Smith, John Miller, Anna</p>'],
  ['a list of the dead', '<p>Anna Miller, John Adam Smith</p>'],
  ['a dead child with an occupation that is also a surname', '<li>John Adam, Miller; * 1850</li>'],
  ['a given name that may be a word of the report', '<th>Renée</th>'],
  ['a date by itself', '<p>Made on 4 May 1999</p>'],
  ['labels', '<h1>Family Book</h1><th>Birth Place</th>'],
  ['styles', '<style>p { max-width: 1em; font-family: "Times New Roman" }</style>'],
  ['scripts', '<script>e.max.width = 1; f("max-width")</script>'],
])('raises no alarm over %s', async (_name, page) => {
  expect((await audit({ 'a.html': page })).leaks).toEqual([]);
});

test('a name from the options is found even where its words are all public', async () => {
  const page = { 'a.html': '<h1>A present for John Miller</h1>' };
  expect((await audit(page)).passed).toBe(true);
  expect((await audit(page, '{"title": "A present for John Miller"}')).passed).toBe(false);
});

test('a rare given name from the options is found by itself', async () => {
  const page = { 'a.html': '<h1>For Renée</h1>' };
  expect((await audit(page, '{"title": "For Renée"}')).leaks).toMatchObject([{ person: 'I1' }]);
});

test('a town on a map is nobody, unless the options name it', async () => {
  const map = { 'a.svg': '<svg><text>Alice Springs</text><text>Renée Dvořák</text></svg>' };
  const credited = { ...map, 'a.html': `<p>Towns: ${GAZETTEER_CREDIT}</p>` };
  const found = async (...args) => (await audit(...args)).leaks.map(({ text }) => text);
  expect(await found(credited)).toEqual(['Renée Dvořák']);
  expect(await found(map)).toEqual(['Alice Springs', 'Renée Dvořák']);
  expect(await found(credited, 'For Alice Springs')).toContain('Alice Springs');
});

test('a town on a map is not the person after whom the file is named', async () => {
  const { audit } = reduced('0 @I1@ INDI|1 NAME Florence /Quill/');
  const passes = async (page, request) =>
    (await audit({ 'a.html': `${page}<p>${GAZETTEER_CREDIT}</p>` }, request)).passed;
  expect(await passes('<text>Florence</text>', 'Florence Quill.ged')).toBe(true);
  expect(await passes('<p>Pisa Florence Siena</p>', 'Florence Quill.ged')).toBe(true);
  expect(await passes('<h1>For Florence</h1>', '{"title": "For Florence"}')).toBe(false);
});

test('a text is no secret if it is a part of a published one', async () => {
  const text = 'Taken from the family bible.';
  const living = `0 @I1@ INDI|1 NAME Wren /Quill/|1 NOTE ${text}`;
  const page = { 'a.html': `<p>${text}</p>` };
  const dead = `0 @I2@ INDI|1 DEAT Y|1 NOTE A baker.|2 CONT ${text}`;
  expect((await reduced(`${living}|${dead}`).audit(page)).passed).toBe(true);
  expect((await reduced(living).audit(page)).passed).toBe(false);
});

describe('a PDF', () => {
  const font = `font(require.resolve('dejavu-fonts-ttf/ttf/DejaVuSerif.ttf'))`;
  const leaking = {
    'an embedded font, across a line end': `${font}.text('Office of Renée Dvořák here', { width: 110, align: 'justify' })`,
    'a standard font': `text('To Renee Dvorak')`,
    'a bookmark': `outline.addItem('Renée Dvořák')`,
  };
  const harmless = `${font}.text('John Smith')`;

  // PDFKit loads ES modules, which Jest cannot.
  const all = [...Object.values(leaking), harmless];
  const script = all.map(
    (calls, at) =>
      `{ const pdf = new (require('pdfkit'))(); pdf.${calls}; pdf.end();
      pdf.toArray().then((parts) => console.log('${at}', Buffer.concat(parts).toString('hex'))); }`,
  );
  const printed = execFileSync(process.execPath, ['-e', script.join('\n')], { cwd: __dirname });
  const files = String(printed).trim().split('\n').sort();
  const pdf = (calls) => Buffer.from(files[all.indexOf(calls)].slice(2), 'hex');

  test.each(Object.entries(leaking))('is read in %s', async (_name, calls) => {
    expect(await audit({ 'a.pdf': pdf(calls) })).toMatchObject({
      unread: [],
      leaks: [{ person: 'I1' }],
    });
  });

  test('passes without the name', async () => {
    expect(await audit({ 'a.pdf': pdf(harmless) })).toMatchObject({ passed: true, unread: [] });
  });
});

test('says which files it could not read', async () => {
  const files = { 'a.jpg': Buffer.from([0xff, 0xd8, 0]), 'b.zip': 'PK\x03\x04 cut short' };
  expect(await audit(files)).toMatchObject({ passed: true, files: 3, unread: ['a.jpg', 'b.zip'] });
});

test('tells the owner where, and the logs only how many', async () => {
  const result = await audit({ 'Renee Dvorak.gdz': zip('gedcom.ged', encoded('UTF-8')) });
  expect(result.leaks).toContainEqual({
    path: 'Renee Dvorak.gdz',
    within: 'gedcom.ged, line 7',
    kind: 'name',
    person: 'I1',
    text: 'Renée Dvořák',
  });
  expect(auditError(result, '').message).toMatch(/in 1 public file/);
  expect(auditError(result, '').message).not.toMatch(/Ren|I1/);
});
