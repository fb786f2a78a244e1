import type { CalendarName } from './calendars.ts';
import type { DayInterval } from './interval.ts';

/** A day, month or year in one calendar, with the days it covers. */
export interface CalendarDate extends DayInterval {
  readonly calendar: CalendarName;
  /** Astronomical: 0 is 1 BCE. Of a dual year such as 1721/22, the later. */
  readonly year: number;
  readonly month?: number;
  readonly day?: number;
  /** Written with two years, from the time when the year began on 25 March. */
  readonly isDual?: true;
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

/** Why a text is left out of calculations. */
export type DateProblem =
  | 'empty'
  /** It names a day that never was. */
  | 'impossible'
  | 'no-year'
  /** `3.4.62`: the century is not guessed. */
  | 'two-digit-year'
  /** An extension calendar, which the standard allows but does not define. */
  | 'unknown-calendar'
  | 'unreadable';

/** A way in which a readable date departs from the standard. */
export type DateDeviation =
  /** `4 Jul 1850` */
  | 'letter-case'
  /** Spaces before, after or doubled. */
  | 'spacing'
  /** `Abt. 1850`, `4 July 1850`, `July 4, 1850`, `c1850` */
  | 'spelling'
  /** `4 août 1790`, `vor 1850` */
  | 'localised'
  /** `4.7.1850`, `1850-07-04` */
  | 'numeric'
  /** `4/7/1850` with nothing to settle the order: the date covers both readings. */
  | 'ambiguous-day-month'
  /** `1850/1855`, `1850-55`, `/1850`, `1850/` */
  | 'year-span'
  /** `1850s`, `185x` */
  | 'decade'
  /** `BET ABT 1850 AND 1860` */
  | 'nested-qualifier'
  /** `18 BRUM 8`, without naming its calendar. */
  | 'implied-calendar';

export type DayMonthOrder = 'day-first' | 'month-first';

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
export type GedcomDate = DateMeaning & {
  readonly text: string;
  readonly deviations: readonly DateDeviation[];
};
