import type { Inline, Target } from '../../document/inline.ts';
import { anchorOf } from '../outline.ts';
import { PRINT_COLOURS } from '../paper.ts';
import type { Look } from '../runs.ts';
import { Fonts } from './fonts.ts';
import { breakLines, type Line, sizeOf } from './lines.ts';

export type Alignment = 'start' | 'middle' | 'end';

/** Writes and draws on the current page. */
export class Pen {
  readonly fonts: Fonts;

  /** @param reaches Whether a link, to that target or else to the web, can be clicked. */
  constructor(
    readonly pdf: PDFKit.PDFDocument,
    private readonly reaches: (target: Target | undefined) => boolean,
  ) {
    this.fonts = new Fonts(pdf);
  }

  lines(text: Inline, look: Look, width: number, hang = 0): Line[] {
    return breakLines(this.fonts, text, look, width, hang);
  }

  /** The first line of a text, which may be as long as it likes. */
  label(text: Inline, look: Look, x: number, baseline: number, align: Alignment = 'start'): void {
    this.write(this.lines(text, look, Infinity)[0]!, x, baseline, align);
  }

  write(line: Line, x: number, baseline: number, align: Alignment = 'start'): void {
    const { pdf } = this;
    let left = x - { start: 0, middle: line.width / 2, end: line.width }[align];
    for (const { text, face, look, width } of line.segments) {
      const { size, colour, to, url } = look;
      const y = look.raised ? baseline - size * 0.33 : baseline;
      this.fonts.use(face).fontSize(sizeOf(look)).fillColor(colour);
      pdf.text(text, left, y, { lineBreak: false, baseline: 'alphabetic' });
      if (look.underline) this.rule(left, y + 1.5, width, colour);

      const box = [left, baseline - size * 0.85, width, size * 1.15] as const;
      if (to !== undefined && this.reaches(to)) pdf.goTo(...box, anchorOf(to));
      else if (url !== undefined && this.reaches(undefined)) pdf.link(...box, url);
      left += width;
    }
  }

  rule(
    x: number,
    y: number,
    width: number,
    colour: string = PRINT_COLOURS.rule,
    weight = 0.5,
  ): void {
    this.pdf
      .moveTo(x, y)
      .lineTo(x + width, y)
      .lineWidth(weight)
      .stroke(colour);
  }
}
