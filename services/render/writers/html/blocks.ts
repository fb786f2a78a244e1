import { type Content, html } from '../../../../shared/markup/html.ts';
import type { PageBuffer } from '../../../../shared/markup/page-buffer.ts';
import type {
  Block,
  Entry,
  Format,
  Gallery,
  List,
  ListItem,
  TableBlock,
  TableCell,
} from '../../document/document.ts';
import { type Inline, isEmpty, plainText } from '../../document/inline.ts';
import { cellWriter, numericColumns } from '../cells.ts';
import type { PageSetting } from '../setting.ts';
import { figureToSvg } from '../svg.ts';
import { InlineWriter } from './inline.ts';
import type { Links } from './links.ts';

/** A number with more characters does not fit the margin. */
const LONGEST_MARGIN_NUMBER = 7;

/** The file that a table or figure was also written to, if any. */
export type FileOf = (name: string, format: Format) => string | undefined;

/** Writes the blocks of one page. The end tags that HTML lets go are left out where they are many. */
export class BlockWriter {
  private readonly inline: InlineWriter;

  constructor(
    private readonly page: PageBuffer,
    private readonly links: Links,
    private readonly setting: PageSetting,
    private readonly fileOf: FileOf,
  ) {
    this.inline = new InlineWriter(page, links, setting);
  }

  write(blocks: Iterable<Block>): void {
    for (const block of blocks) this.block(block);
  }

  private block(block: Block): void {
    const { page } = this;
    switch (block.kind) {
      case 'heading': {
        const level = block.level ?? 2;
        return this.element(`<h${level}${id(block.anchor)}>`, block.text, `</h${level}>\n`);
      }
      case 'paragraph':
        return this.element(block.style ? `<p class="${block.style}">` : '<p>', block.text, '</p>');
      case 'list':
        return this.list(block);
      case 'facts':
        page.own('<dl>');
        for (const { label, text } of block.facts) {
          this.element('<dt>', label, '<dd>');
          this.inline.write(text);
        }
        return page.own('</dl>');
      case 'entry':
        return this.entry(block);
      case 'gallery':
        return this.gallery(block);
      case 'table':
        if (block.only !== 'data') this.table(block);
        if (block.only !== 'pages') page.add(this.files(block.name, ['csv', 'tsv']));
        return;
      case 'figure': {
        const script =
          block.script && html`<script src="${this.links.file(block.script)}"></script>`;
        const width = block.poster && html` style="--width:${Math.round(block.width)}px"`;
        return page.add(
          html`<div class="scroll drawing${block.poster && ' poster'}"${width} tabindex="0">${figureToSvg(block)}</div>${script}${this.files(block.name, ['svg'])}\n`,
        );
      }
    }
  }

  private element(open: string, text: Inline, close: string): void {
    this.page.own(open);
    this.inline.write(text);
    this.page.own(close);
  }

  private entry({ anchor, number, blocks }: Entry): void {
    const { page } = this;
    page.own(
      number.length > LONGEST_MARGIN_NUMBER ? '<article class="long" id="' : '<article id="',
    );
    page.own(anchor);
    page.own('"><a href="#');
    page.own(anchor);
    this.element('">', number, '</a><div>');
    this.write(blocks);
    page.own('</div></article>\n');
  }

  private list({ items, columns, style }: List): void {
    const { page } = this;
    const isMarked = items[0]?.marker !== undefined;
    if (isMarked) page.own('<ul class="marked">');
    else if (columns !== undefined) page.own(`<ul class="columns" style="--columns:${columns}">`);
    else page.own(style ? `<ul class="${style}">` : '<ul>');
    for (const item of items) this.item(item, isMarked);
    page.own('</ul>');
  }

  private item({ text, marker, anchor, indent, blocks }: ListItem, isMarked: boolean): void {
    const { page } = this;
    const inset = indent === undefined || indent === 0 ? '' : ` style="--indent:${indent}"`;
    page.own(anchor === undefined && inset === '' ? '<li>' : `<li${id(anchor)}${inset}>`);
    if (isMarked) this.element('<span>', marker ?? '', '</span> <div>');
    this.inline.write(text);
    if (blocks) this.write(blocks);
    if (isMarked) page.own('</div>');
  }

  private gallery({ pictures, size, fixed, perRow }: Gallery): void {
    const { page } = this;
    page.own(`<div class="gallery" style="--per-row:${perRow}">`);
    for (const { file, caption } of pictures) {
      const href = this.links.file(file);
      const alt = plainText(caption) || file.slice(file.lastIndexOf('/') + 1);
      page.add(
        html`<figure><a href="${href}"><img src="${href}" alt="${alt}" ${fixed}="${size}" loading="lazy"></a>`,
      );
      if (!isEmpty(caption)) this.element('<figcaption>', caption, '</figcaption>');
      page.own('</figure>');
    }
    page.own('</div>\n');
  }

  private table(table: TableBlock): void {
    const { page } = this;
    const classes = numericColumns(table).map((isNumeric) => (isNumeric ? ' class="number"' : ''));
    const textOf = cellWriter(table, this.setting.wording);
    const row = (cells: readonly TableCell[], tag: 'td' | 'th'): void => {
      page.own('<tr>');
      for (const [column, cell] of cells.entries())
        this.element(`<${tag}${classes[column] ?? ''}>`, textOf(cell, column), `</${tag}>`);
      page.own('</tr>\n');
    };

    page.own(
      `<div class="scroll" tabindex="0"><table${table.isCompact ? ' class="compact"' : ''}>`,
    );
    page.own('<thead>');
    row(table.columns, 'th');
    page.own('<tbody>');
    for (const cells of table.rows) row(cells, 'td');
    if (table.totals) {
      page.own('<tfoot>');
      row(table.totals, 'td');
    }
    page.own('</table></div>\n');
  }

  private files(name: string, formats: readonly Format[]): Content {
    const links = formats.flatMap((format) => {
      const file = this.fileOf(name, format);
      if (file === undefined) return [];
      return html`<a href="${this.links.file(file)}" download>${format.toUpperCase()}</a> `;
    });
    return links.length > 0 && html`<p class="files">${links}</p>`;
  }
}

function id(anchor: string | undefined): string {
  return anchor === undefined ? '' : ` id="${anchor}"`;
}
