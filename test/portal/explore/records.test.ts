import { extractGedcom } from '../../../portal/explore/extract.ts';
import { recordLines, referenceRows, references } from '../../../portal/explore/records/lines.ts';
import {
  locateRecord,
  recordList,
  recordRows,
  recordTypes,
} from '../../../portal/explore/records/lists.ts';
import { card } from '../../../portal/explore/selection/calls.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { idsOf, nodesOf, workspaceOf } from '../../support/explorer.ts';
import { danglingPointers } from '../../support/trees.ts';

const penhales = workspaceOf();

test('lists the types in a fixed order, with their records and lines', () => {
  const types = recordTypes(penhales);
  expect(types.map(({ tag, records }) => `${tag} ${records}`).join()).toBe(
    'INDI 12,FAM 6,SOUR 1,OBJE 3,REPO 1,HEAD 1',
  );
  expect(types.find(({ tag }) => tag === 'SOUR').lines).toBe(4);
});

test.each([
  ['INDI', 'file', { surname: 'carne' }, 'I7 I8'],
  ['INDI', 'file', { surname: 'pen', given: 'y' }, 'I4 I2 I5'],
  ['INDI', 'file', { given: 'ad*' }, 'I1'],
  ['INDI', 'file', { given: '*am' }, 'I10'],
  ['INDI', 'file', { given: 'alert(#)' }, 'I12'],
  ['INDI', 'file', { given: 'K?t' }, 'I8'],
  ['REPO', 'file', { text: 'z' }, 'R1'],
  ['REPO', 'file', { text: 'zz' }, ''],
  ['FAM', 'file', { surname: 'pen', wifeGiven: 'mary' }, 'F6'],
  ['FAM', 'name', {}, 'F5 F3 F2 F6 F4 F1'],
  ['FAM', 'wife', {}, 'F6 F2 F5 F3 F4 F1'],
])('lists %s by %s with %j', (tag, order, filter, ids) => {
  expect(idsOf(penhales, recordList(penhales, { tag, order, filter }))).toBe(ids);
});

test('sums records up', () => {
  const rows = (ids, lifeSpan) =>
    recordRows(penhales, { nodes: nodesOf(penhales, ids), lifeSpan, shorten: true }).map(
      ({ name, years }) => `${name} ${years}`.trim(),
    );
  expect(rows('I3 F6 S1', 'years')).toEqual([
    'Le Fèvre, Élise ~1845–1880',
    'Penhale, Jory (I2, 1840–1901) & Adams, Mary (I9)',
    'The vicar · Parish book',
  ]);
  expect(rows('I1', 'asWritten')).toEqual(['Penhale, Ada 9 FEB 1871 – 1940']);

  const long = workspaceOf(`0 @N1@ NOTE ${'x'.repeat(150)}`);
  expect(recordRows(long, { nodes: nodesOf(long, 'N1'), shorten: true })[0].name).toBe(
    `${'x'.repeat(100)}...`,
  );
});

test('reaches a record by its id as typed, and one whose id is taken by its key', () => {
  expect(
    ['@F2@', 'f2', 'constructor', '@99999'].map((id) => locateRecord(penhales, { id })?.key),
  ).toEqual(['F2', 'F2', undefined, undefined]);

  const twice = workspaceOf('0 @I1@ INDI|1 NAME A|0 @I1@ INDI|1 NAME B');
  const rows = recordRows(twice, { nodes: Uint32Array.from(twice.tree.records('INDI')) });
  expect(rows.map(({ key }) => card(twice, { key }).link.name)).toEqual(['A', 'B']);
});

test('remarks on faulty lines, and links only pointers that lead somewhere', () => {
  const faulty = workspaceOf(
    '0 @I1@ INDI|1 _X 1|1 ZZZ 1|1 MARR Y|1 SEX Q|1 OCCU|1 BIRT|2 DATE 31 FEB 1900|1 FAMC @F9@',
  );
  const { lines } = recordLines(faulty, { key: 'I1' });
  expect(lines.map(({ remark }) => remark ?? '-').join(' ')).toBe(
    '- custom unknown misplaced invalid empty - invalid dangling',
  );
  expect(lines.at(-1).target).toBeUndefined();
});

test('names the parents behind FAMC and the partner behind FAMS', () => {
  const { lines } = recordLines(penhales, { key: 'I1' });
  expect(
    lines.filter(({ tag }) => tag.startsWith('FAM')).map(({ targetName }) => targetName),
  ).toEqual(['Penhale, Jory (1840–1901) & Le Fèvre, Élise (~1845–1880)', 'Carne, Hugh (1868–)']);
});

test('lists what refers to a record, and where', () => {
  expect(referenceRows(penhales, { nodes: references(penhales, { key: 'S1' }) })).toMatchObject([
    { id: 'I1', context: 'Birth › Source' },
  ]);
});

test.each([
  ['sosa', 'I4', '4'],
  ['combined', 'I10', '2-2'],
  ['dAboville', 'I8', '1.1'],
  ['unnumbered', 'I4', undefined],
])('numbers by %s', (numbering, key, number) => {
  expect(card(workspaceOf(undefined, { numbering }), { key }).number).toBe(number);
});

test('extracts records with what they cite, and no link to anyone else', () => {
  const tree = readGedcom(
    extractGedcom(penhales, { nodes: nodesOf(penhales, 'I1 I7'), joinFamilies: true }),
  );
  expect(idsOf({ tree }, tree.records()).trim()).toBe('I1 I7 F5 S1 R1 M1');
  expect(danglingPointers(tree)).toEqual([]);
});
