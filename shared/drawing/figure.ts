/** Colours are `#rrggbb`. Without `fill` or `stroke` that part is not drawn. */
export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly opacity?: number;
  /** Shown on hovering, where the format can. */
  readonly tooltip?: string;
}

export interface Rectangle extends Paint {
  readonly kind: 'rectangle';
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly radius?: number;
}

export interface Circle extends Paint {
  readonly kind: 'circle';
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** Lines, curves, arcs and polygons. */
export interface Path extends Paint {
  readonly kind: 'path';
  /** SVG path data. */
  readonly d: string;
}

/** One line of text in a sans-serif face, with its baseline at `y`. */
export interface Text {
  readonly kind: 'text';
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly size: number;
  readonly fill?: string;
  readonly bold?: boolean;
  readonly align?: 'start' | 'middle' | 'end';
  /** Degrees clockwise around `x`, `y`. */
  readonly rotate?: number;
}

export type Shape = Rectangle | Circle | Path | Text;

/** A drawing on white, with the origin at the top left. One unit is a CSS pixel. */
export interface Figure {
  readonly kind: 'figure';
  /** The name of its SVG file, without the ending. */
  readonly name: string;
  /** Says what it shows, for those who cannot see it. */
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
  /** Wider than the text: on screen it shrinks a little and then scrolls; in PDF it gets its own sheet. */
  readonly poster?: boolean;
  /** A file beside the document, run right after the figure on a web page to bring it to life. */
  readonly script?: string;
}

export const INK = '#24211c';
export const MUTED = '#686154';

/** An estimate that errs on the wide side for the usual sans-serif faces. */
export function textWidth(text: string, size: number, bold = false): number {
  let ems = 0;
  for (const character of text) {
    if (/[ .,:;'!|()iljtfrI-]/.test(character)) ems += 0.34;
    else if (/[mwMW\u2e80-\uffff]/.test(character)) ems += 0.95;
    else ems += /\p{Lu}/u.test(character) ? 0.7 : 0.58;
  }
  return ems * size * (bold ? 1.08 : 1);
}

/** The text, cut with an ellipsis if it would be wider than `width`. */
export function fitText(text: string, width: number, size: number, bold = false): string {
  if (textWidth(text, size, bold) <= width) return text;
  let kept = '';
  for (const character of text) {
    if (textWidth(`${kept}${character}…`, size, bold) > width) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}
