import { strToU8, zipSync } from 'fflate';
import { escapeText } from '../markup/html.ts';
import { letters } from '../text/numerals.ts';
import type { Cell, Table } from './table.ts';

/** Excel's limits. One row of a sheet holds the headings. */
const MAX_ROWS = 1_048_575;
const MAX_CELL_LENGTH = 32_767;
const MAX_SHEET_NAME = 31;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIP = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Positions in `cellXfs`, whose first is that of numbers. Text stays text when its cell is edited. */
const STYLE = { heading: 1, text: 2, headingOfNumbers: 3 };

const STYLES = `<styleSheet xmlns="${MAIN}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf fontId="0"/></cellStyleXfs>
<cellXfs count="4"><xf xfId="0" fontId="0"/>
<xf xfId="0" fontId="1" quotePrefix="1" applyFont="1"/>
<xf xfId="0" fontId="0" quotePrefix="1"/>
<xf xfId="0" fontId="1" quotePrefix="1" applyFont="1" applyAlignment="1"><alignment horizontal="right" indent="2"/></xf></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/**
 * A workbook with a sheet for each table; a table too long for one continues on the next. Text is
 * never a formula, and the same tables give the same bytes. It runs in the browser too.
 */
export function tablesToXlsx(tables: readonly Table[]): Uint8Array {
  const sheets = tables.flatMap(sheetsOf);
  const names = sheetNames(sheets);
  const paths = sheets.map((_, at) => `worksheets/sheet${at + 1}.xml`);

  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
  const sheetList = names.map(
    (name, at) => `<sheet name="${escapeText(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );

  const parts: Record<string, string> = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
${override('workbook.xml', 'sheet.main')}${override('styles.xml', 'styles')}
${paths.map((path) => override(path, 'worksheet')).join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIP}"><sheets>${sheetList.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...paths.map((path) => ['worksheet', path] as const),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/${paths[at]!}`, worksheet(sheet)])),
  };

  const files = Object.entries(parts).map(([path, xml]): [string, Uint8Array] => [
    path,
    strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
  ]);
  return zipSync(Object.fromEntries(files), { level: 1, mtime: new Date(2000, 0, 1) });
}

function sheetsOf(table: Table): Table[] {
  const count = Math.max(1, Math.ceil(table.rows.length / MAX_ROWS));
  return Array.from({ length: count }, (_, at) => ({
    ...table,
    rows: table.rows.slice(at * MAX_ROWS, (at + 1) * MAX_ROWS),
  }));
}

/** Excel refuses a workbook whose sheet names repeat, are long or hold certain characters. */
function sheetNames(sheets: readonly Table[]): string[] {
  const taken = new Set(['history']);
  return sheets.map(({ title }) => {
    const base = title.replace(/[[\]:*?/\\'\p{Cc}]/gu, ' ').trim() || 'Sheet';
    let name = base.slice(0, MAX_SHEET_NAME);
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) {
      name = `${base.slice(0, MAX_SHEET_NAME - ` ${copy}`.length)} ${copy}`;
    }
    taken.add(name.toLowerCase());
    return name;
  });
}

function relationships(targets: readonly (readonly [type: string, path: string])[]): string {
  const entries = targets.map(
    ([type, path], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIP}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

function worksheet({ columns, rows }: Table): string {
  const names = columns.map((_, at) => letters(at + 1).toUpperCase());
  const sample = [columns, ...rows.slice(0, 200)];
  const widths = columns.map((_, at) => {
    const longest = Math.max(...sample.map((row) => String(row[at] ?? '').length));
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(longest + 5, 80)}" customWidth="1"/>`;
  });
  const headingStyles = columns.map((_, at) =>
    sample.some((row) => typeof row[at] === 'number') ? STYLE.headingOfNumbers : STYLE.heading,
  );
  const body = [columns, ...rows].map((row, at) => {
    const cells = names.map((name, column) =>
      cell(row[column], `${name}${at + 1}`, at === 0 ? headingStyles[column]! : STYLE.text),
    );
    return `<row r="${at + 1}">${cells.join('')}</row>`;
  });

  return `<worksheet xmlns="${MAIN}">
<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join('')}</cols><sheetData>${body.join('')}</sheetData>
<autoFilter ref="A1:${names.at(-1) ?? 'A'}${rows.length + 1}"/><pageSetup fitToHeight="0"/></worksheet>`;
}

function cell(value: Cell, reference: string, textStyle: number): string {
  if (value === undefined || value === '') return '';
  if (typeof value === 'number' && Number.isFinite(value)) {
    return `<c r="${reference}"><v>${value}</v></c>`;
  }
  const whole = String(value);
  const text = whole.length > MAX_CELL_LENGTH ? `${whole.slice(0, MAX_CELL_LENGTH - 1)}…` : whole;
  // Excel reads _x0041_ as an escaped character, unless its underscore is escaped in turn.
  const escaped = escapeText(text).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return `<c r="${reference}" s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}
