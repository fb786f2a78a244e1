import { html, type Markup } from '../../../shared/markup/html.ts';
import { page } from '../../../shared/markup/page.ts';
import type { Table } from '../../../shared/tables/table.ts';
import { printable } from '../../../shared/text/printable.ts';
import type { InspectOptions } from './options.ts';
import type { StructureReport } from './report.ts';
import { summaryOf, tablesOf } from './tables.ts';

/** One long value must not push the columns of every other row off the screen. */
const WIDEST_COLUMN = 48;

/** The forms of the report, by the ending of their file. */
export const STRUCTURE_FORMATS = {
  txt: (report: StructureReport, options: InspectOptions): string =>
    [
      `${titleOf(report)}\n${printable(summaryOf(report))}\n`,
      ...tablesOf(report, options).map(tableText),
    ].join('\n'),
  json: (report: StructureReport): string => `${JSON.stringify(report, undefined, 2)}\n`,
  html: structurePage,
};

export type StructureFormat = keyof typeof STRUCTURE_FORMATS;

function titleOf({ file }: StructureReport): string {
  return `Structure of ${printable(file ?? 'a GEDCOM file')}`;
}

function structurePage(report: StructureReport, options: InspectOptions): string {
  const tables = tablesOf(report, options);
  const contents = tables.map(
    ({ title }, at) => html`<li><a href="#table-${at}">${title.split(/:| \(/)[0]}</a></li>`,
  );
  const body = html`<h1>${titleOf(report)}</h1>
<p class="muted">${summaryOf(report)}</p>
<nav aria-label="Contents"><ul class="columns">${contents}</ul></nav>
${tables.map(tableSection)}`;
  return page(titleOf(report), body);
}

function tableSection({ title, columns, rows }: Table, position: number): Markup {
  const isNumeric = columns.map((_, column) => typeof rows[0]?.[column] === 'number');
  const style = (column: number): string =>
    isNumeric[column] ? 'text-align: right; width: 5rem' : 'overflow-wrap: anywhere';
  return html`<h2 id="table-${position}">${title}</h2>
<table>
<thead><tr>${columns.map((heading, column) => html`<th scope="col" style="${isNumeric[column] ? style(column) : ''}">${heading}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell, column) => html`<td style="${style(column)}">${cell}</td>`)}</tr>\n`)}</tbody>
</table>`;
}

function tableText({ title, columns, rows }: Table): string {
  const texts = [columns, ...rows].map((row) => row.map((cell) => printable(String(cell ?? ''))));
  const widths = columns.map((_, column) =>
    texts.reduce((widest, row) => Math.max(widest, row[column]!.length), 0),
  );
  const lines = texts.map((row) =>
    row
      .map((text, column) => {
        const width = Math.min(widths[column]!, WIDEST_COLUMN);
        return typeof rows[0]?.[column] === 'number' ? text.padStart(width) : text.padEnd(width);
      })
      .join('  ')
      .trimEnd(),
  );
  return `${title}\n${lines.map((line) => `  ${line}\n`).join('')}`;
}
