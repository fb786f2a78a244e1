import { type Day, dayOf } from '../../../shared/dates/calendars.ts';
import type { GedcomDate } from '../../../shared/dates/date.ts';
import { parseDate } from '../../../shared/dates/parse.ts';

const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th|er|\.)?`;
const MONTH = String.raw`(?<month>\p{L}{3,12})\.?`;
const YEAR = String.raw`(?<year>[12]\d{3})`;
const GAP = String.raw`(?: (?:of|de) |,?[\s_-]{0,2})`;

const FORMS = [
  DAY + GAP + MONTH + GAP + YEAR,
  String.raw`(?<!\p{L})` + MONTH + GAP + DAY + String.raw`(?:, ?|[\s_-])` + YEAR,
  String.raw`(?<day>\d{1,2})[./-] ?(?<month>\d{1,2})[./-] ?` + YEAR,
  String.raw`(?<day>\d{1,2})[ ./-]{1,2}(?<month>[ivx]{1,4})[ ./-]{1,2}` + YEAR,
  String.raw`(?<month>\d{1,2})[/-](?<day>\d{1,2})[/-]` + YEAR,
  YEAR + String.raw`\.?[ -]` + MONTH + String.raw`[ -](?<day>\d{1,2})`,
  YEAR + String.raw`[-./_]?(?<month>\d\d)[-./_]?(?<day>\d\d)`,
  YEAR + String.raw`[年년./-] ?(?<month>\d{1,2})[月월./-] ?(?<day>\d{1,2})[日일]?`,
].map((form) => new RegExp(String.raw`(?<!\d)${form}(?!\d)`, 'giu'));

const SHORT_FORM =
  /(?<![\d./-])(\d\d?)(?:[./-](\d\d?)[./-]|[ -]([a-z]{3,9})[ -]['’]?)(\d\d)(?![./-]?\d)/gi;

export interface DateInText {
  readonly start: number;
  readonly end: number;
  readonly day: Day;
}

/** The exact dates in a text, in the usual ways of writing one. `4/7/1980` gives both readings. */
export function* datesIn(text: string): Generator<DateInText> {
  if (!/[12]\d{3}/.test(text)) return;
  for (const form of FORMS) {
    for (const { 0: found, index, groups = {} } of text.matchAll(form)) {
      const day = dayNamed(groups.year ?? '', groups.month ?? '', groups.day ?? '');
      if (day !== undefined) yield { start: index, end: index + found.length, day };
    }
  }
}

/** Dates such as `14/7/85` and `14 Jul 85`, in this century and the last. */
export function* shortDatesIn(text: string): Generator<DateInText> {
  for (const match of text.matchAll(SHORT_FORM)) {
    const { 0: found, 1: first = '', 2: second, 3: month = '', 4: year = '', index } = match;
    const days = [`19${year}`, `20${year}`].flatMap((whole) =>
      second === undefined
        ? [dayNamed(whole, month, first)]
        : [dayNamed(whole, second, first), dayNamed(whole, first, second)],
    );
    for (const day of days)
      if (day !== undefined) yield { start: index, end: index + found.length, day };
  }
}

/** Whether a span of UTF-8 has four digits in a row, without which `datesIn` finds nothing. */
export function mayHaveYear(bytes: Uint8Array, start: number, end: number): boolean {
  let digits = 0;
  for (let at = start; at < end && digits < 4; at++) {
    digits = bytes[at]! >= 0x30 && bytes[at]! <= 0x39 ? digits + 1 : 0;
  }
  return digits === 4;
}

/** Whether the value of a DATE line says more than a date, and so may name someone. */
export function hasWords(date: GedcomDate): boolean {
  return date.kind === 'invalid' || ('phrase' in date && date.phrase !== undefined);
}

function dayNamed(year: string, month: string, day: string): Day | undefined {
  if (/\D/.test(month)) {
    const date = parseDate(`${Number(day)} ${month} ${year}`);
    return date.kind === 'plain' ? date.at.earliest : undefined;
  }
  const numbers = { year: Number(year), month: Number(month), day: Number(day) };
  const exists = numbers.month >= 1 && numbers.month <= 12 && numbers.day >= 1 && numbers.day <= 31;
  return exists ? dayOf('gregorian', numbers) : undefined;
}
