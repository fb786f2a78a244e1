import {
  type Inline,
  isSequence,
  type SpanStyle,
  type Target,
  webAddress,
} from '../document/inline.ts';
import { PRINT_COLOURS } from './paper.ts';

/** How a stretch of printed text looks, and where it leads. */
export interface Look {
  /** In points. */
  readonly size: number;
  readonly colour: string;
  readonly sans?: boolean;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly raised?: boolean;
  readonly to?: Target;
  readonly url?: string;
}

export interface Run {
  readonly text: string;
  readonly look: Look;
}

/** Nested spans as the flat runs that PDF and DOCX are made of. */
export function runsOf(inline: Inline, look: Look, runs: Run[] = []): Run[] {
  if (typeof inline === 'string') {
    // Neither format can hold control characters, and print has no use for variation selectors.
    const text = inline.replaceAll('\t', ' ').replace(/(?!\n)[\p{Cc}\ufffe\uffff]|\ufe0e/gu, '');
    if (text !== '') runs.push({ text, look });
  } else if (isSequence(inline)) {
    for (const part of inline) runsOf(part, look, runs);
  } else {
    const { text, style, to } = inline;
    const url = webAddress(inline.url);
    const link = (to ?? url) !== undefined && { to, url, colour: PRINT_COLOURS.accent };
    runsOf(text, { ...look, ...(style && changeOf(style, look)), ...link }, runs);
  }
  return runs;
}

function changeOf(style: SpanStyle, { size }: Look): Partial<Look> {
  switch (style) {
    case 'strong':
    case 'name':
      return { bold: true };
    case 'emphasis':
      return { italic: true };
    case 'underline':
      return { underline: true };
    case 'muted':
      return { colour: PRINT_COLOURS.muted };
    case 'superscript':
      return { raised: true };
    case 'aside':
      return { size: size * 0.85, colour: PRINT_COLOURS.muted };
    case 'annotation':
    case 'reference':
      return { size: size * 0.9 };
    case 'surname':
    case 'symbol':
      return {};
  }
}
