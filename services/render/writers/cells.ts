import type { Wording } from '../../../shared/language/wording.ts';
import type { TableBlock, TableCell } from '../document/document.ts';
import type { Inline } from '../document/inline.ts';

/** Which columns hold numbers, and so are set right. */
export function numericColumns({ columns, rows, figureColumns = [] }: TableBlock): boolean[] {
  return columns.map(
    (_, column) =>
      figureColumns.includes(column) || rows.some((row) => typeof row[column] === 'number'),
  );
}

/** Turns a table's cells into text. A column's numbers all get the same number of decimals. */
export function cellWriter(
  { columns, rows, totals = [] }: TableBlock,
  wording: Wording,
): (cell: TableCell, column: number) => Inline {
  const decimals = columns.map((_, column) =>
    [...rows, totals].reduce((most, row) => Math.max(most, decimalsOf(row[column])), 0),
  );
  return (cell, column) => {
    if (typeof cell !== 'number') return cell ?? '';
    const places = decimals[column] ?? 0;
    // Four digits stay ungrouped, as a year must.
    return places === 0 && Math.abs(cell) < 10_000 ? String(cell) : wording.number(cell, places);
  };
}

const MOST_DECIMALS = 4;

function decimalsOf(cell: TableCell): number {
  if (typeof cell !== 'number' || Number.isInteger(cell)) return 0;
  return cell.toFixed(MOST_DECIMALS).replace(/0+$/, '').split('.')[1]?.length ?? 0;
}
