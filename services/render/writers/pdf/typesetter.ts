import type { Wording } from '../../../../shared/language/wording.ts';
import type {
  Block,
  Entry,
  Facts,
  Gallery,
  Heading,
  ListItem,
  Picture,
} from '../../document/document.ts';
import { type Inline, plainText } from '../../document/inline.ts';
import { POINTS_PER_PIXEL, PRINT_COLOURS } from '../paper.ts';
import { type Image, shownSize } from '../pictures.ts';
import type { Look } from '../runs.ts';
import { figureRow } from './drawing.ts';
import type { Row } from './flow.ts';
import type { Alignment, Pen } from './pen.ts';
import { tableRows } from './table.ts';

export const BODY: Look = { size: 10, colour: PRINT_COLOURS.ink };
export const SMALL: Look = { size: 8.5, colour: PRINT_COLOURS.muted };

const LEADING = 1.34;
const ENTRY_INDENT = 34;
const MARKER_INDENT = 17;

/** The width that rows may take, and whether they stand inside an entry. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly isNested?: boolean;
}

/** Turns blocks into rows. */
export class Typesetter {
  /** The pictures of the block at hand. */
  images = new Map<Picture, Image>();

  constructor(
    private readonly pen: Pen,
    private readonly wording: Wording,
  ) {}

  rows(block: Block, frame: Frame): Row[] {
    const gap = frame.isNested ? 1.5 : 6;
    switch (block.kind) {
      case 'heading':
        return this.heading(block, frame);
      case 'paragraph': {
        const look = block.style === 'note' ? SMALL : BODY;
        const hang = frame.isNested && !isNote(block.text) ? 9 : 0;
        const rows = leading(this.text(block.text, look, frame.width, hang), { spaceBefore: gap });
        return block.keepWithNext ? rows.map((row) => ({ ...row, keepWithNext: true })) : rows;
      }
      case 'list': {
        const rows = block.items.flatMap((item) => this.item(item, BODY, frame));
        return leading(rows, { spaceBefore: gap });
      }
      case 'facts':
        return leading(this.facts(block, frame), { spaceBefore: gap });
      case 'entry':
        return this.entry(block, frame);
      case 'gallery':
        return this.gallery(block, frame);
      case 'table':
        return block.only === 'data' ? [] : tableRows(this.pen, block, this.wording, frame.width);
      case 'figure':
        return [figureRow(this.pen, block, frame.width, frame.height)];
    }
  }

  /** A row for each line. Neither the first nor the last line is left alone on a page. */
  text(text: Inline, look: Look, width: number, hang = 0, align: Alignment = 'start'): Row[] {
    const lines = this.pen.lines(text, look, width, hang);
    const shift = { start: 0, middle: width / 2, end: width }[align];
    return lines.map((line, at) => ({
      height: look.size * (line.width === 0 ? 0.5 : LEADING),
      keepWithNext: lines.length > 1 && (at === 0 || at === lines.length - 2),
      draw: (x, top) =>
        this.pen.write(line, x + shift + (at > 0 ? hang : 0), top + look.size, align),
    }));
  }

  item(
    { text, marker, anchor, indent = 0, blocks = [], keepWithNext }: ListItem,
    look: Look,
    frame: Frame,
  ): Row[] {
    const markerLook = { ...look, colour: PRINT_COLOURS.muted };
    const mark =
      marker === undefined ? undefined : this.pen.lines(marker, markerLook, Infinity)[0]!;
    const markerWidth = mark ? Math.max(MARKER_INDENT, mark.width + 5) : 0;
    const offset = Math.min(indent * 12 + markerWidth, frame.width * 0.7);
    const inner = { ...frame, width: frame.width - offset, isNested: true };

    const own = this.text(text, look, inner.width, mark ? 0 : 10);
    const below = blocks.flatMap((block) => this.rows(block, inner));
    const rows = leading([...own, ...below], {
      anchor,
      ...((below.length > 0 || keepWithNext) && { keepWithNext: true }),
    });
    return indented(rows, offset, (x, top) => {
      if (mark) this.pen.write(mark, x + offset - 5, top + look.size, 'end');
    });
  }

