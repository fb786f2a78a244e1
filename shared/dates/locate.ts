import { type CalendarName, CALENDARS } from './calendars.ts';
import type { CalendarDate } from './date.ts';

/** The days that a year, month or day covers, or nothing if the calendar has no such day. */
export function locate(
  name: CalendarName,
  year: number,
  month?: number,
  day?: number,
): CalendarDate | undefined {
  const calendar = CALENDARS[name];
  if (month !== undefined && (month < 1 || month > calendar.months.length)) return undefined;
  const first = calendar.firstDayOf(year, month ?? 1);
  const last = calendar.firstDayOf(year, (month ?? calendar.months.length) + 1) - 1;
  // Only the first Adar of a common Hebrew year has no days, and it means the one Adar there is.
  if (month !== undefined && last < first) return locate(name, year, month + 1, day);
  if (day === undefined) return { calendar: name, year, month, day, earliest: first, latest: last };

  const exact = first + day - 1;
  if (exact < first || exact > last) return undefined;
  return { calendar: name, year, month, day, earliest: exact, latest: exact };
}
