import { groupBy } from '../../../../shared/group-by.ts';
import type { LabelsOf } from '../../../../shared/language/labels.ts';
import { type Content, html } from '../../../../shared/markup/html.ts';
import { PageBuffer } from '../../../../shared/markup/page-buffer.ts';
import { type Block, type Chapter, type Document, FRONT } from '../../document/document.ts';
import type { ReportFile, WriteFile } from '../../report.ts';
import { anchorOf, type Section, sectionsOf } from '../outline.ts';
import { documentFile, PAGE_LABELS, partFile, type PageSetting } from '../setting.ts';
import { BlockWriter } from './blocks.ts';
import { frameOf } from './frame.ts';
import { Links } from './links.ts';
import { searchFiles } from './search.ts';
import { SiteMap } from './site-map.ts';

/** A page shows this many of its neighbours in a series on each side. */
const NEIGHBOURS = 6;

/**
 * A static site that works from a folder. A page is handed over, not yielded: a generator would keep
 * it while the next is made, and only a full garbage collection frees what has lived that long.
 *
 * @param downloads The other files that the document was written as.
 */
export function writeSite(
  document: Document,
  setting: PageSetting,
  write: WriteFile,
  downloads: ReadonlySet<string> = new Set(),
): Promise<void> {
  return new Site(document, setting, downloads).writeTo(write);
}

class Site {
  private readonly buffer = new PageBuffer();
  private readonly map: SiteMap;
  private readonly sections: Section[];
  private readonly label: LabelsOf<typeof PAGE_LABELS>;
  /** The page that holds everything, where there is one beside the chapters. */
  private readonly complete: string | undefined;

  constructor(
    private readonly document: Document,
    private readonly setting: PageSetting,
    private readonly downloads: ReadonlySet<string>,
  ) {
    this.map = new SiteMap(document, setting.pages);
    this.sections = sectionsOf(document);
    this.label = setting.wording.labels(PAGE_LABELS);
    const hasBoth = setting.pages.split === 'both' && this.sections.length > 0;
    this.complete = hasBoth ? `${this.map.prefix}complete.html` : undefined;
  }

  async writeTo(write: WriteFile): Promise<void> {
    const { document, map } = this;
    if (this.setting.pages.split === 'combined') {
      await write(this.combinedPage(map.front));
    } else {
      const opening = this.sections.filter(({ chapters }) => chapters[0].isOnFront);
      await write(this.frontPage(map.front, opening, new Links(map, map.front)));
      for (const section of this.sections) {
        for (const chapter of section.chapters) {
          if (!chapter.isKept && !chapter.isOnFront)
            await write(this.chapterPage(section, chapter));
        }
      }
    }
    if (this.complete !== undefined) await write(this.combinedPage(this.complete));
    if (document.search) {
      const files = searchFiles(`${map.prefix}search`, document.search(), (to) => map.hrefOf(to));
      for (const file of files) await write(file);
    }
  }

  private cover(links: Links): Content {
    const { document, setting } = this;
    const { title, subtitles = [], logo } = document;
    const files = (['pdf', 'docx', 'xlsx'] as const)
      .map((format) => ({ format, file: documentFile(document, setting, format) }))
      .filter(({ file }) => this.downloads.has(file))
      .map(
        ({ format, file }) =>
          html`<a href="${links.file(file)}" download>${format.toUpperCase()}</a>`,
      );
    if (this.complete !== undefined) {
      files.push(html`<a href="${this.complete}">${this.label('onePage')}</a>`);
    }

    return html`<header class="cover" id="${anchorOf({ chapter: FRONT })}">${logo !== undefined && html`<img src="${links.file(logo.file)}" alt="">`}<h1>${title}</h1>
${subtitles.map((subtitle) => html`<p>${subtitle}</p>`)}
${files.length > 0 && html`<nav class="chips" aria-label="${this.label('download')}">${files}</nav>`}</header>\n`;
  }

