import type { Cell, Table } from '../../../shared/tables/table.ts';
import { formatCount } from '../../../shared/text/count.ts';
import { type Hint, HINTS } from './hints.ts';
import type { InspectOptions } from './options.ts';
import type { Listing, StructureReport, Tally } from './report.ts';

const LISTING_TITLES = new Map([
  ['invalid-dates', 'Dates that the standard does not allow'],
  ['free-text-dates', 'Free-text dates'],
  ['void-pointers', '@VOID@ pointers'],
  ['long-lines', 'Lines over 255 characters'],
  ['long-words', 'Words over 60 characters'],
  ['suspect-characters', 'Suspect characters'],
  ['markup', 'Markup in texts'],
  ['entities', 'Entities in texts'],
  ['addresses', 'Web addresses in texts'],
]);

/** What the file is, in one line. */
export function summaryOf({
  version,
  checkedAgainst,
  program,
  encoding,
  lineCount,
  profile,
  date,
}: StructureReport): string {
  return [
    version === checkedAgainst
      ? `GEDCOM ${version}`
      : `GEDCOM ${version ?? 'of no stated version'}, checked as ${checkedAgainst}`,
    encoding,
    `${formatCount(lineCount)} lines`,
    `written by ${program ?? 'an unnamed program'}`,
    `${profile} profile`,
    date,
  ].join(' · ');
}

/** The report for readers. Tables without rows and columns without values are left out. */
export function tablesOf(report: StructureReport, { counts }: InspectOptions): Table[] {
  const { dates, tagTotals } = report;
  const shown = (count: number): Cell => (counts ? count : undefined);
  const tallies = (title: string, heading: string, rows: readonly Tally[]): Table => ({
    title,
    columns: [heading, 'Count'],
    rows: rows.map(({ name, count }) => [name, count]),
  });
  const hints = new Set(report.paths.flatMap(({ hint }): Hint[] => (hint ? [hint] : [])));

  const tables: Table[] = [
    {
      title: 'Errors in reading',
      columns: ['Line', 'Error', 'Text'],
      rows: report.errors.map(({ line, code, message, text }) => [line, message ?? code, text]),
    },
    {
      title: 'Records',
      columns: ['Type', 'Count', 'Ids'],
      rows: report.records.map(({ name, count, ids }) => [name, count, ids?.join(' ')]),
    },
    {
      title: 'Tag paths',
      columns: ['Path', 'Value', 'Count', 'Marks', 'Line', 'Reports'],
      rows: report.paths.map(({ path, value, count, marks, line, hint }) => [
        path,
        value === '' ? '(empty)' : value,
        shown(count),
        marks.join(' '),
        line,
        hint,
      ]),
    },
    {
      title: 'Legend',
      columns: ['Mark', 'Meaning'],
      rows: [
        ...report.legend.map(({ mark, meaning }) => [mark, meaning]),
        ...[...hints].map((hint) => [hint, HINTS[hint]]),
      ],
    },
    {
      title: `Tags by level: ${tagTotals.standard} standard, ${tagTotals.custom} custom, ${tagTotals.unknown} unknown`,
      columns: ['Level', 'Tags'],
      rows: report.tagsByLevel.map((tags, level) => [level, tags.join(' ')]),
    },
    tallies(
      'Dates',
      'Form',
      [
        ...dates.forms,
        { name: 'all valid dates', count: dates.valid },
        { name: 'free text', count: dates.freeText },
        { name: 'not allowed', count: dates.invalid },
      ].filter(({ count }) => count > 0),
    ),
    tallies('File paths', 'Kind', report.filePaths),
    {
      title: 'Shapes',
      columns: ['Shape', 'Count'],
      rows: report.shapes?.map(({ name, count }) => [name, shown(count)]) ?? [],
    },
    tallies('Tags that no report shows', 'Level and tag', report.unreported),
    ...report.listings.map(listingTable),
  ];
  return tables.filter(({ rows }) => rows.length > 0).map(withoutEmptyColumns);
}

function listingTable({ kind, count, lines }: Listing): Table {
  const part = lines.length < count ? `the first ${formatCount(lines.length)} of ` : '';
  return {
    title: `${LISTING_TITLES.get(kind) ?? kind} (${part}${formatCount(count)})`,
    columns: ['Line', 'Record', 'Path', 'Text'],
    rows: lines.map(({ line, record, path, text }) => [line, record, path, text]),
  };
}

function withoutEmptyColumns({ title, columns, rows }: Table): Table {
  const isUsed = columns.map((_, column) => rows.some((row) => (row[column] ?? '') !== ''));
  return {
    title,
    columns: columns.filter((_, column) => isUsed[column]),
    rows: rows.map((row) => row.filter((_, column) => isUsed[column])),
  };
}
