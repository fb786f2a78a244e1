import { readAddress } from '../../../shared/dialects/addresses.ts';
import { extraFactsOf } from '../../../shared/dialects/reported.ts';
import { formatDegrees } from '../../../shared/places/coordinates.ts';
import { locationLevels, readLocation } from '../../../shared/places/place.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { type Inline, joined, styled } from '../document/inline.ts';
import type { ContentOptions } from './options.ts';
import type { Press } from './press.ts';
import { formattedText, hasMarkup, linkedText } from './rich-text.ts';

type TextKind = ContentOptions['text']['formatting'][number];

/** How the records that a text points to are shown. */
export interface Pointers {
  notesOf(node: NodeRef): Inline[];
  citationsOf(node: NodeRef): Inline;
  /** A reference into an appendix, or the record in words. */
  mention(record: NodeRef): Inline;
}

/** Notes, sources, repositories and place records in words. */
export class RecordTexts {
  /** The kinds of text whose HTML was printed as it stands. */
  readonly unformatted = new Set<TextKind>();

  constructor(
    private readonly press: Press,
    private readonly pointers: Pointers,
  ) {}

  /** A record, or the line that holds its text in place. */
  of(node: NodeRef): Inline {
    const { tree } = this.press;
    switch (tree.tag(node)) {
      case 'SOUR':
        return this.source(node);
      case 'REPO':
        return this.listed(node, [
          this.text(tree.childValue(node, 'NAME') ?? tree.value(node), 'sources'),
          ...tree.children(node, 'ADDR').map((line) => this.address(line)),
          ...this.pointers.notesOf(node),
        ]);
      case '_LOC':
        return this.location(node);
      default:
        return [
          this.listed(node, [this.text(tree.value(node), 'notes'), this.language(node)]),
          this.pointers.citationsOf(node),
        ];
    }
  }

  /** What a citation adds to its source: the page, the date, the words and notes. */
  citationDetails(citation: NodeRef): Inline[] {
    const { tree, wording, genealogy } = this.press;
    const data = tree.child(citation, 'DATA');
    const date = tree.child(data, 'DATE');
    const quoted = [citation, data ?? []].flat().flatMap((node) => tree.children(node, 'TEXT'));
    return [
      this.text(tree.childValue(citation, 'PAGE') ?? '', 'sources'),
      date === undefined ? '' : wording.date(genealogy.dates.at(date)),
      ...quoted.map((node) => this.quotation(node)),
      ...this.pointers.notesOf(citation),
    ];
  }

  address(node: NodeRef): Inline {
    const { tree, genealogy, wording, options } = this.press;
    const { lines, contacts } = readAddress(tree, genealogy.profile, node);
    const details = contacts.map(({ kind, value }) =>
      this.press.labelled(wording.tag(kind), linkedText(value, ' ')),
    );
    return joined([...lines, ...details], options.style.withinFields);
  }

  text(text: string, kind: TextKind): Inline {
    const { formatting, noteBreaks, sourceBreaks } = this.press.options.text;
    const lineBreak = kind === 'notes' ? noteBreaks : sourceBreaks;
    if (formatting.includes(kind)) return formattedText(text, lineBreak);
    if (hasMarkup(text)) this.unformatted.add(kind);
    return linkedText(text, lineBreak);
  }

  /** Only a language that the user has given a label: GEDCOM 7 files may state one for every note. */
  private language(note: NodeRef): string {
    const code = this.press.tree.childValue(note, 'LANG');
    const name = code === undefined ? '' : this.press.wording.value('LANG', code);
    return name === code ? '' : name;
  }

  private quotation(node: NodeRef): Inline {
    return styled('emphasis', this.text(this.press.tree.value(node), 'sourceTexts'));
  }

  private source(node: NodeRef): Inline {
    const { tree, options } = this.press;
    const parts = options.citations.sourceParts.flatMap((tag): Inline[] => {
      if (tag === 'NOTE') return this.pointers.notesOf(node);
      if (tag === 'TITL') {
        const title = [
          tree.childValue(node, 'TITL'),
          tree.value(node),
          tree.childValue(node, 'ABBR'),
        ];
        return [this.text(title.find(Boolean) ?? '', 'sources')];
      }
      return tree.children(node, tag).map((line) => {
        if (tag === 'TEXT') return this.quotation(line);
        // Family Tree Maker ends a part with the mark that will follow it anyway.
        if (tag !== 'REPO')
          return this.text(tree.value(line).replace(/(?<!&#?\w{2,6});$/, ''), 'sources');
        const repository = this.pointers.mention(tree.target(line) ?? line);
        return joined([repository, tree.childValue(line, 'CALN') ?? ''], ' ');
      });
    });
    return this.listed(node, parts);
  }

  private location(node: NodeRef): Inline {
    const { press } = this;
    const { tree, wording, genealogy } = press;
    const { names, types, coordinates, govId, postcode, parents } = readLocation(tree, node);
    const dated = [...names, ...types].map(({ value, date }) =>
      date === undefined ? value : `${value} (${wording.date(genealogy.dates.at(date))})`,
    );
    const position = coordinates && [
      formatDegrees(coordinates.latitude, 'latitude'),
      formatDegrees(coordinates.longitude, 'longitude'),
    ];
    return this.listed(node, [
      ...dated,
      postcode ?? '',
      position?.join(' ') ?? '',
      govId === undefined ? '' : press.labelled(wording.tag('_GOV'), govId),
      ...parents.map((parent) =>
        press.labelled(press.label('partOf'), locationLevels(tree, parent).join(', ')),
      ),
      ...this.pointers.notesOf(node),
      this.pointers.citationsOf(node),
    ]);
  }

  /** The parts, and the extra lines that the profile asks for. */
  private listed(node: NodeRef, parts: readonly Inline[]): Inline {
    const { tree, genealogy, options } = this.press;
    const extras =
      tree.parent(node) === undefined ? extraFactsOf(tree, genealogy.profile, node) : [];
    return joined(
      [...parts, ...extras.map(({ label, value }) => this.press.labelled(label, value))],
      options.style.betweenFields,
    );
  }
}
