import type { Chapter, Document } from '../document/document.ts';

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
