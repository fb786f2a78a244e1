import { readUpload } from '../../../shared/archive/upload.ts';
import { dateOn } from '../../../shared/dates/calendars.ts';
import { parseDate } from '../../../shared/dates/parse.ts';
import { readGedcom } from '../../../shared/gedcom/read.ts';
import { writeGedcom } from '../../../shared/gedcom/write.ts';
import { describeWithReference, readReference } from '../../support/reference.ts';
import { contentOf } from '../../support/trees.ts';

/** The writer declares its own encoding, so the CHAR line is the one that may differ. */
const withoutCharset = (tree) =>
  JSON.stringify(contentOf(tree).filter(([level, , tag]) => level !== 1 || tag !== 'CHAR'));

describeWithReference('the corpus', () => {
  test('every file gives its counts, and the same tree after writing and reading again', async () => {
    const rows = String(readReference('corpus/MANIFEST.tsv'))
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split('\t'));
    const files = rows.filter(
      ([path]) => /\.(ged|gdz)$/i.test(path) && !path.includes('not-gedcom'),
    );
    expect(files.length).toBeGreaterThan(150);

    for (const [path, ...columns] of files) {
      const { tree } = await readUpload(readReference(`corpus/${path}`));
      const counts = ['INDI', 'FAM'].map((tag) => String(tree.records(tag).length));
      const isSame = withoutCharset(readGedcom(writeGedcom(tree))) === withoutCharset(tree);
      expect({ path, counts, isSame }).toEqual({
        path,
        counts: columns.slice(9, 11),
        isSame: true,
      });
    }
  });

  test('the HTML page is refused as such', () => {
    expect(() => readGedcom(readReference('corpus/torture/html-page-not-gedcom.ged'))).toThrow(
      'HTML page',
    );
  });

  test.each([
    ['bom', 'NAME', 'Orla /Fenwick/', []],
    ['cr-line-ends', 'NAME', 'Orla /Fenwick/', []],
    ['utf16-no-bom', 'NAME', 'Zoë /Fenwick/', []],
    ['ansel', 'NAME', 'Renée /Dvořák/', []],
    ['empty-values', 'NAME', '', []],
    ['conc-splits-utf8', 'NOTE', 'Kept a café in town', ['split-character']],
    ['control-character', 'NOTE', 'Weaver\x01 by trade', ['control-character']],
    [
      'raw-newline',
      'NOTE',
      'Died at home.\nShe was a daughter of Tobias Fenwick.',
      ['line-without-level'],
    ],
    ['conc-spaces', 'NOTE', 'Kept bees and goats\n\n  indented', []],
  ])('the case %s', (name, tag, value, notices) => {
    const tree = readGedcom(readReference(`cases/${name}.ged`));
    expect(tree.childValue(tree.record('I1'), tag)).toBe(value);
    expect(tree.origin.notices.map(({ code }) => code)).toEqual(notices);
  });

  test('the case calendars', () => {
    const tree = readGedcom(readReference('cases/calendars.ged'));
    const days = tree
      .nodesTagged('DATE')
      .map((node) => dateOn('gregorian', parseDate(tree.value(node)).at.earliest));
    expect(days.map(({ year, month, day }) => `${year}-${month}-${day}`)).toEqual([
      '1750-4-21',
      '1799-11-9',
      '1839-9-9',
    ]);
  });
});
