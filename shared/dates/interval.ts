import { addYears, type Day } from './calendars.ts';
import type { GedcomDate } from './date.ts';

/** The days on which something may have happened, ends included. An open end is infinite. */
export interface DayInterval {
  readonly earliest: Day;
  readonly latest: Day;
}

/** For estimates. Limits that must hold to the day use `addYears`. */
export const DAYS_PER_YEAR = 365.2425;

/**
 * Every day that a date can mean, or nothing for a phrase or an invalid date.
 *
 * @param marginYears How far an approximate date (ABT, CAL, EST) may be off, either way.
 */
export function intervalOf(date: GedcomDate | undefined, marginYears = 0): DayInterval | undefined {
  switch (date?.kind) {
    case 'plain':
    case 'interpreted':
      return date.at;
    case 'about':
    case 'calculated':
    case 'estimated':
      return {
        earliest: addYears(date.at.earliest, -marginYears),
        latest: addYears(date.at.latest, marginYears),
      };
    // GEDCOM 7 and most people count the stated day or year in, so that reading stays possible.
    case 'before':
    case 'to':
      return { earliest: -Infinity, latest: date.at.latest };
    case 'after':
    case 'from':
      return { earliest: date.at.earliest, latest: Infinity };
    case 'between':
    case 'period':
      return {
        earliest: Math.min(date.start.earliest, date.end.earliest),
        latest: Math.max(date.start.latest, date.end.latest),
      };
    case 'phrase':
    case 'invalid':
    case undefined:
      return undefined;
  }
}

/** The fewest days that lie between two intervals; 0 if they overlap. */
export function daysApart(a: DayInterval, b: DayInterval): number {
  return Math.max(0, a.earliest - b.latest, b.earliest - a.latest);
}
