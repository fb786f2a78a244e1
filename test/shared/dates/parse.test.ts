import { dayOfIso } from '../../../shared/dates/calendars.ts';
import { FileDates } from '../../../shared/dates/file-dates.ts';
import { intervalOf } from '../../../shared/dates/interval.ts';
import { parseDate } from '../../../shared/dates/parse.ts';
import { isStandardDate, standardDateText } from '../../../shared/dates/standard-text.ts';
import { treeOf } from '../../support/trees.ts';

test.each([
  ['4 JUL 1850', '1850-07-04', '1850-07-04'],
  ['FEB 1900', '1900-02-01', '1900-02-28'],
  ['ABT 1850', '1848-01-01', '1852-12-31'],
  ['BET 1850 AND MAR 1852', '1850-01-01', '1852-03-31'],
  ['BEF 1850', undefined, '1850-12-31'],
  ['FROM 2 MAY 1850', '1850-05-02', undefined],
  ['INT 1850 (the year of the flood)', '1850-01-01', '1850-12-31'],
  ['9 FEB 1721/22', '1722-02-09', '1722-02-09'],
  ['1721/22', '1721-01-01', '1722-12-31'],
  ['29 FEB 1699/00', '1700-03-11', '1700-03-11'],
  ['@#DJULIAN@ 4 OCT 1582', '1582-10-14', '1582-10-14'],
  ['FRENCH_R 9 THER 2', '1794-07-27', '1794-07-27'],
  ['@#DHEBREW@ 15 NSN 5784', '2024-04-23', '2024-04-23'],
  ['@#DHEBREW@ 14 ADR 5783', '2023-03-07', '2023-03-07'],
])('%s is standard', (text, earliest, latest) => {
  expect(parseDate(text).deviations).toEqual([]);
  expect(intervalOf(parseDate(text), 2)).toMatchObject({
    earliest: earliest ? dayOfIso(earliest) : -Infinity,
    latest: latest ? dayOfIso(latest) : Infinity,
  });
});

test.each([
  ['   MAR 1961', 'MAR 1961', 'spacing'],
  ['4 Jul 1850', '4 JUL 1850', 'letter-case'],
  ['Abt. 1850', 'ABT 1850', 'spelling'],
  ['c1850', 'ABT 1850', 'spelling'],
  ['1850?', 'ABT 1850', 'spelling'],
  ['July 4, 1850', '4 JUL 1850', 'spelling'],
  ['4th of July 1850', '4 JUL 1850', 'spelling'],
  ['04-Jul-1850', '4 JUL 1850', 'spelling'],
  ['1850 Jul 4', '4 JUL 1850', 'spelling'],
  ['4 października 1790 roku', '4 OCT 1790', 'localised'],
  ['4. července 1790', '4 JUL 1790', 'localised'],
  ['4 марта 1790 г.', '4 MAR 1790', 'localised'],
  ['около май 1790', 'ABT MAY 1790', 'localised'],
  ['4.VII.1790', '4 JUL 1790', 'localised'],
  ['BEF 14 xii 1790', 'BEF 14 DEC 1790', 'localised'],
  ['4 août 1790', '4 AUG 1790', 'localised'],
  ['1er mai 1790', '1 MAY 1790', 'localised'],
  ['2. Dez. 1888', '2 DEC 1888', 'localised'],
  ['3 MÄR 1888', '3 MAR 1888', 'localised'],
  ['5 de março de 1901', '5 MAR 1901', 'localised'],
  ['zw. 1850 und 1860', 'BET 1850 AND 1860', 'localised'],
  ['von 1850 bis 1860', 'FROM 1850 TO 1860', 'localised'],
  ['44 v. Chr.', '44 B.C.', 'spelling'],
  ['18 brumaire an VIII', '@#DFRENCH R@ 18 BRUM 8', 'implied-calendar'],
  ['1850-07-04', '4 JUL 1850', 'numeric'],
  ['18500704', '4 JUL 1850', 'numeric'],
  ['1850-07', 'JUL 1850', 'numeric'],
  ['24.7.1850', '24 JUL 1850', 'numeric'],
  ['7/24/1850', '24 JUL 1850', 'numeric'],
  ['00.07.1850', 'JUL 1850', 'numeric'],
  ['7/1850', 'JUL 1850', 'numeric'],
  ['4.7.1850', 'BET 7 APR 1850 AND 4 JUL 1850', 'ambiguous-day-month'],
  ['1850s', 'BET 1850 AND 1859', 'decade'],
  ['176x', 'BET 1760 AND 1769', 'decade'],
  ['1800s', 'BET 1800 AND 1899', 'decade'],
  ['1056/1060', 'BET 1056 AND 1060', 'year-span'],
  ['1850-55', 'BET 1850 AND 1855', 'year-span'],
  ['9 FEB 1721/1722', '9 FEB 1721/22', 'year-span'],
  ['/1850', 'BEF 1850', 'year-span'],
  ['1850/', 'AFT 1850', 'year-span'],
  ['22.5.1871-19.1.1873', 'BET 22 MAY 1871 AND 19 JAN 1873', 'year-span'],
  ['Bet. 1850 - 1860', 'BET 1850 AND 1860', 'year-span'],
  ['BET ABT 1850 AND 1860', 'BET 1850 AND 1860', 'nested-qualifier'],
])('%j is read as %s and marked', (text, standard, deviation) => {
  const date = parseDate(text);
  expect(standardDateText(date, '5.5.1').value).toBe(standard);
  expect(date.deviations).toContain(deviation);
  expect(date.text).toBe(text);
});

