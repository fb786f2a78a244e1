import { addYears, CALENDARS, dateOn } from '../../../shared/dates/calendars.ts';
import type { CalendarDate, GedcomDate } from '../../../shared/dates/date.ts';
import { parseDate } from '../../../shared/dates/parse.ts';

/** How far dates move into the past. */
export interface Shift {
  /** A multiple of 4, so that leap days stay. */
  readonly years: number;
  readonly days: number;
}

const FULL_DATE = /(?<!\d)\d{1,2} +[A-Z]{3} +\d{3,4}(?![\d/])/gi;
const YEAR = /(?<!\d)(\d{3})([\dx_?])?(?:\/(\d{1,2}))?(?!\d)/gi;
const BEFORE_COMMON_ERA = /(?<!\d)\d+(?= ?B\.?C)/gi;

/**
 * Moves a date and leaves its form as it is, so that a malformed one stays malformed. Days move
 * only in exact dates of the standard's form.
 */
export function shiftDate(date: GedcomDate, { years, days }: Shift): string {
  const ends = 'at' in date ? [date.at] : 'start' in date ? [date.start, date.end] : [];
  if (ends.some(({ calendar }) => calendar === 'french')) {
    // The French calendar has no earlier years to move to.
    return shiftDate(parseDate(inGregorian(date, ends)), { years, days });
  }
  if (/B\.?C/i.test(date.text)) {
    return date.text.replace(BEFORE_COMMON_ERA, (year) => String(Number(year) + years));
  }

  const exact: string[] = [];
  const marked = date.text.replace(FULL_DATE, (text) => {
    const part = parseDate(text);
    if (part.kind !== 'plain' || part.at.calendar !== 'gregorian') return text;
    exact.push(written(addYears(part.at.earliest, -years) - days));
    return '\0';
  });
  return marked
    .replace(YEAR, (_, head: string, last: string | undefined, dual: string | undefined) => {
      if (last !== undefined && /\D/.test(last))
        return `${Number(head) - Math.round(years / 10)}${last}`;
      const year = Number(head + (last ?? ''));
      const moved = String(year - years);
      if (dual === undefined) return moved;
      const second = (((Number(dual) - years) % 100) + 100) % 10 ** dual.length;
      return `${moved}/${String(second).padStart(dual.length, '0')}`;
    })
    .replaceAll('\0', () => exact.shift() ?? '');
}

function inGregorian({ kind }: GedcomDate, ends: readonly CalendarDate[]): string {
  const first = written(ends[0]!.earliest);
  const last = written(ends.at(-1)!.latest);
  if (kind === 'before' || kind === 'to') return `BEF ${last}`;
  if (kind === 'after' || kind === 'from') return `AFT ${first}`;
  return first === last ? first : `BET ${first} AND ${last}`;
}

function written(day: number): string {
  const date = dateOn('gregorian', day);
  return `${date.day} ${CALENDARS.gregorian.months[date.month - 1]!} ${date.year}`;
}
