import { strFromU8, unzipSync } from 'fflate';
import { tablesToXlsx } from '../../../shared/tables/xlsx.ts';

const table = (title, ...cells) => ({
  title,
  columns: cells.map((_, at) => `C${at}`),
  rows: [cells],
});
const partOf = (tables, path) => strFromU8(unzipSync(tablesToXlsx(tables))[`xl/${path}.xml`]);
const sheetOf = (...cells) => partOf([table('T', ...cells)], 'worksheets/sheet1');

test('numbers are numbers, and text is text whatever it looks like', () => {
  const sheet = sheetOf(1850, '=SUM(A1)', undefined, '<b>&\u0001', '_x0041_');
  expect(sheet).toContain('<c r="A2"><v>1850</v></c>');
  expect(
    [...sheet.matchAll(/r="(\w2)" s="2" t="inlineStr"><is><t[^>]*>(.*?)<\/t>/g)].map((match) =>
      match.slice(1),
    ),
  ).toEqual([
    ['B2', '=SUM(A1)'],
    ['D2', '&lt;b&gt;&amp;\ufffd'],
    ['E2', '_x005F_x0041_'],
  ]);
});

test('columns go on after Z, and a text is cut to what a cell holds', () => {
  const sheet = sheetOf(...Array(26).fill(1), 'x'.repeat(40_000));
  expect(/r="AA2".*?>(x+…)</.exec(sheet)[1]).toHaveLength(32_767);
});

test('sheet names are made acceptable and distinct', () => {
  const workbook = partOf(
    ['a/b', 'A:B', '', 'x'.repeat(40)].map((title) => table(title, 1)),
    'workbook',
  );
  expect([...workbook.matchAll(/sheet name="(.*?)"/g)].map((match) => match[1])).toEqual([
    'a b',
    'A B 2',
    'Sheet',
    'x'.repeat(31),
  ]);
});
