import { type Chapter, type Document, FRONT } from '../document/document.ts';
import type { Target } from '../document/inline.ts';
import type { PageOptions } from '../page-options.ts';

/** A chapter of its own, or a whole series. */
export interface Section {
  readonly title: string;
  readonly part: string | undefined;
  readonly chapters: readonly [Chapter, ...Chapter[]];
}

export function sectionsOf({ chapters = [] }: Document): Section[] {
  const sections: (Section & { chapters: [Chapter, ...Chapter[]] })[] = [];
  for (const chapter of chapters) {
    const { series, title, part } = chapter;
    const last = sections.at(-1);
    if (series !== undefined && last?.chapters[0].series === series) last.chapters.push(chapter);
    else sections.push({ title: series ?? title, part, chapters: [chapter] });
  }
  return sections;
}

export interface ContentsLine {
  readonly title: string;
  readonly to: Target;
  readonly depth: 0 | 1;
}

/** More parts of a series than this would swamp the contents. */
const MOST_SERIES_LINES = 24;

/** The table of contents in print: every section, and the parts of the first. */
export function contentsOf(document: Document): ContentsLine[] {
  return sectionsOf(document).flatMap(({ title, chapters }, position): ContentsLine[] => {
    const showsParts =
      position === 0 && chapters.length > 1 && chapters.length <= MOST_SERIES_LINES;
    return [
      { title, to: { chapter: chapters[0].id }, depth: 0 },
      ...(showsParts ? chapters : []).map((chapter): ContentsLine => ({
        title: chapter.title,
        to: { chapter: chapter.id },
        depth: 1,
      })),
    ];
  });
}

/** Where a target lies when all chapters are in one file. */
export function anchorOf({ chapter, anchor }: Target): string {
  return anchor ?? `chapter-${chapter}`;
}

/** Which links of a PDF or DOCX file can be clicked: none lead into another volume. */
export function reachOf(
  { chapters = [] }: Document,
  { liveLinks }: PageOptions,
): (target: Target | undefined) => boolean {
  const held = new Set([FRONT, ...chapters.map(({ id }) => id)]);
  return (target) => liveLinks && (target === undefined || held.has(target.chapter));
}
