import { CALENDARS } from './calendars.ts';
import type {
  DateDeviation,
  DateMeaning,
  DateProblem,
  DayMonthOrder,
  GedcomDate,
  SingleDateKind,
} from './date.ts';
import { toKeywords } from './keywords.ts';
import { locate } from './locate.ts';
import { readSpan, type Span, type SpanContext } from './span.ts';

export const QUALIFIERS: ReadonlyMap<string, SingleDateKind> = new Map([
  ['ABT', 'about'],
  ['CAL', 'calculated'],
  ['EST', 'estimated'],
  ['INT', 'interpreted'],
  ['BEF', 'before'],
  ['AFT', 'after'],
  ['FROM', 'from'],
  ['TO', 'to'],
]);

const NO_DEVIATIONS: readonly DateDeviation[] = [];
const COMMON_FORM = /^(?:(?:ABT|BEF|AFT) )?(?:(?:\d\d? )?[A-Z]{3} )?[1-9]\d{2,3}$/;
const SPACE = 0x20;
const ZERO = 0x30;
const COMMON_KINDS = new Map(
  ['ABT', 'BEF', 'AFT'].map((word) => [threeLetters(word, 0), QUALIFIERS.get(word)!]),
);
const COMMON_MONTHS = new Map(
  CALENDARS.gregorian.months.map((word, at) => [threeLetters(word, 0), at + 1]),
);
const UNKNOWN_CALENDAR = /@#D(?!GREGORIAN@|JULIAN@|HEBREW@|FRENCH R@)|(^| )_[A-Z]/i;
/** Longer than any date, which keeps the patterns away from a note pasted into the field. */
const LONGEST_DATE = 120;

/**
 * Reads the value of a DATE line, standard or as people type it. It never throws and never
 * guesses: text with an unknown word is `invalid`, and kept.
 *
 * @param order Settles `4/7/1850`. Without it, such a date covers both readings.
 */
export function parseDate(text: string, order?: DayMonthOrder): GedcomDate {
  const common = commonDate(text);
  if (common) return common;

  const deviations = new Set<DateDeviation>();
  const meaning = meaningOf(text, { order, deviations });
  return {
    text,
    deviations: meaning.kind === 'invalid' ? NO_DEVIATIONS : [...deviations],
    ...meaning,
  };
}

/**
 * Nine dates in ten have this form, and a large file has a hundred thousand distinct ones. Its
 * parts are read in place, since cutting them out would take most of the time.
 */
function commonDate(text: string): GedcomDate | undefined {
  if (!COMMON_FORM.test(text)) return undefined;
  const kind = COMMON_KINDS.get(threeLetters(text, 0));
  const start = kind === undefined ? 0 : 'ABT '.length;
  const yearStart = text.length - (text.length > 3 && text[text.length - 4] !== ' ' ? 4 : 3);
  const monthStart = yearStart - 'JAN '.length;
  const at = locate(
    'gregorian',
    numberAt(text, yearStart),
    monthStart < start ? undefined : (COMMON_MONTHS.get(threeLetters(text, monthStart)) ?? 0),
    monthStart <= start ? undefined : numberAt(text, start),
  );
  return at && { text, deviations: NO_DEVIATIONS, kind: kind ?? 'plain', at };
}

function threeLetters(text: string, at: number): number {
  return (text.charCodeAt(at) << 16) | (text.charCodeAt(at + 1) << 8) | text.charCodeAt(at + 2);
}

function numberAt(text: string, start: number): number {
  let number = 0;
  for (let at = start; at < text.length && text.charCodeAt(at) !== SPACE; at++) {
    number = number * 10 + text.charCodeAt(at) - ZERO;
  }
  return number;
}

