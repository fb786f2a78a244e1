/** A field of a pattern, with the brackets that stand around it and the text that leads to it. */
interface Slot {
  readonly field: string;
  readonly separator: string;
  readonly open: string;
  readonly close: string;
}

export interface Piece {
  readonly text: string;
  /** Absent for the pattern's own text. */
  readonly field?: string;
}

const BRACED_FIELD = /([([]?)\{(\w+)\}([)\]]?)/g;

/**
 * A layout such as `{surname}, {given} ({id})`. An empty field takes its brackets and its
 * separator with it, so one pattern serves for whatever parts are known.
 */
export class Pattern {
  private readonly slots: Slot[] = [];
  private readonly tail: string;

  constructor(source: string) {
    let end = 0;
    for (const { 0: whole, 1: open = '', 2: field = '', 3: close = '', index } of source.matchAll(
      BRACED_FIELD,
    )) {
      this.slots.push({ field, open, close, separator: source.slice(end, index) });
      end = index + whole.length;
    }
    this.tail = source.slice(end);
  }

  get fields(): string[] {
    return this.slots.map(({ field }) => field);
  }

  pieces(valueOf: (field: string) => string): Piece[] {
    const pieces: Piece[] = [];
    let pending = '';
    for (const [position, { field, separator, open, close }] of this.slots.entries()) {
      // Of the separators around empty fields, the first that is more than a space remains.
      if (pending.trim() === '' && separator !== '') pending = separator;
      const text = valueOf(field);
      if (text === '') continue;

      const lead = (pieces.length > 0 || position === 0 ? pending : '') + open;
      const trail = position === this.slots.length - 1 ? close + this.tail : close;
      if (lead !== '') pieces.push({ text: lead });
      pieces.push({ text, field });
      if (trail !== '') pieces.push({ text: trail });
      pending = '';
    }
    return pieces;
  }

  fill(valueOf: (field: string) => string): string {
    let filled = '';
    for (const { text } of this.pieces(valueOf)) filled += text;
    return filled;
  }
}
