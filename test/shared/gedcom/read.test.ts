import { readGedcom } from '../../../shared/gedcom/read.ts';
import { InputOptions } from '../../../shared/options/input.ts';
import { contentOf, gedcom, textOf, treeOf } from '../../support/trees.ts';

const read = (text, options = {}) => readGedcom(Buffer.from(text), InputOptions.parse(options));
const noteOf = (tree) => tree.value(tree.nodesTagged('NOTE')[0]);
const noticesOf = (tree) => tree.origin.notices.map(({ code, line }) => `${code} ${line}`);

const CLEAN = gedcom('0 @I1@ INDI\n1 NAME Orla /Fenwick/\n1 BIRT\n2 DATE 1850\n0 @I2@ INDI');

test.each([
  ['CR', CLEAN.replaceAll('\n', '\r'), []],
  ['CR LF', CLEAN.replaceAll('\n', '\r\n'), []],
  ['LF CR', CLEAN.replaceAll('\n', '\n\r'), []],
  ['no last line end', CLEAN.trimEnd(), []],
  ['the end mark of DOS', `${CLEAN}\n\x1a\0\0`, []],
  ['indentation', CLEAN.replace('2 DATE', '\t 2 DATE'), ['irregular-spacing 9']],
  ['missing spaces', CLEAN.replace('0 @I2@ ', '0@I2@'), ['irregular-spacing 10']],
  ['no-break spaces', CLEAN.replace('2 DATE ', '2\u00a0DATE\u00a0'), ['irregular-spacing 9']],
  ['a blank line', CLEAN.replace('1 BIRT', ' \n1 BIRT'), ['blank-line 8']],
  ['a comment', CLEAN.replace('1 BIRT', '/* checked */\n1 BIRT'), ['blank-line 8']],
  ['lower-case tags', CLEAN.replace('BIRT', 'birt'), ['lower-case-tag 8']],
  ['a level jump', CLEAN.replace('2 DATE', '4 DATE'), ['level-jump 9']],
  ['text above the header', `Subject: tree\n1 attachment\n\n${CLEAN}`, ['text-before-header 1']],
  ['a mangled byte-order mark', `ï»¿${CLEAN}`, ['text-before-header 1']],
  ['text after the trailer', `${CLEAN}Sent from my phone`, ['text-after-trailer 12']],
  ['no trailer', CLEAN.replace('0 TRLR\n', ''), ['missing-trailer 10']],
  ['an early trailer', CLEAN.replace('0 @I2@', '0 TRLR\n0 @I2@'), ['misplaced-trailer 10']],
])('a file with %s gives the same tree', (_fault, text, notices) => {
  expect(contentOf(read(text))).toEqual(contentOf(read(CLEAN)));
  expect(noticesOf(read(text))).toEqual(notices);
});

test.each([
  [
    '1 NOTE Kept go\n2 CONC ats \n2 CONC too\n2 CONT\n2 CONT   and bees',
    'Kept goats too\n\n  and bees',
    [],
  ],
  ['1 NOTE Kept go\n2 SOUR Diary\n2 CONC ats', 'Kept goats', []],
  ['1 NOTE Rene\n2 CONC \u0301e', 'Renée', []],
  ['1 NOTE Kept go\n1 CONC ats', 'Kept goats', ['misplaced-continuation 8']],
  [
    '1 NOTE Kept\ngoats\n\nand b\n2 CONC ees',
    'Kept\ngoats\n\nand bees',
    ['line-without-level 8', 'line-without-level 10'],
  ],
  ['1 NOTE Had\n0 children', 'Had\n0 children', ['line-without-level 8']],
  ['1 NOTE See\n1881 CENSUS of Leeds', 'See\n1881 CENSUS of Leeds', ['line-without-level 8']],
  ['1 NOTE Born\n12.3.1850', 'Born\n12.3.1850', ['line-without-level 8']],
  ['1 NOTE Wea\x01ver', 'Wea\x01ver', ['control-character 7']],
])('%j is one text', (lines, text, notices) => {
  const tree = treeOf(`0 @I1@ INDI\n${lines}`);
  expect([noteOf(tree), noticesOf(tree)]).toEqual([text, notices]);
});

