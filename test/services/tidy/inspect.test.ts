import { STRUCTURE_FORMATS } from '../../../services/tidy/inspect/formats.ts';
import { inspectFile } from '../../../services/tidy/inspect/inspect.ts';
import { TidyOptions } from '../../../services/tidy/options.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { gedcom } from '../../support/trees.ts';
import { lines } from './support.ts';

function inspect(records, settings = {}, { version = '5.5.1', mapping = {} } = {}) {
  const bytes = Buffer.from(gedcom(lines(records), version));
  const options = TidyOptions.parse({
    tidy: { inspect: { skip: ['HEAD', 'TRLR'], ...settings } },
    interpret: { mapping },
  });
  const report = inspectFile(
    { name: 'Wren.ged', tree: readGedcom(bytes), bytes },
    options,
    '2026-06-15',
  );
  return { ...report, as: (format) => STRUCTURE_FORMATS[format](report, options.tidy.inspect) };
}

const counts = (tallies) =>
  Object.fromEntries(tallies.map(({ name, kind, count }) => [name ?? kind, count]));

test('paths are counted, by value and with empty lines apart on request', () => {
  const file =
    '0 @I1@ INDI|1 RELI rk|1 RELI ev|1 RELI rk|1 OCCU|1 OCCU Smith|1 CHAN|2 DATE 1 MAY 2000';
  const settings = {
    byValue: ['RELI'],
    splitEmpty: true,
    order: 'count',
    skip: ['HEAD', 'TRLR', 'CHAN'],
    listIds: ['INDI'],
  };
  const { paths, records } = inspect(file, settings);
  expect(paths.map(({ path, value, count }) => [path, value, count])).toEqual([
    ['INDI.RELI', 'rk', 2],
    ['INDI', '', 1],
    ['INDI.OCCU', '', 1],
    ['INDI.OCCU', undefined, 1],
    ['INDI.RELI', 'ev', 1],
  ]);
  expect(records).toContainEqual({ name: 'INDI', count: 1, ids: ['I1'] });
});

test.each([
  ['1 HEAL poor', '?', {}],
  ['1 MARR', 'X', {}],
  ['1 BIRT|3 DATE 1900', 'F', {}],
  ['1 NAME', 'T', {}],
  ['1 FAMC F1', '@', {}],
  ['1 DEAT at home', 'Y', {}],
  ['1 CHAN today', 'N', {}],
  ['1 OBJE|2 FILE ~/a.jpg', '#', {}],
  ['1 _MINE', '-', {}],
  ['1 SEX W', 'U', {}],
  ['1 DEAT|2 AGE old', 'U', {}],
  ['1 DEAT|2 AGE old', '', { uncheckedCodes: ['AGE'] }],
  ['1 RESN LOCKED', '', {}],
  ['1 RESN LOCKED', 'U', { codeCase: 'standard' }],
  ['1 NAME A|2 _RUFNAME A', 'L', {}],
  ['1 NAME A|2 _RUFNAME A', '-', { gedcomL: false }],
  ['1 OBJE|2 FORM gif', '', {}],
  ['1 OBJE|2 FORM gif', 'X', { tolerate55: false }],
])('%s is marked "%s" with %j', (line, mark, settings) => {
  const { paths, legend } = inspect(`0 @I1@ INDI|${line}`, settings);
  expect(paths.flatMap(({ marks }) => marks).join('')).toBe(mark);
  expect(legend.map((entry) => entry.mark).join('')).toBe(mark);
});

test('dates are counted by form, and leniency widens what is valid', () => {
  const file = ['1900', 'ABT 1900', 'abt 1901', '24.7.1850', '31 FEB 1900', '(soon)']
    .map((date) => `|1 RESI|2 DATE ${date}`)
    .join('');
  const { dates, listings } = inspect(`0 @I1@ INDI${file}`);
  expect(dates).toMatchObject({ valid: 3, invalid: 2, freeText: 1 });
  expect(counts(dates.forms)).toEqual({ ABT: 2, plain: 1 });
  expect(listings[0].lines[1]).toEqual({
    line: 16,
    record: 'I1',
    path: 'INDI.RESI.DATE',
    text: '31 FEB 1900',
  });
  expect(inspect(`0 @I1@ INDI${file}`, { acceptDates: ['numeric'] }).dates.valid).toBe(4);
});

test('file paths, shapes and tags are counted', () => {
  const files = ['C:\\a', '//host/a', '/a', './a', '../a', 'https://example.org/a', 'a', 'a/b'];
  const report = inspect(
    `0 @M1@ OBJE|${files.map((path) => `1 FILE ${path}`).join('|')}|0 @F1@ FAM|1 MARR|2 SOUR x|3 _A|2 ODD`,
    { shapes: true },
  );
  expect(report.filePaths.map(({ count }) => count)).toEqual(files.map(() => 1));
  expect(counts(report.shapes)).toEqual({ 'FAM.MARR.2SOUR.3_A.2ODD': 1, 'OBJE.FILE': 8 });
  expect(report.tagsByLevel).toEqual([['FAM', 'OBJE'], ['FILE', 'MARR'], ['ODD?', 'SOUR'], ['_A']]);
  expect(report.tagTotals).toEqual({ standard: 5, custom: 1, unknown: 1 });
});

const ODD_FILE = `0 @I1@ INDI|1 FAMC @VOID@|1 NOTE <b|2 CONC >Wren &amp; http://example.org/Wren §
  1 NOTE said ${'Wren'.repeat(70)} and more|Wren was here|1 BIRT|2 DATE with Wren`;

test('oddities are found across continuations, and errors quote their line', () => {
  const { listings, errors } = inspect(ODD_FILE, { suspectCharacters: '§' });
  expect(
    Object.fromEntries(listings.map(({ kind, lines: [first] }) => [kind, first.line])),
  ).toEqual({
    'void-pointers': 7,
    markup: 8,
    entities: 8,
    addresses: 8,
    'suspect-characters': 8,
    'long-words': 10,
    'long-lines': 10,
    'invalid-dates': 13,
  });
  expect(errors).toMatchObject([{ line: 11, text: 'Wren was here' }]);
  expect(Object.keys(counts(inspect(ODD_FILE, { find: [], listDates: false }).listings))).toEqual(
    [],
  );
});

test.each(['txt', 'json', 'html'])('a shareable report in %s quotes no name', (format) => {
  expect(inspect(ODD_FILE).as(format)).toContain('Wren');
  expect(
    inspect(ODD_FILE, { shareable: true, quoteLines: true, suspectCharacters: '§' }).as(format),
  ).not.toContain('Wren');
});

test('text from the file stays text in the page', () => {
  expect(inspect('0 @I1@ INDI|1 NOTE <script>').as('html')).not.toContain('<script');
});

test('tags that reach no report are listed, unless mapped or muted', () => {
  const file = '0 @I1@ INDI|1 _HOFNAME Oak|1 _SNR 7|1 _TODO|1 _LIST2|1 CAST x|1 OCCU y|0 @X@ _PLAN';
  const mapping = {
    extraFacts: [{ select: '_SNR' }],
    mute: ['1 _LIST*', '0 _PLAN'],
    facts: ['events'],
  };
  const { unreported, paths } = inspect(file, {}, { mapping });
  expect(counts(unreported)).toEqual({ '1 CAST': 1, '1 _TODO': 1 });
  expect(Object.fromEntries(paths.map(({ path, hint }) => [path, hint]))).toMatchObject({
    'INDI._HOFNAME': 'accepted',
    'INDI._TODO': 'mapping',
    _PLAN: 'unsupported',
  });
});