function meaningOf(written: string, context: SpanContext): DateMeaning {
  const text = written.trim();
  if (text === '') return invalid('empty');
  const phraseStart = text.endsWith(')') ? text.indexOf('(') : -1;
  if (phraseStart === 0) return { kind: 'phrase', phrase: text.slice(1, -1) };

  const datePart = phraseStart < 0 ? text : text.slice(0, phraseStart).trimEnd();
  if (datePart.length > LONGEST_DATE) return invalid('unreadable');
  if (UNKNOWN_CALENDAR.test(datePart)) return invalid('unknown-calendar');
  if (text !== written || /\s\s|[^\S ]/.test(datePart)) context.deviations.add('spacing');

  const keywords = toKeywords(datePart, context.deviations);
  const meaning = keywords === undefined ? invalid('unreadable') : qualifiedDate(keywords, context);
  if (phraseStart < 0 || meaning.kind === 'invalid') return meaning;
  // Only INT may have a phrase, and a range has nowhere to keep one.
  if (!('at' in meaning)) return invalid('unreadable');
  if (meaning.kind !== 'interpreted') context.deviations.add('spelling');
  return { ...meaning, phrase: text.slice(phraseStart + 1, -1) };
}

function qualifiedDate(keywords: string, context: SpanContext): DateMeaning {
  const [, from, to] = /^FROM (.+) TO (.+)$/.exec(keywords) ?? [];
  if (from !== undefined && to !== undefined) return range('period', from, to, context);
  const [, start, end] = /^BET (.+) AND (.+)$/.exec(keywords) ?? [];
  if (start !== undefined && end !== undefined) return range('between', start, end, context);

  const respelled = withLeadingQualifier(keywords, context);
  const [first = '', ...rest] = respelled.split(' ');
  const kind = QUALIFIERS.get(first);
  const span = readSpan(kind === undefined ? respelled : rest.join(' '), context);
  if (typeof span !== 'string') return qualified(kind ?? 'plain', span);
  return (span === 'unreadable' ? typedRange(keywords, context) : undefined) ?? invalid(span);
}

/** `/1850` is before, `1850/` after and `1850?` about. */
function withLeadingQualifier(keywords: string, { deviations }: SpanContext): string {
  const open = keywords.replace(/^\/ (?=\d{3,4}$)/, 'BEF ').replace(/^(\d{3,4}) \/$/, 'AFT $1');
  if (open !== keywords) deviations.add('year-span');
  const doubted = open.replace(/^(?:ABT )?(.*\d{3}) \?$/, 'ABT $1');
  if (doubted !== open) deviations.add('spelling');
  return doubted;
}

/** Two whole dates around `-`, `/` or `TO`, as in `2.5.1871-9.1.1873` or `Bet. 1850 - 1860`. */
function typedRange(keywords: string, context: SpanContext): DateMeaning | undefined {
  const [, start, end] = /^(?:BET |FROM )?(.*?\d{3}) (?:[/-]|TO) (.*\d{3}.*)$/.exec(keywords) ?? [];
  if (start === undefined || end === undefined) return undefined;
  context.deviations.add('year-span');
  const meaning = range('between', start, end, context);
  return 'start' in meaning && meaning.start.earliest <= meaning.end.latest ? meaning : undefined;
}

function range(
  kind: 'between' | 'period',
  first: string,
  last: string,
  context: SpanContext,
): DateMeaning {
  const [start, end] = [first, last].map((keywords) => {
    const bare = keywords.replace(/^(ABT|CAL|EST) /, '');
    if (bare !== keywords) context.deviations.add('nested-qualifier');
    return readSpan(bare, context);
  }) as [Span | DateProblem, Span | DateProblem];
  if (typeof start === 'string') return invalid(start);
  return typeof end === 'string' ? invalid(end) : { kind, start: start.start, end: end.end };
}

function qualified(kind: SingleDateKind, { start, end }: Span): DateMeaning {
  if (start === end || kind === 'after' || kind === 'from') return { kind, at: start };
  if (kind === 'before' || kind === 'to') return { kind, at: end };
  return kind === 'plain'
    ? { kind: 'between', start, end }
    : { kind, at: { ...start, latest: end.latest } };
}

function invalid(problem: DateProblem): DateMeaning {
  return { kind: 'invalid', problem };
}
