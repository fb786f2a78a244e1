import { hasRightToLeft } from '../../../../shared/language/direction.ts';
import type { Inline } from '../../document/inline.ts';
import { type Look, runsOf } from '../runs.ts';
import type { Face } from '../package-files.ts';
import type { Fonts } from './fonts.ts';

/** Text in one face and look, with its width in points. */
export interface Segment {
  readonly text: string;
  readonly face: Face;
  readonly look: Look;
  readonly width: number;
}

export interface Line {
  readonly segments: readonly Segment[];
  readonly width: number;
}

const RAISED_SCALE = 0.7;

export function sizeOf({ size, raised }: Look): number {
  return raised ? size * RAISED_SCALE : size;
}

/**
 * Breaks running text into lines at its spaces, and inside a word only if that is wider than a line.
 *
 * @param hang How much narrower the lines after the first are.
 */
export function breakLines(
  fonts: Fonts,
  text: Inline,
  look: Look,
  width: number,
  hang = 0,
): Line[] {
  const lines: Line[] = [];
  let line: Segment[] = [];
  let used = 0;
  let space: Segment[] = [];
  let word: Segment[] = [];

  const room = (): number => (lines.length === 0 ? width : width - hang) + 0.01;
  const endLine = (): void => {
    lines.push({ segments: merged(inReadingOrder(line)), width: used });
    [line, used, space] = [[], 0, []];
  };
  const place = (segments: readonly Segment[]): void => {
    if (line.length > 0 && used + widthOf(space) + widthOf(segments) > room()) endLine();
    for (const segment of line.length > 0 ? [...space, ...segments] : segments) {
      line.push(segment);
      used += segment.width;
    }
    space = [];
  };
  const endWord = (): void => {
    if (word.length === 0) return;
    if (widthOf(word) <= width - hang + 0.01) place(word);
    else
      for (const part of word) for (const letter of part.text) place(measured(letter, part.look));
    word = [];
  };
  const measured = (piece: string, own: Look): Segment[] =>
    fonts
      .glyphs(piece, own)
      .map((glyphs) => ({ ...glyphs, look: own, width: glyphs.width * sizeOf(own) }));

  for (const run of runsOf(text, look)) {
    for (const piece of run.text.split(/([ \n])/)) {
      if (piece === ' ' || piece === '\n') endWord();
      if (piece === '\n') endLine();
      else if (piece === ' ') space = measured(piece, run.look);
      else if (piece !== '') word = word.concat(measured(piece, run.look));
    }
  }
  endWord();
  if (line.length > 0 || lines.length === 0) endLine();
  return lines;
}

function widthOf(segments: readonly Segment[]): number {
  return segments.reduce((sum, { width }) => sum + width, 0);
}

/** The font engine turns each Hebrew or Arabic word around, but not their order. */
function inReadingOrder(segments: Segment[]): Segment[] {
  const isReversed = (at: number): boolean => hasRightToLeft(segments[at]?.text ?? '');
  for (let first = 0; first < segments.length; first++) {
    if (!isReversed(first)) continue;
    let last = first;
    while (segments[last + 1]?.text === ' ' && isReversed(last + 2)) last += 2;
    segments.splice(first, last - first + 1, ...segments.slice(first, last + 1).reverse());
    first = last;
  }
  return segments;
}

function merged(segments: readonly Segment[]): Segment[] {
  const joined: Segment[] = [];
  for (const segment of segments) {
    const last = joined.at(-1);
    if (last?.look === segment.look && last.face === segment.face) {
      const text = last.text + segment.text;
      joined[joined.length - 1] = { ...last, text, width: last.width + segment.width };
    } else {
      joined.push(segment);
    }
  }
  return joined;
}
