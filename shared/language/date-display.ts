import { dateOn } from '../dates/calendars.ts';
import type { CalendarDate, GedcomDate } from '../dates/date.ts';
import type { DATE_LABELS } from './date-labels.ts';
import type { LabelsOf } from './labels.ts';
import { Pattern } from './pattern.ts';

type NameList = 'months' | 'shortMonths' | 'weekdays' | 'hebrewMonths' | 'frenchMonths';

/** Holds the place of the year. */
const YEAR = '\0';

/** Dates in one language and style. What is no date is shown as it was written. */
export class DateDisplay {
  private readonly pattern: Pattern;
  /** Month numbers of other calendars would be misread, so those always get names. */
  private readonly foreignPattern: Pattern;
  private readonly nameLists = new Map<NameList, string[]>();
  /** By month and day, what stands around the year of a Gregorian date. */
  private readonly aroundYear = new Array<readonly string[] | undefined>(13 * 32);

  constructor(
    private readonly label: LabelsOf<typeof DATE_LABELS>,
    private readonly style: string,
  ) {
    const isNamed = style === 'short' || style === 'long' || style === 'numeric';
    this.pattern = datePattern(isNamed ? label(style) : style === 'gedcom' ? 'D MON YYYY' : style);
    this.foreignPattern = datePattern(label('long'));
  }

  text(date: GedcomDate | undefined): string {
    return date === undefined ? '' : this.describe(date);
  }

  /** The year alone, for life spans: "1819", "c. 1819", "bef. 1819". Empty if there is none. */
  year(date: GedcomDate | undefined): string {
    if (date === undefined || date.kind === 'invalid' || date.kind === 'phrase') return '';
    const at = 'at' in date ? date.at : date.start;
    const year = this.yearNumber(westernYear(at));
    if (date.kind === 'plain' || date.kind === 'interpreted') return year;
    if (date.kind === 'before' || date.kind === 'to')
      return this.label('beforeYear', { date: year });
    if (date.kind === 'after') return this.label('afterYear', { date: year });
    return this.label('circa', { date: year });
  }

  /** @param month From 1. */
  month(month: number, length: 'long' | 'short' = 'long'): string {
    return this.nameAt(length === 'long' ? 'months' : 'shortMonths', month);
  }

  /** @param weekday From 1, which is Monday. */
  weekday(weekday: number): string {
    return this.nameAt('weekdays', weekday);
  }

  private describe(date: GedcomDate): string {
    if (date.kind === 'invalid' || this.style === 'gedcom') return date.text.trim();
    if (date.kind === 'phrase') return date.phrase;
    if (date.deviations.includes('ambiguous-day-month')) return date.text.trim();
    if ('start' in date) {
      const start = this.calendarDate(date.start);
      return this.label(date.kind, { start, end: this.calendarDate(date.end) });
    }
    const at = this.calendarDate(date.at);
    const text = date.kind === 'plain' ? at : this.label(date.kind, { date: at });
    return date.phrase ? `${text} (${date.phrase})` : text;
  }

  private calendarDate(date: CalendarDate): string {
    const { calendar } = date;
    if (this.style === 'YYYY') return this.yearNumber(westernYear(date));

    if (calendar !== 'gregorian' || date.year <= 0 || date.isDual) return this.spelled(date);

    const { month = 0, day = 0 } = date;
    const parts = (this.aroundYear[month * 32 + day] ??= this.spelled(date, YEAR).split(YEAR));
    return parts.length === 2 ? `${parts[0]!}${date.year}${parts[1]!}` : this.spelled(date);
  }

  private spelled(date: CalendarDate, year = this.yearIn(date)): string {
    const { calendar } = date;
    const isWestern = calendar === 'gregorian' || calendar === 'julian';
    const text = (isWestern ? this.pattern : this.foreignPattern)
      .fill((field) => (field === 'YYYY' ? year : this.part(field, date)))
      // An abbreviated month may meet the pattern's own full stop.
      .replace('..', '.');
    return calendar === 'julian' || calendar === 'hebrew'
      ? this.label(calendar, { date: text })
      : text;
  }

  private yearIn({ calendar, year, isDual }: CalendarDate): string {
    if (calendar === 'french') return this.label('republicanYear', { year: String(year) });
    return isDual ? `${year - 1}/${String(year).slice(-2)}` : this.yearNumber(year);
  }

  /** An astronomical year as people write it: 0 is "1 BC". */
  yearNumber(year: number): string {
    return year > 0 ? String(year) : this.label('bce', { year: String(1 - year) });
  }

  private part(field: string, { calendar, month, day }: CalendarDate): string {
    if (month === undefined) return '';
    switch (field) {
      case 'D':
      case 'DD':
        return day === undefined ? '' : String(day).padStart(field.length, '0');
      case 'M':
      case 'MM':
        return String(month).padStart(field.length, '0');
      case 'Mon':
        return this.month(month, 'short');
      case 'MON':
        return this.month(month, 'short').toUpperCase();
      default:
        return calendar === 'hebrew' || calendar === 'french'
          ? this.nameAt(`${calendar}Months`, month)
          : this.month(month);
    }
  }

  private nameAt(list: NameList, position: number): string {
    let names = this.nameLists.get(list);
    if (names === undefined) this.nameLists.set(list, (names = this.label(list).split(',')));
    return names[position - 1]?.trim() ?? String(position);
  }
}

/** The year as histories count it: Julian years stand, those of other calendars are converted. */
export function westernYear({ calendar, year, earliest }: CalendarDate): number {
  return calendar === 'gregorian' || calendar === 'julian'
    ? year
    : dateOn('gregorian', earliest).year;
}

function datePattern(source: string): Pattern {
  return new Pattern(source.replace(/YYYY|Month|Mon|MON|MM?|DD?/g, '{$&}'));
}
