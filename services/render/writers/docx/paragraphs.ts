import {
  Bookmark,
  ExternalHyperlink,
  HeadingLevel,
  ImageRun,
  InternalHyperlink,
  type IParagraphOptions,
  LeaderType,
  Paragraph,
  type ParagraphChild,
  SimpleField,
  Tab,
  type Table,
  TabStopType,
  TextRun,
} from 'docx';
import type { Wording } from '../../../../shared/language/wording.ts';
import type { Block, Gallery, ListItem, Picture } from '../../document/document.ts';
import type { Figure } from '../../../../shared/drawing/figure.ts';
import { type Inline, styled, type Target } from '../../document/inline.ts';
import { anchorOf, type ContentsLine } from '../outline.ts';
import { type Image, shownSize } from '../pictures.ts';
import { runsOf } from '../runs.ts';
import { BODY, TWIPS } from './styles.ts';
import { wordTables } from './tables.ts';

export type Element = Paragraph | Table;

/** Where a block stands. */
interface Position {
  /** In points. */
  readonly indent: number;
  readonly isNested: boolean;
}

/** Bookmark names may hold only letters, digits and underscores. */
function bookmarkName(anchor: string): string {
  return `at_${anchor.replaceAll('-', '_')}`;
}

/** Turns blocks into Word's paragraphs and tables. */
export class ParagraphWriter {
  readonly images = new Map<Picture, Image>();
  readonly figures = new Map<Figure, ImageRun>();

  /** @param width Of the text, in points. */
  constructor(
    private readonly wording: Wording,
    private readonly reaches: (target: Target | undefined) => boolean,
    private readonly width: number,
  ) {}

  elements(block: Block, at: Position = { indent: 0, isNested: false }): Element[] {
    const indent = { left: at.indent * TWIPS };
    switch (block.kind) {
      case 'heading': {
        const level = block.level === 3 ? HeadingLevel.HEADING_3 : HeadingLevel.HEADING_2;
        const layout = at.isNested ? { style: 'EntryHeading', indent } : { heading: level };
        return [this.paragraph(block.text, layout, block.anchor)];
      }
      case 'paragraph': {
        const style = block.style === 'note' ? 'Note' : at.isNested ? 'Entry' : 'Text';
        return [this.paragraph(block.text, { style, indent, keepNext: block.keepWithNext })];
      }
      case 'list':
        return block.items.flatMap((item) => this.item(item, at, block.columns !== undefined));
      case 'facts':
        return block.facts.map(({ label, text }) =>
          this.hanging(styled('muted', label), text, at.indent, 90, 'Entry'),
        );
      case 'entry': {
        const [first, ...rest] = block.blocks;
        const number = { text: block.number, style: 'strong' } as const;
        const isInMargin = first?.kind === 'paragraph';
        const inner = { indent: at.indent + 36, isNested: true };
        return [
          this.hanging(
            number,
            isInMargin ? first.text : '',
            at.indent,
            36,
            'EntryStart',
            block.anchor,
          ),
          ...(isInMargin ? rest : block.blocks).flatMap((part) => this.elements(part, inner)),
        ];
      }
      case 'gallery':
        return this.gallery(block, at);
      case 'table':
        return block.only === 'data'
          ? []
          : wordTables(block, this.wording, this.width, (text, layout) =>
              this.paragraph(text, layout),
            );
      case 'figure':
        return [new Paragraph({ style: 'Text', children: [this.figures.get(block)!] })];
    }
  }

  paragraph(
    text: Inline,
    layout: IParagraphOptions,
    ...anchors: (string | undefined)[]
  ): Paragraph {
    return new Paragraph({ ...layout, children: [...bookmarks(anchors), ...this.runs(text)] });
  }

  /** The page number is a field, which the word processor fills in. */
  contentsLine({ title, to, depth }: ContentsLine): Paragraph {
    const page = new SimpleField(`PAGEREF ${bookmarkName(anchorOf(to))}`);
    return new Paragraph({
      style: 'Entry',
      indent: { left: depth * 12 * TWIPS },
      tabStops: [
        {
          type: TabStopType.RIGHT,
          position: Math.floor(this.width * TWIPS),
          leader: LeaderType.DOT,
        },
      ],
      children: [...this.runs({ text: title, to }), new TextRun({ children: [new Tab()] }), page],
    });
  }

  runs(text: Inline): ParagraphChild[] {
    return runsOf(text, BODY).flatMap(({ text: words, look }): ParagraphChild[] => {
      const { to, url } = look;
      const children = words.split('\n').map(
        (line, at) =>
          new TextRun({
            text: line,
            break: at > 0 ? 1 : undefined,
            bold: look.bold,
            italics: look.italic,
            underline: look.underline ? {} : undefined,
            superScript: look.raised,
            color: look.colour === BODY.colour ? undefined : look.colour.slice(1),
          }),
      );
      if (to !== undefined && this.reaches(to)) {
        return [new InternalHyperlink({ anchor: bookmarkName(anchorOf(to)), children })];
      }
      const isLive = url !== undefined && this.reaches(undefined);
      return isLive ? [new ExternalHyperlink({ link: url, children })] : children;
    });
  }

  private item(item: ListItem, at: Position, isIndex: boolean): Element[] {
    const { text, marker, anchor, indent = 0, blocks = [] } = item;
    const left = at.indent + Math.min(indent * 12, this.width / 2);
    const style = isIndex ? 'IndexLine' : 'Entry';
    const own =
      marker === undefined
        ? this.paragraph(
            text,
            {
              style,
              keepNext: item.keepWithNext,
              indent: { left: (left + 12) * TWIPS, hanging: 12 * TWIPS },
            },
            anchor,
          )
        : this.hanging(styled('muted', marker), text, left, 20, style, anchor);
    const inner = { indent: left + 20, isNested: true };
    return [own, ...blocks.flatMap((block) => this.elements(block, inner))];
  }

  private hanging(
    lead: Inline,
    text: Inline,
    left: number,
    hang: number,
    style: string,
    anchor?: string,
  ): Paragraph {
    const tab = new TextRun({ children: [new Tab()] });
    return new Paragraph({
      style,
      indent: { left: (left + hang) * TWIPS, hanging: hang * TWIPS },
      children: [...bookmarks([anchor]), ...this.runs(lead), tab, ...this.runs(text)],
    });
  }

  private gallery(gallery: Gallery, at: Position): Element[] {
    const indent = { left: at.indent * TWIPS };
    return gallery.pictures.flatMap((picture) => {
      const image = this.images.get(picture);
      const caption = this.paragraph(picture.caption, { style: 'Note', indent });
      if (image === undefined) return [caption];
      const children = [imageRun(image, shownSize(image, gallery, 400))];
      return [new Paragraph({ indent, keepNext: true, children }), caption];
    });
  }
}

export function imageRun(image: Image, size: { width: number; height: number }): ImageRun {
  return new ImageRun({ type: image.type, data: image.bytes, transformation: size });
}

export function bookmarks(anchors: readonly (string | undefined)[]): Bookmark[] {
  return anchors.flatMap((anchor) =>
    anchor === undefined ? [] : new Bookmark({ id: bookmarkName(anchor), children: [] }),
  );
}
