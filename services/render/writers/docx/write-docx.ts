import {
  AlignmentType,
  BorderStyle,
  Document as WordDocument,
  Footer,
  HeadingLevel,
  type IParagraphStyleOptions,
  type IStylesOptions,
  Packer,
  PageNumber,
  PageOrientation,
  Paragraph,
  TextRun,
} from 'docx';
import { formatCount } from '../../../../shared/text/count.ts';
import { type Block, type Document, FRONT, type Picture } from '../../document/document.ts';
import { anchorOf, contentsOf, reachOf, sectionsOf } from '../outline.ts';
import { paperOf, PRINT_COLOURS, tooLongToPrint } from '../paper.ts';
import { loadImage, picturesIn, shownSize } from '../pictures.ts';
import { footerTexts, PAGE_LABELS, type Setting } from '../setting.ts';
import { BODY, bookmarks, type Element, imageRun, ParagraphWriter, TWIPS } from './paragraphs.ts';

/** The library holds the whole file as objects, at about 20 KB a paragraph. */
const MOST_PARAGRAPHS = 100_000;

/** A Word file with named styles, so that it can be restyled and edited further. */
export async function writeDocx(document: Document, setting: Setting): Promise<Uint8Array> {
  const { wording, pages } = setting;
  const { width, margin } = paperOf(pages.paper, document.landscape);
  const writer = new ParagraphWriter(wording, reachOf(document, pages), width - 2 * margin);
  const children: Element[] = [];

  const load = async (picture: Picture): Promise<void> => {
    const image = await loadImage(picture);
    if (image) writer.images.set(picture, image);
    else
      setting.warn(`The DOCX leaves out ${picture.file}: it is no JPEG, PNG, GIF or BMP picture.`);
  };
  const add = async (blocks: Iterable<Block>): Promise<void> => {
    for (const block of blocks) {
      for (const picture of picturesIn(block)) await load(picture);
      for (const element of writer.elements(block)) children.push(element);
      if (children.length > MOST_PARAGRAPHS)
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

  const contents = contentsOf(document).map(({ title, to, depth }) => ({
    text: { text: title, to },
    indent: depth,
  }));
  if (contents.length > 0) {
    const text = wording.labels(PAGE_LABELS)('contents');
    await add([
      { kind: 'heading', text },
      { kind: 'list', items: contents },
    ]);
  }
  for (const { title, chapters } of sectionsOf(document)) {
    for (const chapter of chapters) {
      const anchor = anchorOf({ chapter: chapter.id });
      children.push(
        chapter === chapters[0]
          ? writer.paragraph(
              title,
              { heading: HeadingLevel.HEADING_1, pageBreakBefore: true },
              anchor,
            )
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
  const upright = paperOf(pages.paper);
  const side = margin * TWIPS;
  const page = {
    size: {
      width: Math.round(upright.width * TWIPS),
      height: Math.round(upright.height * TWIPS),
      orientation: document.landscape ? PageOrientation.LANDSCAPE : PageOrientation.PORTRAIT,
    },
    margin: { top: side, right: side, bottom: side, left: side },
  };
  return Packer.toBuffer(
    new WordDocument({
      title: document.title.replace(/\p{Cc}/gu, ' '),
      creator: pages.compiler ?? 'gedflow',
      styles: styles(wording.language),
      sections: [
        {
          properties: { page },
          footers: { default: new Footer({ children: [footer] }) },
          children,
        },
      ],
    }),
  );
}

function styles(language: string): IStylesOptions {
  const [ink, muted, rule] = [BODY.colour, PRINT_COLOURS.muted, PRINT_COLOURS.rule].map((colour) =>
    colour.slice(1),
  );
  const spaced = (
    before: number,
    after: number,
  ): { spacing: { before: number; after: number } } => ({
    spacing: { before: before * TWIPS, after: after * TWIPS },
  });
  const style = (id: string, rest: Partial<IParagraphStyleOptions>): IParagraphStyleOptions => ({
    id,
    name: id.replace(/(?<=.)[A-Z]/g, ' $&'),
    ...rest,
  });
  const centred = { alignment: AlignmentType.CENTER };
  const underlined = {
    border: { bottom: { style: BorderStyle.SINGLE, size: 4, color: rule, space: 2 } },
  };

  // Sizes are in half points.
  return {
    default: {
      document: {
        run: { font: 'Georgia', size: 2 * BODY.size, color: ink, language: { value: language } },
      },
      title: { run: { size: 56 }, paragraph: { ...centred, ...spaced(24, 8) } },
      heading1: {
        run: { size: 40, color: ink },
        paragraph: { keepNext: true, outlineLevel: 0, ...spaced(0, 10) },
      },
      heading2: {
        run: { size: 28, color: ink },
        paragraph: { keepNext: true, outlineLevel: 1, ...underlined, ...spaced(16, 4) },
      },
      heading3: {
        run: { size: 20, bold: true, color: ink },
        paragraph: { keepNext: true, outlineLevel: 2, ...spaced(9, 2) },
      },
    },
    paragraphStyles: [
      style('Subtitle', {
        run: { size: 24, italics: true, color: muted },
        paragraph: { ...centred, ...spaced(0, 6) },
      }),
      style('Text', { paragraph: spaced(3, 6) }),
      style('Note', { run: { size: 17, color: muted }, paragraph: spaced(2, 2) }),
      style('Entry', { paragraph: spaced(1, 1) }),
      style('EntryStart', { paragraph: { keepNext: true, ...spaced(10, 1) } }),
      style('EntryHeading', {
        run: { size: 17, bold: true, color: muted },
        paragraph: { keepNext: true, ...spaced(5, 1) },
      }),
      style('IndexLine', { run: { size: 17 } }),
      style('Cell', { run: { size: 17 }, paragraph: spaced(2, 2) }),
    ],
  };
}