  private heading({ text, level = 2, anchor }: Heading, { width, isNested }: Frame): Row[] {
    const kept = (look: Look): Row[] =>
      this.text(text, look, width).map((row) => ({ ...row, keepWithNext: true }));
    if (level === 3) {
      const look = isNested ? { ...SMALL, bold: true } : { ...BODY, bold: true };
      return leading(kept(look), { anchor, spaceBefore: isNested ? 5 : 9 });
    }
    const rule: Row = {
      height: 3,
      keepWithNext: true,
      draw: (x, top) => this.pen.rule(x, top + 1, width),
    };
    const rows = [...kept({ ...BODY, size: 14 }), rule];
    return leading(rows, { anchor, spaceBefore: 16, heading: plainText(text) });
  }

  private entry({ anchor, number, blocks }: Entry, frame: Frame): Row[] {
    const look = { size: 9.5, bold: true, colour: PRINT_COLOURS.accent };
    const inner = { ...frame, width: frame.width - ENTRY_INDENT, isNested: true };
    const rows = leading(
      blocks.flatMap((block) => this.rows(block, inner)),
      { spaceBefore: 0 },
    );
    const [line] = this.pen.lines(number, look, Infinity);

    // A number too long for the margin gets a line of its own.
    const fitsMargin = line!.width <= ENTRY_INDENT + 14;
    const above = fitsMargin ? [] : this.text(number, look, inner.width);
    const all = indented([...above, ...rows], ENTRY_INDENT, (x, top) => {
      if (fitsMargin) this.pen.write(line!, x + ENTRY_INDENT - 9, top + BODY.size, 'end');
    });
    const opening = all.map((row, at) =>
      at < Math.min(3, all.length - 1) ? { ...row, keepWithNext: true } : row,
    );
    return leading(opening, { anchor, spaceBefore: 9 });
  }

  private facts({ facts }: Facts, { width }: Frame): Row[] {
    const labelWidth = Math.min(92, width * 0.3);
    return facts.flatMap(({ label, text }) => {
      const names = this.pen.lines(label, SMALL, labelWidth - 6);
      const values = this.pen.lines(text, BODY, width - labelWidth);
      return Array.from({ length: Math.max(names.length, values.length) }, (_, at) => ({
        height: BODY.size * LEADING,
        draw: (x: number, top: number) => {
          if (names[at]) this.pen.write(names[at], x, top + BODY.size);
          if (values[at]) this.pen.write(values[at], x + labelWidth, top + BODY.size);
        },
      }));
    });
  }

  private gallery(gallery: Gallery, { width }: Frame): Row[] {
    const cell = Math.min(width / gallery.perRow, gallery.size * 1.5 * POINTS_PER_PIXEL + 8);
    const look = { ...SMALL, size: 7.5 };
    const cells = gallery.pictures.map((picture) => {
      const image = this.images.get(picture);
      const size = image && shownSize(image, gallery, (cell - 8) / POINTS_PER_PIXEL);
      const height = (size?.height ?? 0) * POINTS_PER_PIXEL;
      const caption = this.text(picture.caption, look, cell - 8).slice(0, 6);
      return { image, height, caption };
    });

    const rows: Row[] = [];
    for (let first = 0; first < cells.length; first += gallery.perRow) {
      const shown = cells.slice(first, first + gallery.perRow);
      rows.push({
        spaceBefore: 5,
        height: Math.max(...shown.map(({ height, caption }) => height + 4 + caption.length * 9.5)),
        draw: (x, top) => {
          for (const [at, { image, height, caption }] of shown.entries()) {
            const left = x + at * cell;
            if (image) this.pen.pdf.image(Buffer.from(image.bytes), left, top, { height });
            caption.forEach((line, number) => line.draw(left, top + height + 2 + number * 9.5));
          }
        },
      });
    }
    return rows;
  }
}

/** A text of several paragraphs is set flush, where other lines of an entry hang. */
function isNote(text: Inline): boolean {
  return plainText(text).includes('\n');
}

/** The rows with some properties set on the first. */
export function leading(rows: Row[], properties: Partial<Row>): Row[] {
  if (rows[0]) rows[0] = { ...rows[0], ...properties };
  return rows;
}

/** The rows moved right, with something drawn in the margin of the first. */
function indented(rows: readonly Row[], offset: number, inMargin: Row['draw']): Row[] {
  return rows.map((row, at) => ({
    ...row,
    draw(x, top) {
      if (at === 0) inMargin(x, top);
      row.draw(x + offset, top);
    },
  }));
}
