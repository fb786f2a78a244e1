import { tableToCsv } from '../../../shared/tables/csv.ts';

test('text is quoted where needed and never starts a formula, while numbers stay numbers', () => {
  const rows = [
    ['=1+1', -3, undefined],
    ['Thorne, "Ada"', ' @x', 'a\nb'],
  ];
  expect(tableToCsv({ title: '', columns: ['a', 'b', 'c'], rows })).toBe(
    `\ufeffa,b,c\r\n'=1+1,-3,\r\n"Thorne, ""Ada""",' @x,"a\nb"\r\n`,
  );
});
