import { type Day, dayOf } from '../../../shared/dates/calendars.ts';
import type { GedcomDate } from '../../../shared/dates/date.ts';
import { type DayInterval, DAYS_PER_YEAR, intervalOf } from '../../../shared/dates/interval.ts';

/** How closely a date fixes its event. An `open` date is a bound such as BEF 1850. */
export const PRECISIONS = ['day', 'coarse', 'approximate', 'open'] as const;

/** A date as the matcher compares it. An approximate date is not widened. */
export interface DateSpan extends DayInterval {
  /** Tells the kinds of event apart, such as birth and baptism. */
  readonly event: number;
  readonly precision: (typeof PRECISIONS)[number];
  /** A full date as the digits YYYYMMDD, in which slips of the pen show; otherwise 0. */
  readonly digits: number;
}

/** Stands for the open end of a date, which must fit an integer. */
export const FAR: Day = 100_000_000;

const YEAR_ZERO = dayOf('gregorian', { year: 0, month: 1, day: 1 });

export function spanOf(date: GedcomDate | undefined, event: number): DateSpan | undefined {
  if (date === undefined) return undefined;
  const interval = intervalOf(date);
  if (interval === undefined) return salvagedYear(date.text, event);

  const earliest = Math.max(interval.earliest, -FAR);
  const latest = Math.min(interval.latest, FAR);
  const span = (precision: DateSpan['precision'], digits = 0): DateSpan => ({
    earliest,
    latest,
    event,
    precision,
    digits,
  });
  if (earliest === -FAR || latest === FAR) return span('open');
  if (date.kind !== 'plain' && date.kind !== 'interpreted') return span('approximate');
  const { year, month = 0, day } = date.at;
  return day === undefined
    ? span('coarse')
    : span('day', Math.abs(year) * 10_000 + month * 100 + day);
}

/** The year, with its fraction, in the middle of a date or at its one bound. */
export function yearOf({ earliest, latest }: DayInterval): number {
  const day = earliest === -FAR ? latest : latest === FAR ? earliest : (earliest + latest) / 2;
  return (day - YEAR_ZERO) / DAYS_PER_YEAR;
}

/** An impossible or unreadable date still tells its year. */
function salvagedYear(text: string, event: number): DateSpan | undefined {
  const digits = /\b(1\d|20)\d\d\b/.exec(text)?.[0];
  if (digits === undefined) return undefined;
  const earliest = dayOf('gregorian', { year: Number(digits), month: 1, day: 1 });
  return { earliest, latest: earliest + 364, event, precision: 'approximate', digits: 0 };
}
