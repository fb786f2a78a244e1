import type { z } from 'zod';
import { InputError } from '../../shared/errors.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import { personLabel } from '../../shared/people/label.ts';
import type { Person } from '../../shared/people/person.ts';
import type { Tree } from '../../shared/tree/tree.ts';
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
 * A report's options with each person given by their record id in the reduced tree. A living root
 * is thus still found there, and their name stays on the private side.
 */
export function withPeopleById(
  report: Report,
  section: ReportOptions,
  whole: Genealogy,
  reduced: Tree,
): ReportOptions {
  const byId = (reference: unknown): unknown =>
    Array.isArray(reference)
      ? reference.map(byId)
      : `@${publishedId(findPerson(whole, String(reference)), reduced)}@`;
  const resolved = personKeys(report, section).map((key): [string, unknown] => [
    key,
    byId(section[key]),
  ]);
  return { ...section, ...Object.fromEntries(resolved) };
}

/** An id that might tell something is replaced in the reduced tree, but the record keeps its line. */
function publishedId(person: Person, reduced: Tree): string {
  if (reduced.record(person.id) !== undefined) return person.id;
  const { tree } = person.source;
  const line = tree.line(person.node);
  const [renamed, another] = reduced
    .records('INDI')
    .filter(
      (node) => reduced.line(node) === line && tree.record(reduced.id(node) ?? '') === undefined,
    );
  if (renamed !== undefined && another === undefined) return reduced.id(renamed) ?? '';
  throw new InputError(
    'person-not-published',
    `${personLabel(person)} is not in the tree that may be published. Ask for a private report instead.`,
  );
}
