import { readGedcom } from '../../../shared/gedcom/read.ts';
import { contentOf, gedcom, textOf, treeOf } from '../../support/trees.ts';

const named = (name, charset) => gedcom(`0 @I1@ INDI\n1 NAME ${name}`).replace('UTF-8', charset);
const noteOf = (tree) => tree.value(tree.record('N1'));

test.each([
  ['UTF-8', Buffer.from(`\ufeff${named('Rene\u0301e', 'UTF-8')}`)],
  ['UTF-16LE', Buffer.from(named('Renée', 'UNICODE'), 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${named('Renée', 'UNICODE')}`, 'utf16le').swap16()],
  ['ANSEL', Buffer.from(named('Ren\xe2ee', 'ANSEL'), 'latin1')],
  ['Windows-1252', Buffer.from(named('Renée', 'ANSI'), 'latin1')],
])('%s is read into NFC', (encoding, bytes) => {
  const tree = readGedcom(bytes);
  expect([tree.origin.encoding, tree.childValue(tree.record('I1'), 'NAME')]).toEqual([
    encoding,
    'Renée',
  ]);
});

test('continuation lines are joined, also after another substructure', () => {
  const tree = treeOf('0 @N1@ NOTE Kept go\n1 CONC ats\n1 RIN 7\n1 CONT and bees');
  expect(noteOf(tree)).toBe('Kept goats\nand bees');
  expect(tree.childValue(tree.record('N1'), 'RIN')).toBe('7');
});

test.each([
  ['5.5.1', '@a@b'],
  ['7.0', '@a@@b'],
])('GEDCOM %s has its own escaping of @', (version, text) => {
  const tree = treeOf('0 @N1@ NOTE @@a@@b', version);
  expect(noteOf(tree)).toBe(text);
  expect(textOf(tree)).toContain('NOTE @@a@@b\n');
});

test('a long text is split inside words and reads back the same', () => {
  const tree = treeOf(`0 @N1@ NOTE ${'word 😀 '.repeat(200)}end`);
  const written = textOf(tree);
  expect(written).toContain('1 CONC');
  expect(written).not.toMatch(/ \n|CONC {2}/);
  expect(contentOf(readGedcom(Buffer.from(written)))).toEqual(contentOf(tree));
});

test.each([
  [' \n', 'empty'],
  ['<!DOCTYPE html><p>Sign in', 'HTML page'],
  ['name,born\nOrla,1820', 'not GEDCOM'],
])('%j is refused by cause', (text, cause) => {
  expect(() => readGedcom(Buffer.from(text))).toThrow(cause);
});
