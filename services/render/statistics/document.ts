import { compileFilter } from '../../../shared/filter/filter.ts';
import { ancestorsOf, descendantsOf } from '../../../shared/kinship/walk.ts';
import type { Wording } from '../../../shared/language/wording.ts';
import { isAnonymised } from '../../../shared/people/anonymised.ts';
import { STATISTICS_LABELS } from '../../../shared/statistics/labels.ts';
import { type SectionName, SECTIONS } from '../../../shared/statistics/options.ts';
import { computeStatistics, type StatisticTable } from '../../../shared/statistics/statistics.ts';
import type { Cell } from '../../../shared/tables/table.ts';
import {
  type Block,
  type Chapter,
  type Document,
  heading,
  paragraph,
  type TableBlock,
} from '../document/document.ts';
import { findRoot } from '../lineage-root.ts';
import type { ReportContext } from '../report.ts';
import { plot } from './plot.ts';
import type { StatisticsReportOptions } from './report.ts';

/** A table with more columns than this is turned on its side, if that makes it narrower. */
const WIDEST_TABLE = 16;
const LONGEST_COMPACT_TABLE = 28;

export function statisticsDocument(
  { genealogy, wording, today }: ReportContext,
  options: StatisticsReportOptions,
): Document {
  const label = wording.labels(STATISTICS_LABELS);
  const direction = options.lineage ?? (options.root === undefined ? undefined : 'ancestors');
  const root = direction && findRoot(genealogy, options.root, direction);
  const lineage = root && (direction === 'ancestors' ? ancestorsOf(root) : descendantsOf([root]));
  const matches = options.people === undefined ? undefined : compileFilter(options.people);
  const people = [...(lineage?.keys() ?? genealogy.people)].filter(
    (person) => matches?.(person, genealogy) ?? true,
  );

  const tables = computeStatistics({ people, lineage, wording, today }, options);
  const chart = tables.find(({ name }) => name === 'events')?.chart;
  const front = chart ? plot(chart, { name: 'overview', title: label('overview') }, wording) : [];
  return {
    kind: 'document',
    title: label('title'),
    subtitles: [
      ...(root ? [label(direction, { name: wording.person(root) })] : []),
      label('counted', {
        count: people.filter((one) => !isAnonymised(genealogy.tree, one)).length,
      }),
    ],
    blocks: tables.length === 0 ? [paragraph(label('nothing'))] : front,
    chapters: statisticsChapters(tables, wording),
  };
}

/** A chapter for each section that has tables. */
export function statisticsChapters(tables: readonly StatisticTable[], wording: Wording): Chapter[] {
  const label = wording.labels(STATISTICS_LABELS);
  return (Object.keys(SECTIONS) as SectionName[]).flatMap((section) => {
    const own = tables.filter(({ name }) => SECTIONS[section].some((member) => member === name));
    const blocks = (): Block[] => own.flatMap((table) => blocksOf(table, wording));
    return own.length === 0 ? [] : { id: chapterId(section), title: label(section), blocks };
  });
}

function chapterId(section: SectionName): string {
  return `statistics-${section}`;
}

function blocksOf(table: StatisticTable, wording: Wording): Block[] {
  const { name, title, note, chart, columns, rows, percentFrom } = table;
  const unit =
    percentFrom === undefined ? '' : ` ${wording.labels(STATISTICS_LABELS)('inPercent')}`;
  const shown = forReaders(table, wording);
  const isCompact = shown.rows.length <= LONGEST_COMPACT_TABLE && name !== 'summary';
  const base = { kind: 'table', name, title } as const;
  return [
    heading(title, name),
    { ...paragraph(note + unit, 'note'), keepWithNext: true },
    ...(chart ? plot(chart, { name, title }, wording) : []),
    { ...base, ...shown, isCompact, only: 'pages' },
    { ...base, columns, rows, only: 'data' },
  ];
}

type Grid = Pick<TableBlock, 'columns' | 'rows' | 'totals' | 'figureColumns'>;

/** Noughts are left out of the bands, so that the eye finds the figures. */
export function forReaders(table: StatisticTable, wording: Wording): Grid {
  const { columns, condensed, bandsFrom = Infinity, percentFrom = Infinity } = table;
  if (condensed) return condensed;
  const shown = (row: readonly Cell[]): Cell[] =>
    row.map((cell, column) => (cell === 0 && column >= bandsFrom ? undefined : cell));
  const rows = table.rows.map(shown);
  const totals = table.totals && shown(table.totals);

  const all = totals ? [...rows, totals] : rows;
  const isWide = columns.length > WIDEST_TABLE && columns.length > all.length + 1;
  if (!isWide && table.name !== 'summary')
    return { columns, rows, totals, figureColumns: [...columns.keys()].slice(bandsFrom) };

  // Counts and fractions share a column here, so each cell gets its own decimals.
  const decimalsOf = (cell: number, column: number): number =>
    column >= percentFrom || !Number.isInteger(cell) ? 1 : 0;
  const figures = all.map((row) =>
    row.map((cell, column) =>
      typeof cell === 'number' ? wording.number(cell, decimalsOf(cell, column)) : cell,
    ),
  );
  const turned = columns
    .map((name, column) => [name, ...figures.map((row) => row[column])])
    .filter((row) => row.slice(1).some(Boolean));
  const [headings = [], ...body] = isWide ? turned : [columns, ...figures];
  const figureColumns = isWide ? [...headings.keys()].slice(1) : [1];
  return { columns: headings.map(String), rows: body, figureColumns };
}
