import { parseDate } from '../../../shared/dates/parse.ts';

const QUALIFIER =
  /^(ABT|CAL|EST|BEF|AFT|FROM|TO|VOR|NACH|AB|SEIT|VON|BIS|UM|CA|UNG|BER|ERR|GESCH(?:Ä|AE)TZT|SORT)\b\.?/i;
const CALENDAR = /@#D[A-Z ]+@|\b(?:JULIAN|HEBREW|FRENCH_R)\b/i;
const ERA = /\bB\.?C\.?E?(?!\w)/i;
/** The second year of a dual date is taken along, and left out. */
const YEAR = /(?<!\d)(\d{4}|\d{3}[x_?]?)(?!\d)(?:\/(\d{1,4})(?![\d/]))?/gi;

const STANDARD_QUALIFIERS = new Map([
  ['about', 'ABT'],
  ['calculated', 'CAL'],
  ['estimated', 'EST'],
  ['before', 'BEF'],
  ['after', 'AFT'],
]);

/** `AFT 6 OCT 1822` as `AFT 1822`. Gives nothing for a date without a year of three digits. */
export function yearOnly(dateText: string): string | undefined {
  const text = dateText.trim();
  const outsidePhrase = text.split('(', 1)[0]!;
  const [years = []] = [outsidePhrase, text].map(yearsIn).filter(({ length }) => length > 0);
  const [first] = years;
  if (first === undefined) return undefined;

  const calendar = CALENDAR.exec(text)?.[0];
  const era = ERA.exec(outsidePhrase)?.[0];
  const written = (year: string): string =>
    [calendar, year, era].filter((part) => part !== undefined).join(' ');

  const last = years.at(-1)!;
  if (years.length > 1) {
    if (first === last) return written(first);
    const [from, to] = /^FROM\b/i.test(text) ? ['FROM', 'TO'] : ['BET', 'AND'];
    return `${from} ${written(first)} ${to} ${written(last)}`;
  }
  const qualifier = QUALIFIER.exec(text)?.[0] ?? STANDARD_QUALIFIERS.get(parseDate(text).kind);
  return qualifier === undefined ? written(first) : `${qualifier} ${written(first)}`;
}

function yearsIn(text: string): string[] {
  return [...text.matchAll(YEAR)].flatMap(([, year = '', second]) =>
    second?.length === 4 && Number(second) !== Number(year) + 1 ? [year, second] : year,
  );
}
