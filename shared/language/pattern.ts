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
    this.each(valueOf, (lead, text, field, trail) => {
      pieces.push({ text: lead }, { text, field }, { text: trail });
    });
    return pieces.filter(({ text }) => text !== '');
  }

  fill(valueOf: (field: string) => string): string {
    let filled = '';
    this.each(valueOf, (lead, text, _field, trail) => (filled += lead + text + trail));
    return filled;
  }

  private each(
    valueOf: (field: string) => string,
    visit: (lead: string, text: string, field: string, trail: string) => void,
  ): void {
    const { slots } = this;
    let pending = '';
    let hasBegun = true;
    for (const slot of slots) {
      // Of the separators around empty fields, the first that is more than a space remains.
      if ((pending === '' || pending === ' ') && slot.separator !== '') pending = slot.separator;
      const text = valueOf(slot.field);
      if (text === '') {
        if (slot === slots[0]) hasBegun = false;
        continue;
      }
      const trail = slot === slots[slots.length - 1] ? slot.close + this.tail : slot.close;
      visit((hasBegun ? pending : '') + slot.open, text, slot.field, trail);
      hasBegun = true;
      pending = '';
    }
  }
}