test.each([
  [{ spaceAtConc: true }, 'kept goats and bees\n\ntoo'],
  [{ dropBlankCont: true }, 'keptgoats and bees\ntoo'],
])('%j changes how lines are joined', (options, text) => {
  const lines = '0 @N1@ NOTE kept\n1 CONC goats \n1 CONC and bees\n1 CONT\n1 CONT too';
  expect(noteOf(read(gedcom(lines), options))).toBe(text);
});

test('the lines of an unreadable record do not fall to the person above', () => {
  const tree = treeOf('0 @I1@ INDI\n0 @I2 INDI\n1 NAME Wren');
  expect(tree.children(tree.record('I1'))).toEqual([]);
  expect(textOf(tree)).toContain('0 _UNREADABLE 0 @@I2 INDI\n1 NAME Wren');
  expect(noticesOf(tree)).toEqual(['unreadable-record 7']);
});

test.each([
  ['1 @I2@ INDI\n1 NAME Wren', 'INDI', ['level-jump 7']],
  ['1 @I2@ INDI\n2 NAME Wren', 'INDI', ['level-jump 7', 'level-jump 8']],
  ['O @I2@ INDI\n1 NAME Wren', '_UNREADABLE', ['unreadable-record 7']],
])('the lines of %j do not fall to the person above', (lines, tag, notices) => {
  const tree = treeOf(`0 @I1@ INDI\n${lines}`);
  expect(tree.children(tree.record('I1'))).toEqual([]);
  expect(tree.tag(tree.recordOf(tree.nodesTagged('NAME')[0]))).toBe(tag);
  expect(noticesOf(tree)).toEqual(notices);
});

test('a missing header is added, and ids may be in any script', () => {
  const tree = read('0 @Иван@ INDI\n1 ALIA @Иван@\n0 TRLR');
  expect(tree.records().map((record) => tree.tag(record))).toEqual(['HEAD', 'INDI', 'TRLR']);
  expect(tree.target(tree.nodesTagged('ALIA')[0])).toBe(tree.record('Иван'));
  expect(noticesOf(tree)).toEqual(['missing-header 1']);
});

test('two files joined together keep all their records', () => {
  const tree = read(`${CLEAN}\ufeff${CLEAN}`);
  expect(tree.records('INDI')).toHaveLength(4);
  expect(noticesOf(tree)).toContain('repeated-header 12');
});

test('a repair on every line is listed a thousand times and then counted', () => {
  const { notices } = treeOf('0 @I1@ indi\n'.repeat(1500)).origin;
  expect(notices).toHaveLength(1001);
  expect(notices.at(-1).message).toContain('500 more lines');
});

test.each([
  ['5.5.1', '@a@b'],
  ['7.0', '@a@@b'],
])('GEDCOM %s has its own escaping of @', (version, text) => {
  const tree = treeOf('0 @N1@ NOTE @@a@@b', version);
  expect(noteOf(tree)).toBe(text);
  expect(textOf(tree)).toContain('NOTE @@a@@b\n');
});

test.each([
  [' \n', 'empty'],
  ['<!DOCTYPE html><pre>\n0 HEAD', 'HTML page'],
  ['%PDF-1.7', 'PDF'],
  ['name,born\nOrla,1820', 'not GEDCOM'],
])('%j is refused by cause', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

describe('limits', () => {
  const nested = (depth) =>
    gedcom(Array.from({ length: depth + 1 }, (_, level) => `${level} _X`).join('\n'));

  test('allow 250 levels', () => {
    const tree = read(nested(250));
    expect(tree.level(tree.nodesTagged('_X').at(-1))).toBe(250);
  });

  test.each([{ levels: 5 }, { lines: 10 }, { megabytes: 0.0001 }])(
    '%j is refused by name',
    (limits) => {
      expect(() => read(nested(20), { limits })).toThrow(`input.limits.${Object.keys(limits)[0]}`);
    },
  );
});
