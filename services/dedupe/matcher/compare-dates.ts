import { DAYS_PER_YEAR, daysApart } from '../../../shared/dates/interval.ts';
import type { DateSpan } from '../census/date-span.ts';
import { shareOfDay } from './frequencies.ts';
import type { DateField, DateLevel } from './model.ts';
import type { Scales } from './tally.ts';

export interface DateMatch {
  readonly topic: DateField;
  readonly level: DateLevel;
  /** How likely the level is for one person. */
  readonly chance: number;
  /** How many years' worth of dates would reach the level. */
  readonly years: number;
}

/** Covers the shift between the Julian and Gregorian calendars, and a late registration. */
const FEW_DAYS = 14;
/** From birth to baptism, or from death to burial. */
const UNTIL_THE_RITE = 60;
const DECADE = 10 * DAYS_PER_YEAR;

/** The best match between any date of one and any of the other; nothing if none can be compared. */
export function compareDates(
  scales: Scales,
  left: readonly DateSpan[],
  right: readonly DateSpan[],
): DateMatch | undefined {
  if (left.length === 0 || right.length === 0) return undefined;
  // A vague baptism must not paper over two full dates of birth that differ.
  const isSettled =
    fieldOf(left[0]!, right[0]!) === 'fullDates' && left[0]!.event === right[0]!.event;
  let best: DateMatch | undefined;
  for (const a of left) {
    for (const b of right) {
      if (isSettled && (a.event !== b.event || fieldOf(a, b) !== 'fullDates')) continue;
      const match = compareSpans(scales, a, b);
      if (match && (!best || match.chance / match.years > best.chance / best.years)) best = match;
    }
  }
  return best;
}

/** @param perYear The share of other people whose date falls in any one year around these. */
export function bitsOfDates({ level, chance, years }: DateMatch, perYear: number): number {
  const byChance = level === 'different' ? Math.max(0.3, 1 - 20 * perYear) : years * perYear;
  return Math.log2(chance / Math.min(1, byChance));
}

export function compareSpans(
  { census, frequencies, model }: Scales,
  a: DateSpan,
  b: DateSpan,
): DateMatch | undefined {
  const topic = fieldOf(a, b);
  const gap = daysApart(a, b);
  const match = (level: DateLevel, years: number): DateMatch => ({
    topic,
    level,
    chance: model.agreement[topic][level],
    years,
  });

  if (a.precision === 'open' || b.precision === 'open') {
    if (a.earliest === b.earliest && a.latest === b.latest) return match('same', 2);
    if (gap <= DECADE / 2) return undefined;
  } else if (topic === 'fullDates') {
    if (gap === 0) return match('same', shareOfDay(frequencies, a.digits));
    if (a.event !== b.event && gap <= UNTIL_THE_RITE) return match('same', (gap + 7) / 180);
    if (gap <= FEW_DAYS) return match('days', (2 * FEW_DAYS) / DAYS_PER_YEAR);
    if (isSlip(a.digits, b.digits)) return match('slip', 50 * shareOfDay(frequencies, a.digits));
  }

  const width = (Math.max(a.latest - a.earliest, b.latest - b.earliest) + 1) / DAYS_PER_YEAR;
  const margin = topic === 'approximateDates' ? Math.max(1, census.marginYears) : 2;
  if (gap === 0) return match('same', width);
  if (gap <= margin * DAYS_PER_YEAR) return match('near', 2 * margin);
  return gap <= DECADE ? match('decade', 16) : match('different', 100);
}

function fieldOf(a: DateSpan, b: DateSpan): DateField {
  if (a.precision === 'day' && b.precision === 'day') return 'fullDates';
  const isStated = ({ precision }: DateSpan): boolean =>
    precision === 'day' || precision === 'coarse';
  return isStated(a) && isStated(b) ? 'coarseDates' : 'approximateDates';
}

/** Only one of day, month and year differs, or day and month have changed places. */
export function isSlip(a: number, b: number): boolean {
  const dayA = a % 100;
  const dayB = b % 100;
  const monthA = Math.floor(a / 100) % 100;
  const monthB = Math.floor(b / 100) % 100;
  const years = Math.abs(Math.floor(a / 10_000) - Math.floor(b / 10_000));
  if (years === 0)
    return dayA === dayB || monthA === monthB || (dayA === monthB && dayB === monthA);
  return dayA === dayB && monthA === monthB && (years <= 10 || years % 10 === 0 || years % 9 === 0);
}
