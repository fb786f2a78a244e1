import { CALENDARS, type Day } from '../../../shared/dates/calendars.ts';
import type { CalendarDate, GedcomDate } from '../../../shared/dates/date.ts';
import { type DayInterval, intervalOf } from '../../../shared/dates/interval.ts';
import type { Person } from '../../../shared/people/person.ts';
import { forEachDate } from './event-dates.ts';
import type { Milestone } from './verdict.ts';

/**
 * The days that a date can mean, if a release may rest on it. A text that is no date still gives
 * its year, as in `31 FEB 1850`.
 */
export function trustedInterval(
  date: GedcomDate | undefined,
  marginYears: number,
): DayInterval | undefined {
  if (date === undefined) return undefined;
  if (date.kind === 'invalid' || date.kind === 'phrase') return yearsIn(date.text);
  return mayBeShortened('at' in date ? date.at : date.end)
    ? undefined
    : intervalOf(date, marginYears);
}

/** The last day that a date names, whatever stands before it. */
export function statedDay(date: GedcomDate | undefined): Day | undefined {
  const days = trustedInterval(date, 0);
  if (days === undefined) return undefined;
  return date !== undefined && 'at' in date ? date.at.latest : days.latest;
}

export const MILESTONE_TAGS: Readonly<Record<Milestone, readonly string[]>> = {
  birth: ['BIRT', 'CHR', 'BAPM'],
  marriage: ['MARR'],
  death: ['DEAT', 'BURI', 'CREM'],
};

export interface StatedDate {
  readonly day: Day;
  readonly isAfter: boolean;
}

export const DATED_TAGS: ReadonlySet<string> = new Set(Object.values(MILESTONE_TAGS).flat());

/** The latest date of a milestone. Baptism stands in for birth, and burial for death. */
export function milestoneDate(person: Person, milestone: Milestone): StatedDate | undefined {
  const tags = MILESTONE_TAGS[milestone];
  const [MAIN, STAND_IN] = [0, 1];
  const latest: (StatedDate | undefined)[] = [];
  for (const record of milestone === 'marriage' ? [person, ...person.partnerIn] : [person]) {
    forEachDate(record, DATED_TAGS, (date, tag) => {
      const day = tags.includes(tag) ? statedDay(date) : undefined;
      const rank = tag === tags[0] ? MAIN : STAND_IN;
      if (day === undefined || day < (latest[rank]?.day ?? -Infinity)) return;
      latest[rank] = { day, isAfter: date.kind === 'after' };
    });
  }
  return latest[MAIN] ?? latest[STAND_IN];
}

/** `4 MAR 85`, `198` and the Hebrew `745` are far more often this age's years, cut short. */
function mayBeShortened({ calendar, year }: CalendarDate): boolean {
  if (calendar === 'french') return false;
  if (calendar === 'hebrew') return year < 1000;
  return (year > 0 && year < 100) || (year >= 190 && year < 210);
}

function yearsIn(text: string): DayInterval | undefined {
  if (/\b(aft|after|since|from|nach|seit|apr[eè]s|depois|not)\b|>/i.test(text)) return undefined;
  const years = (text.match(/(?<!\d)[12]\d{3}(?!\d)/g) ?? []).map(Number).sort((a, b) => a - b);
  if (years.length === 0) return undefined;
  const { gregorian } = CALENDARS;
  return {
    earliest: gregorian.firstDayOf(years[0]!, 1),
    latest: gregorian.firstDayOf(years.at(-1)! + 1, 1) - 1,
  };
}
