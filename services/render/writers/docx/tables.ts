import {
  AlignmentType,
  BorderStyle,
  type IParagraphOptions,
  Paragraph,
  Table,
  TableCell,
  TableRow,
  WidthType,
} from 'docx';
import { textWidth } from '../../../../shared/drawing/figure.ts';
import type { Wording } from '../../../../shared/language/wording.ts';
import type { TableBlock } from '../../document/document.ts';
import { type Inline, plainText, styled } from '../../document/inline.ts';
import { cellWriter, numericColumns } from '../cells.ts';
import { columnNeeds, shareWidth } from '../column-widths.ts';
import { PRINT_COLOURS } from '../paper.ts';
import { CELL_SIZE, TWIPS } from './styles.ts';

/** Word slows to a crawl on longer tables. */
const ROWS_PER_TABLE = 1500;

/** Narrower than the columns allow for, which leaves room for a wide font. */
const CELL_MARGIN = 2 * TWIPS;

const NO_RULE = { style: BorderStyle.NONE };
const RULE = { style: BorderStyle.SINGLE, size: 4, color: PRINT_COLOURS.rule.slice(1) };
const BORDERS = {
  top: NO_RULE,
  left: NO_RULE,
  right: NO_RULE,
  insideVertical: NO_RULE,
  bottom: RULE,
  insideHorizontal: RULE,
};

/** @param width Of the text, in points. */
export function wordTables(
  table: TableBlock,
  wording: Wording,
  width: number,
  paragraph: (text: Inline, layout: IParagraphOptions) => Paragraph,
): (Table | Paragraph)[] {
  const textOf = cellWriter(table, wording);
  const isNumeric = numericColumns(table);
  const head = table.columns.map((name) => styled('strong', name));
  const body = table.rows.map((cells) => cells.map(textOf));
  if (table.totals)
    body.push(table.totals.map((cell, column) => styled('strong', textOf(cell, column))));

  const texts = [head, ...body].map((cells) => cells.map(plainText));
  // The reader's font is not known, so every word counts as bold.
  const needs = columnNeeds(texts, (word) => textWidth(word, 1, true));
  const widths = shareWidth(needs, width / CELL_SIZE).map((em) =>
    Math.floor(em * CELL_SIZE * TWIPS),
  );

  const row = (cells: readonly Inline[]): TableRow =>
    new TableRow({
      tableHeader: cells === head,
      children: widths.map((_, column) => {
        const alignment = isNumeric[column] ? AlignmentType.RIGHT : AlignmentType.LEFT;
        const keepNext = cells === head || (table.isCompact && cells !== body.at(-1));
        const followsNumber = isNumeric[column - 1] && !isNumeric[column];
        const indent = followsNumber ? { left: 2 * CELL_MARGIN } : undefined;
        const layout = { style: 'Cell', alignment, keepNext, indent };
        return new TableCell({ children: [paragraph(cells[column] ?? '', layout)] });
      }),
    });

  const elements: (Table | Paragraph)[] = [];
  for (let first = 0; first === 0 || first < body.length; first += ROWS_PER_TABLE) {
    elements.push(
      new Table({
        width: { size: widths.reduce((sum, own) => sum + own, 0), type: WidthType.DXA },
        columnWidths: widths,
        borders: BORDERS,
        margins: { left: CELL_MARGIN, right: CELL_MARGIN },
        rows: [head, ...body.slice(first, first + ROWS_PER_TABLE)].map(row),
      }),
      new Paragraph({}),
    );
  }
  return elements;
}
