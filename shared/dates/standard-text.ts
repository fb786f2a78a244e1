import type { Edition } from '../gedcom/header.ts';
import { CALENDARS } from './calendars.ts';
import type { CalendarDate, DateDeviation, GedcomDate } from './date.ts';
import { QUALIFIERS } from './parse.ts';
import { CALENDAR_KEYWORDS } from './vocabulary.ts';

export interface StandardDate {
  /** The value of the DATE line. */
  readonly value: string;
  /** GEDCOM 7 only: what goes into a PHRASE below it. */
  readonly phrase?: string;
  /** Whether the two say all that the written date says, so that it can be replaced without loss. */
  readonly isExact: boolean;
}

const KEYWORDS = new Map([...QUALIFIERS].map(([keyword, kind]) => [kind, `${keyword} `]));
const INEXACT: readonly DateDeviation[] = ['ambiguous-day-month', 'nested-qualifier', 'year-span'];
const ONLY_VERSION_5 = /@#D|\/|\(|B\.?C\.?(?!E)|^INT /i;
const ONLY_VERSION_7 = /BCE|(^| )(GREGORIAN|JULIAN|HEBREW|FRENCH_R|_)/i;

/** Whether a date is written as an edition demands. GEDCOM 5 allows any letter case. */
export function isStandardDate(date: GedcomDate, edition: Edition): boolean {
  const isVersion7 = edition === '7.0';
  if (date.kind === 'invalid' && date.problem === 'empty') return isVersion7;
  if (date.kind === 'invalid' && date.problem !== 'unknown-calendar') return false;
  if (date.deviations.some((deviation) => isVersion7 || deviation !== 'letter-case')) return false;
  return isVersion7
    ? !ONLY_VERSION_5.test(date.text)
    : !ONLY_VERSION_7.test(date.text.includes('(') ? date.text.replace(/\(.*/, '') : date.text);
}

/** A date as an edition writes it. What cannot be read becomes a phrase. */
export function standardDateText(date: GedcomDate, edition: Edition): StandardDate {
  const isVersion7 = edition === '7.0';
  const written = date.text.trim();
  if (date.kind === 'invalid' && (date.problem === 'empty' || isStandardDate(date, edition))) {
    return { value: written, isExact: true };
  }
  if (date.kind === 'invalid' || date.kind === 'phrase') {
    const phrase = date.kind === 'phrase' ? date.phrase : written;
    return isVersion7
      ? { value: '', phrase, isExact: true }
      : { value: `(${phrase})`, isExact: true };
  }

  const parts = 'at' in date ? [date.at] : [date.start, date.end];
  const [first = '', second = ''] = parts.map((part) => calendarDateText(part, isVersion7));
  const phrase = 'at' in date ? date.phrase : undefined;
  const losesDetail =
    date.deviations.some((deviation) => INEXACT.includes(deviation)) ||
    (date.deviations.includes('decade') && date.kind !== 'between') ||
    (isVersion7 && parts.some((part) => part.isDual));

  let value: string;
  if (date.kind === 'between') value = `BET ${first} AND ${second}`;
  else if (date.kind === 'period') value = `FROM ${first} TO ${second}`;
  else if (date.kind === 'interpreted' && isVersion7) value = first;
  else value = (KEYWORDS.get(date.kind) ?? '') + first;

  if (isVersion7) return { value, phrase: losesDetail ? written : phrase, isExact: true };
  if (phrase === undefined) return { value, isExact: !losesDetail };
  const canHavePhrase = date.kind === 'interpreted' || date.kind === 'plain';
  return canHavePhrase
    ? { value: `INT ${first} (${phrase})`, isExact: !losesDetail }
    : { value, isExact: false };
}

function calendarDateText(
  { calendar, year, month, day, isDual }: CalendarDate,
  isVersion7: boolean,
): string {
  const keyword = CALENDAR_KEYWORDS[calendar];
  const escape = isVersion7 ? keyword : `@#D${keyword.replace('_', ' ')}@`;
  let yearText = year > 0 ? String(year) : `${1 - year} ${isVersion7 ? 'BCE' : 'B.C.'}`;
  if (isDual && !isVersion7) yearText = `${year - 1}/${String(year % 100).padStart(2, '0')}`;
  const monthText = month === undefined ? undefined : CALENDARS[calendar].months[month - 1];
  return [calendar === 'gregorian' ? undefined : escape, day, monthText, yearText]
    .filter((part) => part !== undefined)
    .join(' ');
}
