import { dayOfIso } from '../../../shared/dates/calendars.ts';
import { intervalOf } from '../../../shared/dates/interval.ts';
import { parseDate } from '../../../shared/dates/parse.ts';

test.each([
  ['4 JUL 1850', '1850-07-04', '1850-07-04'],
  ['FEB 1900', '1900-02-01', '1900-02-28'],
  ['ABT 1850', '1848-01-01', '1852-12-31'],
  ['BET 1850 AND MAR 1852', '1850-01-01', '1852-03-31'],
  ['BEF 1850', undefined, '1850-12-31'],
  ['FROM 2 MAY 1850', '1850-05-02', undefined],
  ['INT 1850 (the year of the flood)', '1850-01-01', '1850-12-31'],
  ['9 FEB 1721/22', '1722-02-09', '1722-02-09'],
  ['@#DJULIAN@ 4 OCT 1582', '1582-10-14', '1582-10-14'],
  ['FRENCH_R 9 THER 2', '1794-07-27', '1794-07-27'],
  ['@#DHEBREW@ 15 NSN 5784', '2024-04-23', '2024-04-23'],
])('%s', (text, earliest, latest) => {
  expect(intervalOf(parseDate(text), 2)).toMatchObject({
    earliest: earliest ? dayOfIso(earliest) : -Infinity,
    latest: latest ? dayOfIso(latest) : Infinity,
  });
});

test.each([
  ['31 APR 1880', 'impossible'],
  ['4 APR', 'no-year'],
  ['in the war', 'unreadable'],
])('%s is invalid and keeps its text', (text, problem) => {
  expect(parseDate(text)).toMatchObject({ kind: 'invalid', problem, text });
});