  private contents(links: Links): Content {
    const link = ({ id }: Chapter, text: string): Content =>
      html`<a href="${links.target({ chapter: id })}">${text}</a>`;

    const listed = this.sections.filter(({ chapters }) => !chapters[0].isOnFront);
    const parts = [...groupBy(listed, ({ part }) => part)].map(([part, sections]) => {
      const [{ title, chapters }] = sections as [Section];
      const isOneSeries = sections.length === 1 && chapters.length > 1 && part === undefined;
      const chips = isOneSeries
        ? chapters.map((chapter) => link(chapter, chapter.title))
        : sections.map((section) => link(section.chapters[0], section.title));
      return html`<dt>${isOneSeries ? title : (part ?? this.label('contents'))}</dt><dd class="chips">${chips}</dd>\n`;
    });
    return parts.length > 0 && html`<dl class="contents">${parts}</dl>`;
  }

  private chapterPage(section: Section, chapter: Chapter): ReportFile {
    const path = this.map.fileOf(chapter.id);
    const links = new Links(this.map, path);
    const { chapters } = section;
    const position = chapters.indexOf(chapter);
    const siblings = chapters
      .filter(
        (_, at) => Math.abs(at - position) <= NEIGHBOURS || at === 0 || at === chapters.length - 1,
      )
      .map(
        ({ id, title }) =>
          html`<a href="${links.target({ chapter: id })}"${id === chapter.id && html` aria-current="page"`}>${title}</a>`,
      );

    const name = chapters.length > 1 ? `${section.title}: ${chapter.title}` : section.title;
    return this.page(path, name, links, () => {
      this.buffer.add(html`<h1>${section.title}</h1>
${chapters.length > 1 && html`<nav class="chips" aria-label="${section.title}">${siblings}</nav>`}\n`);
      this.write(chapter.blocks('screen'), links);
      this.buffer.add(this.pager(chapter, links));
    });
  }

  private pager(chapter: Chapter, links: Links): Content {
    const { chapters = [] } = this.document;
    const position = chapters.indexOf(chapter);
    const link = (other: Chapter | undefined, rel: 'prev' | 'next'): Content => {
      if (other === undefined) return false;
      const name = other.series === chapter.series ? other.title : (other.series ?? other.title);
      return html`<a rel="${rel}" href="${links.target({ chapter: other.id })}">${rel === 'prev' ? `← ${name}` : `${name} →`}</a>`;
    };
    return html`<nav class="pager" aria-label="${this.label('previous')} / ${this.label('next')}">${link(chapters[position - 1], 'prev')}${link(chapters[position + 1], 'next')}</nav>`;
  }

  private combinedPage(path: string): ReportFile {
    return this.frontPage(path, this.sections, new Links(this.map, path, true));
  }

  /** The cover and the contents, followed by some sections. */
  private frontPage(path: string, sections: readonly Section[], links: Links): ReportFile {
    const { document, buffer } = this;
    return this.page(path, undefined, links, () => {
      buffer.add(this.cover(links));
      this.write(document.blocks, links);
      buffer.add(this.contents(links));
      this.write(document.signposts ?? [], links);
      for (const { title, chapters } of sections) {
        for (const chapter of chapters) {
          buffer.add(html`<section id="${anchorOf({ chapter: chapter.id })}">`);
          if (chapter === chapters[0]) buffer.add(html`<h1>${title}</h1>`);
          this.write(chapter.blocks('screen'), links);
          buffer.own('</section>');
        }
      }
    });
  }

  private write(blocks: Iterable<Block>, links: Links): void {
    const writer = new BlockWriter(this.buffer, links, this.setting, (name, format) => {
      const file = partFile(this.document, name, format);
      return this.downloads.has(file) ? file : undefined;
    });
    writer.write(blocks);
  }

  private page(
    path: string,
    name: string | undefined,
    links: Links,
    writeBody: () => void,
  ): ReportFile {
    const { document, map, setting, buffer } = this;
    const trail = [
      ...(setting.home === undefined
        ? []
        : [{ text: this.label('home'), href: links.file(setting.home) }]),
      ...(path === map.front ? [] : [{ text: document.title, href: links.file(map.front) }]),
    ];
    const search = document.search ? `${map.prefix}search.js` : document.borrowedSearch;
    const titles = [name, setting.pages.tabTitle ?? document.title];
    const { top, bottom } = frameOf(setting, {
      title: titles.filter((title) => title !== undefined).join(' · '),
      trail,
      search: search && links.file(search),
      searchPrompt: document.searchPrompt,
    });
    buffer.add(top);
    writeBody();
    buffer.add(bottom);
    return { path, content: buffer.take() };
  }
}
