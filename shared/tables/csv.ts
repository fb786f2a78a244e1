import type { Cell, Table } from './table.ts';

/** Spreadsheets run a cell that starts like this as a formula. */
const FORMULA_START = /^(\s*[=+\-@]|[\t\r])/;

/** RFC 4180. The byte-order mark makes Excel read it as UTF-8. */
export function tableToCsv({ columns, rows }: Table, separator: ',' | '\t' = ','): string {
  const field = (cell: Cell): string => {
    if (typeof cell !== 'string') return cell === undefined ? '' : String(cell);
    const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return `\ufeff${[columns, ...rows].map((row) => `${row.map(field).join(separator)}\r\n`).join('')}`;
}
