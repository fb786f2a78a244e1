import type { GedcomDate } from '../../../shared/dates/date.ts';
import type { FileDates } from '../../../shared/dates/file-dates.ts';
import { parseDate } from '../../../shared/dates/parse.ts';
import {
  ATTRIBUTE_TAGS,
  dateLineOf,
  FAMILY_EVENT_TAGS,
  PERSON_EVENT_TAGS,
} from '../../../shared/people/event.ts';
import type { LinkedRecord } from '../../../shared/people/person.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import type { Milestone } from './verdict.ts';

/** The first tag is the event itself, and the others stand in for it. */
export const MILESTONE_TAGS: Readonly<Record<Milestone, readonly string[]>> = {
  birth: ['BIRT', 'CHR', 'BAPM'],
  marriage: ['MARR'],
  death: ['DEAT', 'BURI', 'CREM'],
};

export const VITAL_TAGS: ReadonlySet<string> = new Set(Object.values(MILESTONE_TAGS).flat());

/** Without the LDS rites, which are often performed by proxy. */
export const LIFE_TAGS: ReadonlySet<string> = new Set([
  ...PERSON_EVENT_TAGS,
  ...ATTRIBUTE_TAGS,
  ...FAMILY_EVENT_TAGS,
]);

export const DATE_TAGS: ReadonlySet<string> = new Set(['DATE', 'SDATE', '_DATE', '_SDATE']);

const USUAL_DATE =
  /^(?:(?:ABT|BEF|AFT) )?(?:(?:\d\d? )?(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC) )?\d{3,4}$/;

export function isUsualDate(text: string): boolean {
  return USUAL_DATE.test(text);
}

/**
 * The same as `dates.at`, for a date that is asked about once. Remembering a large tree's dates
 * would cost more than reading them, so only the unusual ones are looked up.
 */
export function readDate(tree: Tree, dates: FileDates, line: NodeRef): GedcomDate {
  const text = tree.value(line);
  return isUsualDate(text) ? parseDate(text) : dates.at(line);
}

/** The days of the events whose dates name one. */
export function exactDays(records: readonly LinkedRecord[], tags: ReadonlySet<string>): number[] {
  const days: number[] = [];
  for (const { node: record, source } of records) {
    const { tree, dates } = source;
    for (let event = record + 1; event < tree.end(record); event = tree.end(event)) {
      const line = tags.has(tree.tag(event)) ? dateLineOf(tree, event) : undefined;
      const date = line === undefined ? undefined : readDate(tree, dates, line);
      if (date && 'at' in date && date.at.day !== undefined) days.push(date.at.earliest);
    }
  }
  return days;
}
