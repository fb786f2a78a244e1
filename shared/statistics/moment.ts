import { dateOn, type Day, dayOf, type YearMonthDay } from '../dates/calendars.ts';
import type { CalendarDate } from '../dates/date.ts';
import type { LifeEvent } from '../people/event.ts';

export type Precision = 'year' | 'month' | 'day';

/** An event pinned to one day, so that it can be counted and subtracted. */
export interface Moment extends YearMonthDay {
  readonly event: LifeEvent;
  readonly dayNumber: Day;
  readonly precision: Precision;
  /** The date is ABT, CAL, EST or INT. */
  readonly approximate: boolean;
}

const APPROXIMATE = new Set(['about', 'calculated', 'estimated', 'interpreted']);

/** A bare year means 1 July and a missing day the 15th. Limits and ranges name no moment. */
export function momentOf(event: LifeEvent | undefined): Moment | undefined {
  const date = event?.date;
  if (!event || !date || !('at' in date)) return undefined;
  const approximate = APPROXIMATE.has(date.kind);
  if (!approximate && date.kind !== 'plain') return undefined;

  const { at } = date;
  const precision = at.day !== undefined ? 'day' : at.month !== undefined ? 'month' : 'year';
  const { year, month, day } = westernDate(at);
  const calendar = at.calendar === 'julian' ? 'julian' : 'gregorian';
  const dayNumber = dayOf(calendar, { year, month, day });
  return { event, year, month, day, dayNumber, precision, approximate };
}

/** Julian dates stay as the registers give them; the middle of any other is converted. */
function westernDate(at: CalendarDate): YearMonthDay {
  if (at.calendar !== 'gregorian' && at.calendar !== 'julian') {
    return dateOn('gregorian', Math.floor((at.earliest + at.latest) / 2));
  }
  return { year: at.year, month: at.month ?? 7, day: at.day ?? (at.month === undefined ? 1 : 15) };
}

/** Completed months; negative if `to` comes first. */
export function monthsBetween(from: YearMonthDay, to: YearMonthDay): number {
  return (to.year - from.year) * 12 + to.month - from.month - (to.day < from.day ? 1 : 0);
}

/** Completed years, unless an end is unknown or the age is below `least`. */
export function ageAt(
  birth: YearMonthDay | undefined,
  moment: YearMonthDay | undefined,
  least = 0,
): number | undefined {
  const years = birth && moment && Math.floor(monthsBetween(birth, moment) / 12);
  return years !== undefined && years >= least ? years : undefined;
}

/** Whether `a` comes before `b` when both are cut to the precision that they share. */
export function isEarlier(a: Moment, b: Moment): boolean {
  const shared = [a.precision, b.precision];
  if (a.year !== b.year || shared.includes('year')) return a.year < b.year;
  if (a.month !== b.month || shared.includes('month')) return a.month < b.month;
  return a.day < b.day;
}
