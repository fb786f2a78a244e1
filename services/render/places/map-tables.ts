import { groupBy } from '../../../shared/group-by.ts';
import type { Wording } from '../../../shared/language/wording.ts';
import { pointsToTable } from '../../../shared/maps/exports.ts';
import { isPlotted, type MapPoint } from '../../../shared/maps/map-points.ts';
import type { Cell } from '../../../shared/tables/table.ts';
import { counted } from '../../../shared/text/count.ts';
import { collapseSpaces } from '../../../shared/text/fold.ts';
import { type Block, heading, paragraph } from '../document/document.ts';
import type { ReportContext } from '../report.ts';
import { MAP_LABELS, PLACE_LABELS } from './labels.ts';
import { sourceText } from './locate.ts';

const NAMED_IN_WARNING = 5;

/** The places on a map, those that are not on it, and its points for other programs. */
export function mapTables(points: readonly MapPoint[], wording: Wording): Block[] {
  const label = wording.labels(MAP_LABELS);
  const column = wording.labels(PLACE_LABELS);
  const rowsOf = (some: readonly MapPoint[]): Cell[][] =>
    wording.collation
      .sorted(
        groupBy(some, ({ place }) => place),
        ([{ text }]) => text,
      )
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([{ text, position }, here]) => {
        const years = here.flatMap(({ year }) => year ?? []);
        const source = position ? [sourceText(position, wording)] : [];
        return [wording.place(text), here.length, years[0], years.at(-1), ...source];
      });

  const plotted = points.filter(isPlotted);
  const located = rowsOf(plotted);
  const missing = rowsOf(points.filter((point) => !isPlotted(point)));
  const columns = [column('place'), column('events'), label('from'), label('until')];
  return [
    {
      kind: 'table',
      name: 'points',
      title: column('events'),
      ...pointsToTable(plotted, wording),
      only: 'data',
    },
    ...section(
      'places',
      label('plotted', { count: located.length }),
      [...columns, column('source')],
      located,
    ),
    ...section('not-plotted', label('notPlotted', { count: missing.length }), columns, missing),
  ];
}

/** The dates that give no year for the time slider. The owner is told of them too. */
export function unusedDates(
  points: readonly MapPoint[],
  { genealogy: { tree }, wording, warn }: ReportContext,
): Block[] {
  const unused = points.filter(
    ({ year, event }) => year === undefined && (event.date?.text.trim() ?? '') !== '',
  );
  const byEvent = [...groupBy(unused, ({ event }) => event)];
  if (byEvent.length === 0) return [];

  const examples = byEvent
    .slice(0, NAMED_IN_WARNING)
    .map(
      ([{ date, node }]) =>
        `"${collapseSpaces(date!.text)}" in ${tree.id(tree.recordOf(node)) ?? '?'}`,
    );
  warn(
    `The map passes over ${counted(byEvent.length, 'date')} without one four-digit year, such as ${examples.join(', ')}.`,
  );

  const label = wording.labels(MAP_LABELS);
  const column = wording.labels(PLACE_LABELS);
  const rows = byEvent.map(([{ tag, date }, concerned]) => [
    concerned.map(({ person }) => wording.person(person)).join(' & '),
    wording.tag(tag),
    date!.text.trim(),
  ]);
  const columns = [column('person'), column('event'), column('date')];
  const blocks = section('unused-dates', label('unusedDates'), columns, rows);
  return blocks.toSpliced(1, 0, paragraph(label('unusedNote'), 'note'));
}

/** A table below its heading; nothing if it has no rows. */
export function section(
  name: string,
  title: string,
  columns: readonly string[],
  rows: readonly (readonly Cell[])[],
): Block[] {
  return rows.length === 0
    ? []
    : [heading(title, name), { kind: 'table', name, title, columns, rows }];
}
