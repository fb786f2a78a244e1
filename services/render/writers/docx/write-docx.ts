import {
  AlignmentType,
  Document as WordDocument,
  Footer,
  HeadingLevel,
  Packer,
  PageNumber,
  Paragraph,
  SectionType,
  TextRun,
} from 'docx';
import { formatCount } from '../../../../shared/text/count.ts';
import { printable } from '../../../../shared/text/printable.ts';
import { type Block, type Document, FRONT, type Picture } from '../../document/document.ts';
import { anchorOf, contentsOf, reachOf, sectionsOf } from '../outline.ts';
import { COLUMN_GAP, paperOf, tooLongToPrint } from '../paper.ts';
import { loadImage, picturesIn, shownSize } from '../pictures.ts';
import { footerTexts, PAGE_LABELS, type Setting } from '../setting.ts';
import { figureRun } from './figures.ts';
import { bookmarks, type Element, imageRun, ParagraphWriter } from './paragraphs.ts';
import { TWIPS, wordStyles } from './styles.ts';

/** The library holds the whole file as objects, at about 20 KB a paragraph. */
const MOST_PARAGRAPHS = 100_000;

/** A stretch of pages with one number of columns, which Word calls a section. */
interface Part {
  readonly columns: number;
  readonly children: Element[];
}

/** A Word file with named styles, so that it can be restyled and edited further. */
export async function writeDocx(document: Document, setting: Setting): Promise<Uint8Array> {
  const { wording, pages } = setting;
  const { width, height, margin } = paperOf(pages.paper);
  const room = width - 2 * margin;
  const writer = new ParagraphWriter(wording, reachOf(document, pages), room);
  const parts: Part[] = [{ columns: 1, children: [] }];
  let { children } = parts[0]!;
  let count = 0;

  const load = async (picture: Picture): Promise<void> => {
    const image = await loadImage(picture);
    if (image) writer.images.set(picture, image);
    else
      setting.warn(`The DOCX leaves out ${picture.file}: it is no JPEG, PNG, GIF or BMP picture.`);
  };
  const add = async (blocks: Iterable<Block>): Promise<void> => {
    for (const block of blocks) {
      for (const picture of picturesIn(block)) await load(picture);
      if (block.kind === 'figure') writer.figures.set(block, await figureRun(block, room));
      // All of an index below its title is set in its columns.
      if (block.kind === 'list' && (block.columns ?? 1) > parts.at(-1)!.columns) {
        children = children.splice(1);
        parts.push({ columns: block.columns!, children });
      }
      const elements = writer.elements(block);
      for (const element of elements) children.push(element);
      count += elements.length;
      if (count > MOST_PARAGRAPHS)
        throw tooLongToPrint('DOCX', `${formatCount(MOST_PARAGRAPHS)} paragraphs`);
    }
  };

  const logo = document.logo && (await loadImage(document.logo));
  if (logo) {
    const picture = imageRun(logo, shownSize(logo, { size: 140, fixed: 'height' }, 280));
    children.push(new Paragraph({ alignment: AlignmentType.CENTER, children: [picture] }));
  }
  children.push(
    writer.paragraph(document.title, { heading: HeadingLevel.TITLE }, anchorOf({ chapter: FRONT })),
  );
  for (const text of document.subtitles ?? [])
    children.push(writer.paragraph(text, { style: 'Subtitle' }));
  await add(document.blocks);

  const contents = contentsOf(document);
  if (contents.length > 0)
    await add([{ kind: 'heading', text: wording.labels(PAGE_LABELS)('contents') }]);
  children.push(...contents.map((line) => writer.contentsLine(line)));

  for (const { title, chapters } of sectionsOf(document)) {
    children = [];
    parts.push({ columns: 1, children });
    for (const chapter of chapters) {
      const anchor = anchorOf({ chapter: chapter.id });
      children.push(
        chapter === chapters[0]
          ? writer.paragraph(title, { heading: HeadingLevel.HEADING_1 }, anchor)
          : new Paragraph({ keepNext: true, children: bookmarks([anchor]) }),
      );
      await add(chapter.blocks('print'));
    }
  }

  const footer = new Paragraph({
    style: 'Note',
    alignment: AlignmentType.CENTER,
    children: [
      ...writer.runs(footerTexts(setting).map((text) => `${text} · `)),
      new TextRun({ children: [PageNumber.CURRENT] }),
    ],
  });
  const side = margin * TWIPS;
  const page = {
    size: { width: Math.round(width * TWIPS), height: Math.round(height * TWIPS) },
    margin: { top: side, right: side, bottom: side, left: side },
  };
  const sections = parts.map((part, at) => ({
    properties: {
      page,
      type: part.columns > 1 ? SectionType.CONTINUOUS : SectionType.NEXT_PAGE,
      column: { count: part.columns, space: COLUMN_GAP * TWIPS },
    },
    // The later sections take over the footer of the first.
    footers: at === 0 ? { default: new Footer({ children: [footer] }) } : undefined,
    children: part.children,
  }));
  return Packer.toBuffer(
    new WordDocument({
      title: printable(document.title),
      creator: pages.compiler ?? 'gedflow',
      // Only the word processor knows the page numbers for the contents.
      features: { updateFields: contents.length > 0 },
      styles: wordStyles(wording.language),
      sections,
    }),
  );
}
