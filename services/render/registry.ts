import type { Report } from './report.ts';
import { startPage } from './start-page/start-page.ts';

export const REPORTS: readonly Report[] = [startPage];

export function reportNamed(name: string): Report {
  const report = REPORTS.find((candidate) => candidate.name === name);
  if (!report) throw new Error(`There is no report named ${name}.`);
  return report;
}
