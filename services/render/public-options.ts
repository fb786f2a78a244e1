import type { z } from 'zod';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { ReportOptions } from './options.ts';
import { findPerson, namesPeople } from './person-option.ts';
import type { Report } from './report.ts';

/** The options of a report that are set and name people. */
export function personKeys({ options }: Report, section: ReportOptions): string[] {
  return Object.entries<z.core.$ZodType>(options.shape)
    .filter(([key, schema]) => namesPeople(schema) && [section[key] ?? []].flat().length > 0)
    .map(([key]) => key);
}

/**
 * A report's options with each person given by record id. A living root is thus still found in
 * the reduced tree, and their name stays on the private side.
 */
export function withPeopleById(
  report: Report,
  section: ReportOptions,
  whole: Genealogy,
): ReportOptions {
  const byId = (reference: unknown): unknown =>
    Array.isArray(reference) ? reference.map(byId) : `@${findPerson(whole, String(reference)).id}@`;
  const resolved = personKeys(report, section).map((key): [string, unknown] => [
    key,
    byId(section[key]),
  ]);
  return { ...section, ...Object.fromEntries(resolved) };
}
