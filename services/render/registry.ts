import { InputError } from '../../shared/errors.ts';
import { book } from './book/report.ts';
import { descendantChart, fanChart, pedigreeChart } from './charts/reports.ts';
import { explorer } from './explorer/report.ts';
import { ancestors, descendants, endOfLine, lineage } from './lineage/reports.ts';
import { ancestorMap, descendantMap, map, places, placeUpdate } from './places/reports.ts';
import type { Report } from './report.ts';
import {
  dateProblems,
  lines,
  outsideMarriage,
  parentAges,
  relationship,
} from './research/reports.ts';
import { statistics } from './statistics/report.ts';

export const REPORTS: readonly Report[] = [
  // Books and lists of a lineage
  book,
  ancestors,
  endOfLine,
  descendants,
  lineage,

  // Research lists, statistics, charts and maps
  lines,
  relationship,
  outsideMarriage,
  dateProblems,
  parentAges,
  statistics,
  pedigreeChart,
  descendantChart,
  fanChart,
  places,
  placeUpdate,
  map,
  ancestorMap,
  descendantMap,

  // The explorer
  explorer,
];

export function reportNamed(name: string): Report {
  const report = REPORTS.find((candidate) => candidate.name === name);
  if (report) return report;
  const names = REPORTS.map((known) => known.name).join(', ');
  throw new InputError('unknown-report', `There is no report named ${name}. Choose from ${names}.`);
}
