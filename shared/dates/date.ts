import type { CalendarName } from './calendars.ts';
import type { DayInterval } from './interval.ts';

/** A day, month or year in one calendar, with the days it covers. */
export interface CalendarDate extends DayInterval {
  readonly calendar: CalendarName;
  /** Astronomical: 0 is 1 BCE. Of a dual year such as 1721/22, the later. */
  readonly year: number;
  readonly month?: number;
  readonly day?: number;
}

export type SingleDateKind =
  | 'plain'
  | 'about'
  | 'calculated'
  | 'estimated'
  | 'interpreted'
  | 'before'
  | 'after'
  | 'from'
  | 'to';

/** Why a text is no date: it names a day that never was, lacks a year, or is not understood. */
export type DateProblem = 'empty' | 'impossible' | 'no-year' | 'unreadable';

export type DateMeaning =
  | { readonly kind: SingleDateKind; readonly at: CalendarDate; readonly phrase?: string }
  | {
      readonly kind: 'between' | 'period';
      readonly start: CalendarDate;
      readonly end: CalendarDate;
    }
  | { readonly kind: 'phrase'; readonly phrase: string }
  | { readonly kind: 'invalid'; readonly problem: DateProblem };

/** The value of a DATE line: its text as written, and what that means. */
export type GedcomDate = DateMeaning & { readonly text: string };
