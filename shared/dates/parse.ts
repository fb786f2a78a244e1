import { type CalendarName, CALENDARS } from './calendars.ts';
import type { CalendarDate, DateMeaning, DateProblem, GedcomDate, SingleDateKind } from './date.ts';

const QUALIFIERS: Readonly<Record<string, SingleDateKind>> = {
  ABT: 'about',
  CAL: 'calculated',
  EST: 'estimated',
  INT: 'interpreted',
  BEF: 'before',
  AFT: 'after',
  FROM: 'from',
  TO: 'to',
};

const CALENDAR_NAMES: Readonly<Record<string, CalendarName>> = {
  GREGORIAN: 'gregorian',
  JULIAN: 'julian',
  HEBREW: 'hebrew',
  FRENCH_R: 'french',
};

const CALENDAR_DATE =
  /^(?:(GREGORIAN|JULIAN|HEBREW|FRENCH_R) )?(?:(?:(\d{1,2}) )?([A-Z]{3,4}) )?(\d{1,4})(?:\/(\d{1,4}))?( ?B\.?C\.?E?)?$/;

/** Reads the value of a DATE line. Never throws: what is not understood is `invalid`. */
export function parseDate(text: string): GedcomDate {
  return { text, ...meaningOf(text.trim()) };
}

function meaningOf(text: string): DateMeaning {
  if (text === '') return invalid('empty');
  const phraseStart = text.endsWith(')') ? text.indexOf('(') : -1;
  const phrase = phraseStart < 0 ? undefined : text.slice(phraseStart + 1, -1);
  if (phraseStart === 0) return { kind: 'phrase', phrase: text.slice(1, -1) };

  const words = text
    .slice(0, phraseStart < 0 ? undefined : phraseStart)
    .toUpperCase()
    .replace(/@#D([A-Z ]+)@/g, (_, name: string) => `${name.replace(' ', '_')} `)
    .trim()
    .split(/\s+/);

  const [first = '', ...rest] = words;
  if (first === 'BET') return range('between', rest, 'AND');
  if (first === 'FROM' && rest.includes('TO')) return range('period', rest, 'TO');

  const kind = QUALIFIERS[first];
  const at = calendarDate(kind === undefined ? words : rest);
  return typeof at === 'string' ? invalid(at) : { kind: kind ?? 'plain', at, phrase };
}

function range(kind: 'between' | 'period', words: string[], separator: string): DateMeaning {
  const middle = words.indexOf(separator);
  if (middle < 0) return invalid('unreadable');
  const start = calendarDate(words.slice(0, middle));
  const end = calendarDate(words.slice(middle + 1));
  if (typeof start === 'string') return invalid(start);
  return typeof end === 'string' ? invalid(end) : { kind, start, end };
}

function calendarDate(words: string[]): CalendarDate | DateProblem {
  const text = words.join(' ');
  const parts = CALENDAR_DATE.exec(text);
  if (parts === null) return /^\d{1,2} [A-Z]{3}$/.test(text) ? 'no-year' : 'unreadable';
  const [, calendarWord = '', dayText, monthText, yearText = '', dualYear, epoch] = parts;

  const calendar = CALENDAR_NAMES[calendarWord] ?? 'gregorian';
  const month =
    monthText === undefined ? undefined : CALENDARS[calendar].months.indexOf(monthText) + 1;
  if (month === 0) return 'unreadable';

  let year = Number(yearText);
  if (year === 0) return 'impossible';
  if (dualYear !== undefined && !String(++year).endsWith(dualYear)) return 'unreadable';
  if (epoch !== undefined) year = 1 - year;
  return locate(calendar, year, month, dayText === undefined ? undefined : Number(dayText));
}

function locate(
  name: CalendarName,
  year: number,
  month: number | undefined,
  day: number | undefined,
): CalendarDate | DateProblem {
  const calendar = CALENDARS[name];
  const first = calendar.firstDayOf(year, month ?? 1);
  const last = calendar.firstDayOf(year, (month ?? calendar.months.length) + 1) - 1;
  // Only the first Adar of a common Hebrew year has no days, and it means the one Adar there is.
  if (month !== undefined && last < first) return locate(name, year, month + 1, day);
  if (day === undefined) return { calendar: name, year, month, day, earliest: first, latest: last };

  const exact = first + day - 1;
  if (exact < first || exact > last) return 'impossible';
  return { calendar: name, year, month, day, earliest: exact, latest: exact };
}

function invalid(problem: DateProblem): DateMeaning {
  return { kind: 'invalid', problem };
}