test.each([
  ['', 'empty'],
  ['31 APR 1880', 'impossible'],
  ['29 FEB 1646/47', 'impossible'],
  ['31.31.1850', 'impossible'],
  ['4 APR', 'no-year'],
  ['3.4.62', 'two-digit-year'],
  ['_MAYAN 7', 'unknown-calendar'],
  ['in the war', 'unreadable'],
  ['Deceased', 'unreadable'],
  ['will proved 4 JUL 1850', 'unreadable'],
  ['BET 1850', 'unreadable'],
  ['1799/97', 'unreadable'],
  ['18500', 'unreadable'],
  ['18__', 'unreadable'],
])('%j is invalid and keeps its text', (text, problem) => {
  expect(parseDate(text)).toMatchObject({ kind: 'invalid', problem, text });
});

test('1 BCE is the year before 1', () => {
  expect(parseDate('1 B.C.').at.latest + 1).toBe(parseDate('1').at.earliest);
});

test.each([
  [['25/12/1850'], '4 JUL 1850'],
  [['12/25/1850'], '7 APR 1850'],
  [['25/12/1850', '12/25/1850'], 'BET 7 APR 1850 AND 4 JUL 1850'],
])('beside %j, 4/7/1850 is %s', (others, standard) => {
  const tree = treeOf(
    `0 @I1@ INDI\n${['4/7/1850', ...others].map((date) => `1 EVEN\n2 DATE ${date}`).join('\n')}`,
  );
  const date = new FileDates(tree).at(tree.nodesTagged('DATE')[0]);
  expect(standardDateText(date, '5.5.1').value).toBe(standard);
});

test.each([
  ['@#DJULIAN@ 15 MAR 44 B.C.', { value: 'JULIAN 15 MAR 44 BCE' }],
  ['9 FEB 1721/22', { value: '9 FEB 1722', phrase: '9 FEB 1721/22' }],
  ['INT 1850 (the flood)', { value: '1850', phrase: 'the flood' }],
  ['(in the war)', { value: '', phrase: 'in the war' }],
])('%s is standard in GEDCOM 5 and has another form in 7', (text, standard) => {
  const date = parseDate(text);
  expect([isStandardDate(date, '5.5.1'), isStandardDate(date, '7.0')]).toEqual([true, false]);
  expect(standardDateText(date, '7.0')).toEqual({ ...standard, isExact: true });
  expect(isStandardDate(parseDate(standard.value), '7.0')).toBe(true);
});
