import Papa from 'papaparse';
import { InputError } from '../errors.ts';
import type { Axis } from '../places/coordinates.ts';
import { shortPlace } from '../places/levels.ts';
import { collapseSpaces, foldedWords } from '../text/fold.ts';
import type { PlaceOptions, PlaceRow } from './options.ts';
import { parseTypedDegrees } from './typed-degrees.ts';

type Column = keyof PlaceRow;

/** The headings of each column in the four languages, folded. One word of a heading must fit. */
const HEADINGS: readonly (readonly [Column, RegExp])[] = [
  ['gov', /^gov(id)?$/],
  ['latitude', /^(lat|lati|latitude|breite|breitengrad)$/],
  ['longitude', /^(lon|lng|long|longitude|lange|laenge|langengrad|laengengrad)$/],
  ['place', /^(place|plac|placename|location|ort|ortsname|lieu|local|lugar|localidade)$/],
];

const DELIMITERS = ['\t', ';', ',', '|'];
/** How far down the headings are looked for, below titles and empty rows. */
const HEADING_ROWS = 20;

interface Layout {
  readonly delimiter: string;
  readonly columns: ReadonlyMap<Column, number>;
  /** The position of the first row of data. */
  readonly start: number;
  readonly width: number;
}

/** The user's rows by place. Case, spaces and empty levels do not tell places apart. */
export class PlaceTable {
  private readonly rows = new Map<string, PlaceRow>();

  constructor(table: PlaceOptions['table']) {
    const rows = 'text' in table ? readPlaceTable(table.text) : 'file' in table ? [] : table;
    for (const row of rows) {
      const key = keyOf(row.place);
      const earlier = this.rows.get(key);
      const clash = (['latitude', 'longitude', 'gov'] as const).find(
        (field) => (earlier?.[field] ?? row[field]) !== (row[field] ?? earlier?.[field]),
      );
      if (clash) throw tableError(`"${row.place}" is in it twice, with a different ${clash}.`);
      this.rows.set(key, { ...earlier, ...row });
    }
  }

  find(place: string): PlaceRow | undefined {
    return this.rows.size === 0 ? undefined : this.rows.get(keyOf(place));
  }

  all(): PlaceRow[] {
    return [...this.rows.values()];
  }

  /** The rows that none of these places finds. */
  unusedBy(places: readonly string[]): PlaceRow[] {
    const used = new Set(places.map(keyOf));
    return [...this.rows].filter(([key]) => !used.has(key)).map(([, row]) => row);
  }
}

function keyOf(place: string): string {
  return collapseSpaces(shortPlace(place)).normalize('NFC').toLowerCase();
}

/**
 * Reads a table as spreadsheets save it. Its columns are found by their headings; without
 * headings they are place, latitude, longitude and GOV id. Rows not yet filled in are passed over.
 */
export function readPlaceTable(content: string): PlaceRow[] {
  const text = content.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  const layout = findLayout(text);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: layout.delimiter });
  const [error] = errors;
  if (error) throw tableError(`Row ${(error.row ?? 0) + 1} has a quotation mark out of place.`);

  return data.flatMap((cells, position) => {
    const isHeading = position < layout.start || columnsNamedIn(cells) !== undefined;
    return isHeading ? [] : (readRow(cells, position + 1, layout) ?? []);
  });
}

function findLayout(text: string): Layout {
  const previews = DELIMITERS.map((delimiter) => ({
    delimiter,
    rows: Papa.parse<string[]>(text, { delimiter, preview: HEADING_ROWS }).data,
  }));
  for (const { delimiter, rows } of previews) {
    for (const [position, cells] of rows.entries()) {
      const columns = columnsNamedIn(cells);
      if (columns) return { delimiter, columns, start: position + 1, width: cells.length };
    }
  }

  const order = ['place', 'latitude', 'longitude', 'gov'] as const;
  for (const { delimiter, rows } of previews) {
    const [, latitude = ''] = rows.find((cells) => cells.join('').trim() !== '') ?? [];
    if (parseTypedDegrees(latitude, 'latitude') === 'malformed') continue;
    const columns = new Map(order.map((column, position) => [column, position]));
    return { delimiter, columns, start: 0, width: order.length };
  }
  throw tableError('It needs a row with the headings place, latitude and longitude.');
}

function columnsNamedIn(cells: readonly string[]): Map<Column, number> | undefined {
  const columns = new Map<Column, number>();
  for (const [position, cell] of cells.entries()) {
    const words = foldedWords(cell);
    const column = HEADINGS.find(([, heading]) => words.some((word) => heading.test(word)))?.[0];
    if (column && !columns.has(column)) columns.set(column, position);
  }
  const complete = columns.has('place') && columns.has('latitude') && columns.has('longitude');
  return complete ? columns : undefined;
}

function readRow(cells: readonly string[], row: number, layout: Layout): PlaceRow | undefined {
  if (cells.slice(layout.width).some((cell) => cell.trim() !== '')) {
    throw tableError(
      `Row ${row} has more cells than there are columns. Put quotation marks around a value that holds "${layout.delimiter}".`,
    );
  }
  const cell = (column: Column): string => cells[layout.columns.get(column) ?? -1]?.trim() ?? '';
  // An apostrophe in front keeps a spreadsheet from reading a formula, and is no part of the name.
  const place = collapseSpaces(cell('place').replace(/^'(?=\s*[=+\-@])/, '')).normalize('NFC');
  const gov = cell('gov') === '' ? {} : { gov: cell('gov') };
  const isLocated = cell('latitude') !== '' || cell('longitude') !== '';
  if (!isLocated && gov.gov === undefined) return undefined;
  if (place === '') throw tableError(`Row ${row} names no place.`);
  if (!isLocated) return { place, ...gov };

  const degrees = (axis: Axis): number => {
    const value = parseTypedDegrees(cell(axis), axis);
    if (typeof value === 'number') return value;
    const example = axis === 'latitude' ? '51.379 or N51.379' : '-2.361 or W2.361';
    const fault = value === 'out-of-range' ? 'is out of range' : 'cannot be read';
    throw tableError(`In row ${row} the ${axis} "${cell(axis)}" ${fault}. Write it as ${example}.`);
  };
  return { place, latitude: degrees('latitude'), longitude: degrees('longitude'), ...gov };
}

function tableError(fault: string): InputError {
  return new InputError('invalid-place-table', `The place table cannot be used. ${fault}`);
}
