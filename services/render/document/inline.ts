/** A place in the same document: a chapter by its id, and an anchor on it if not its top. */
export interface Target {
  readonly chapter: string;
  readonly anchor?: string;
}

export type SpanStyle =
  | 'strong'
  | 'emphasis'
  | 'underline'
  | 'muted'
  | 'superscript'
  /** The name of whom an entry is about, and the surname within any name. */
  | 'name'
  | 'surname'
  /** The sign of an event. */
  | 'symbol'
  /** A note from the file, and small print within a line. */
  | 'annotation'
  | 'aside'
  /** The number of an entry. */
  | 'reference';

export interface Span {
  readonly text: Inline;
  readonly style?: SpanStyle;
  readonly to?: Target;
  /** A web address. Writers drop any that is not http(s). */
  readonly url?: string;
  /** A file that lies beside the document, by its path from there. */
  readonly file?: string;
}

/** Running text. A string is always plain text, in which `\n` breaks the line. */
export type Inline = string | Span | readonly Inline[];

export function styled(style: SpanStyle, text: Inline): Span {
  return { text, style };
}

export function linked(text: Inline, to: Target): Span {
  return { text, to };
}

export const isSequence = Array.isArray as (inline: Inline) => inline is readonly Inline[];

export function isEmpty(inline: Inline): boolean {
  if (typeof inline === 'string') return inline === '';
  if (!isSequence(inline)) return isEmpty(inline.text);
  for (const part of inline) if (!isEmpty(part)) return false;
  return true;
}

export function withoutStyle(style: SpanStyle, inline: Inline): Inline {
  if (typeof inline === 'string') return inline;
  if (isSequence(inline)) return inline.map((part) => withoutStyle(style, part));
  const text = withoutStyle(style, inline.text);
  return { ...inline, text, style: inline.style === style ? undefined : inline.style };
}

/** The parts that are not empty, with a separator between them. */
export function joined(parts: readonly Inline[], separator: Inline): Inline[] {
  const sequence: Inline[] = [];
  for (const part of parts) {
    if (isEmpty(part)) continue;
    if (sequence.length > 0) sequence.push(separator);
    sequence.push(part);
  }
  return sequence;
}

/** The length of `plainText`, without making it. */
export function lengthOf(inline: Inline): number {
  if (typeof inline === 'string') return inline.length;
  if (!isSequence(inline)) return lengthOf(inline.text);
  let length = 0;
  for (const part of inline) length += lengthOf(part);
  return length;
}

export function plainText(inline: Inline): string {
  if (typeof inline === 'string') return inline;
  return isSequence(inline) ? inline.map(plainText).join('') : plainText(inline.text);
}

/** The address in its normal form, if it is one that a reader may safely follow. */
export function webAddress(text: string | undefined): string | undefined {
  if (text === undefined || !/^https?:\/\//i.test(text) || !URL.canParse(text)) return undefined;
  return new URL(text).href;
}
