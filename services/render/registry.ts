import { InputError } from '../../shared/errors.ts';
import { book } from './book/report.ts';
import { explorer } from './explorer/report.ts';
import type { Report } from './report.ts';

export const REPORTS: readonly Report[] = [
  // Books and lists of a lineage
  book,

  // Research lists, statistics, charts and maps

  // The explorer
  explorer,
];

export function reportNamed(name: string): Report {
  const report = REPORTS.find((candidate) => candidate.name === name);
  if (report) return report;
  const names = REPORTS.map((known) => known.name).join(', ');
  throw new InputError('unknown-report', `There is no report named ${name}. Choose from ${names}.`);
}
