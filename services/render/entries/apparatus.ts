import { groupBy } from '../../../shared/group-by.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { type Block, type Chapter, heading, paragraph } from '../document/document.ts';
import {
  type Inline,
  isEmpty,
  joined,
  lengthOf,
  plainText,
  styled,
  type Target,
} from '../document/inline.ts';
import { guideWords, paginate } from '../document/paginate.ts';
import type { MediaShelf } from './media.ts';
import { APPENDICES } from './options.ts';
import type { Press } from './press.ts';
import { type Pointers, RecordTexts } from './record-texts.ts';

type Appendix = (typeof APPENDICES)[number];

const APPENDIX_OF_TAG = new Map<string, Appendix>([
  ['SOUR', 'sources'],
  ['NOTE', 'notes'],
  ['SNOTE', 'notes'],
  ['REPO', 'repositories'],
  ['_LOC', 'places'],
]);

const ITEMS_PER_PAGE = 500;
/** Ancestry's ids have ten digits, which would crowd out the facts that cite them. */
const LONGEST_READABLE_ID = 7;
/** Notes cite sources, which have notes: records printed in place go no deeper than this. */
const DEEPEST_MENTION = 3;

/** A record or endnote in an appendix. Its name and place are known once the appendices are closed. */
interface Item {
  readonly appendix: Appendix;
  /** The record, or for an endnote the citation. */
  readonly node: NodeRef;
  name: string;
  to?: Target;
}

/**
 * Citations, notes and the appendices they lead to. It is used twice: a trial run over the entries
 * collects what they cite, and after `close` every reference has its name and link.
 */
export class Apparatus implements Pointers {
  readonly texts: RecordTexts;

  private readonly items = new Map<NodeRef | string, Item>();
  private readonly inProgress = new Set<NodeRef>();
  private citedOnPage = new Set<Item>();
  private readonly uncited: Set<NodeRef>;

  constructor(
    private readonly press: Press,
    private readonly media: MediaShelf,
  ) {
    this.texts = new RecordTexts(press, this);
    this.uncited = this.citableRecords();
  }

  /** Whether the trial run can stop, since there is nothing more to find. */
  get isComplete(): boolean {
    return this.uncited.size === 0 && !this.press.options.citations.endnotes;
  }

  notesOf(node: NodeRef): Inline[] {
    const { tree } = this.press;
    const notes: Inline[] = [];
    for (let line = node + 1; line < tree.end(node); line = tree.end(line)) {
      if (APPENDIX_OF_TAG.get(tree.tag(line)) !== 'notes') continue;
      const text = this.mention(tree.target(line) ?? line);
      if (!isEmpty(text)) notes.push(text);
    }
    return notes;
  }

  /** Every citation of a node and of a second, each after a space, to be set right behind its text. */
  citationsOf(node: NodeRef, second?: NodeRef): Inline {
    const { tree } = this.press;
    if ((tree.child(node, 'SOUR') ?? tree.child(second, 'SOUR')) === undefined) return '';
    const lines = tree
      .children(node, 'SOUR')
      .concat(second === undefined ? [] : tree.children(second, 'SOUR'));
    const citations = lines.map((citation) => this.citation(citation));
    if (citations.length === 1) return isEmpty(citations) ? '' : [' ', citations];
    const distinct = new Map(citations.map((text) => [plainText(text), text]));
    distinct.delete('');
    return [...distinct.values()].map((text) => [' ', text]);
  }

  mention(record: NodeRef): Inline {
    return this.referenceTo(record) ?? this.inPlace(record, () => this.texts.of(record));
  }

  /** Nothing for a record that is in no appendix. */
  referenceTo(record: NodeRef): Inline | undefined {
    const appendix = this.appendixOf(record);
    return appendix && this.reference(record, appendix, record);
  }

  /** Names and places all that was cited, and gives the chapters that hold it. */
  close(): Chapter[] {
    // Wording an item adds what it cites in turn, and a Map's iteration takes those in.
    const texts = new Map<Item, string>();
    for (const item of this.items.values()) texts.set(item, plainText(this.textOf(item)));

    const cited = groupBy(this.items.values(), ({ appendix }) => appendix);
    return APPENDICES.flatMap((appendix) => {
      const items = this.named(appendix, cited.get(appendix) ?? [], texts);
      return paginate(items, ITEMS_PER_PAGE, (item) => item).map((page, number): Chapter => {
        const id = `${appendix}-${number + 1}`;
        page.forEach((item, at) => (item.to = { chapter: id, anchor: `${id}-${at + 1}` }));
        return {
          id,
          part: this.press.label('appendices'),
          series: this.press.label(appendix),
          title: guideWords(page[0]!.name, page.at(-1)!.name),
          blocks: () => page.map((item) => this.entry(item)),
        };
      });
    });
  }

  /** The blocks of a page, and below them what they cite. */
  *withFootnotes(blocks: Iterable<Block>): Iterable<Block> {
    this.citedOnPage = new Set();
    yield* blocks;
    const cited = [...this.citedOnPage];
    if (cited.length === 0) return;
    yield heading(this.press.label('footnotes'));
    for (const item of cited) {
      yield paragraph([{ text: item.name, to: item.to }, ' ', this.textOf(item)], 'note');
    }
  }

  private citation(citation: NodeRef): Inline {
    const { tree, options, wording } = this.press;
    const record = tree.target(citation);
    if (options.citations.endnotes) {
      const lines = Array.from({ length: tree.end(citation) - citation }, (_, at) => citation + at);
      const key = lines.map((line) => tree.pointer(line) ?? tree.value(line)).join('\n');
      return this.reference(key, 'sources', citation);
    }
    if (record !== undefined && this.appendixOf(record)) {
      const page = this.texts.text(tree.childValue(citation, 'PAGE') ?? '', 'sources');
      return this.reference(record, 'sources', record, page);
    }
    const text = this.inPlace(citation, () => this.citationText(citation));
    return isEmpty(text)
      ? ''
      : styled('aside', ['(', this.press.labelled(wording.tag('SOUR'), text), ')']);
  }

  private citationText(citation: NodeRef): Inline {
    const { tree, options } = this.press;
    const record = tree.target(citation);
    const source =
      record === undefined
        ? this.texts.text(tree.value(citation), 'sources')
        : this.inPlace(record, () => this.texts.of(record));
    return joined([source, ...this.texts.citationDetails(citation)], options.style.withinFields);
  }

  private inPlace(node: NodeRef, word: () => Inline): Inline {
    if (this.inProgress.has(node) || this.inProgress.size > DEEPEST_MENTION) return '';
    this.inProgress.add(node);
    const text = word();
    this.inProgress.delete(node);
    return text;
  }

  private reference(
    key: NodeRef | string,
    appendix: Appendix,
    node: NodeRef,
    page: Inline = '',
  ): Inline {
    let item = this.items.get(key);
    if (item === undefined) {
      this.items.set(key, (item = { appendix, node, name: `#${this.items.size}` }));
      this.uncited.delete(node);
    }
    this.citedOnPage.add(item);

    const { brackets, superscript } = this.press.options.citations;
    const [open = '', close = ''] = brackets;
    const text = [open, joined([{ text: item.name, to: item.to }, page], ', '), close];
    // A long page reference would be hard to read raised, and a note's mark may stand alone.
    const isRaised = superscript && appendix === 'sources' && lengthOf(page) <= 20;
    return isRaised ? styled('muted', styled('superscript', text)) : styled('aside', text);
  }

  /** What entries may cite. A record that only an appendix or the header points to is not among them. */
  private citableRecords(): Set<NodeRef> {
    const { tree } = this.press;
    const citable = new Set<NodeRef>();
    for (const tag of APPENDIX_OF_TAG.keys()) {
      for (const line of tree.nodesTagged(tag)) {
        const record = tree.target(line);
        if (record === undefined || citable.has(record) || !this.appendixOf(record)) continue;
        const holder = tree.recordOf(line);
        if (holder !== tree.header && !this.appendixOf(holder)) citable.add(record);
      }
    }
    return citable;
  }

  private appendixOf(record: NodeRef): Appendix | undefined {
    const { tree, options } = this.press;
    const appendix = APPENDIX_OF_TAG.get(tree.tag(record));
    const isShared = appendix !== undefined && tree.parent(record) === undefined;
    return isShared && options.citations.appendices.includes(appendix) ? appendix : undefined;
  }

  private named(appendix: Appendix, items: Item[], texts: ReadonlyMap<Item, string>): Item[] {
    const { tree, options, wording, label } = this.press;
    const idOf = ({ node }: Item): string => this.press.recordId(tree.id(node) ?? '');
    const hasLongIds = items.some((item) => idOf(item).length > LONGEST_READABLE_ID);
    const { order = hasLongIds ? 'use' : 'id', endnotes } = options.citations;
    const isEndnote = endnotes && appendix === 'sources';
    if (order === 'use' || isEndnote) {
      const prefix = isEndnote ? '' : label(`${appendix}Prefix`);
      items.forEach((item, at) => (item.name = `${prefix}${at + 1}`));
      return items;
    }
    for (const item of items) item.name = idOf(item);
    return wording.collation.sorted(items, (item) =>
      order === 'id' ? item.name : texts.get(item)!,
    );
  }

  private textOf({ node }: Item): Inline {
    const isRecord = this.press.tree.parent(node) === undefined;
    return this.inPlace(node, () => (isRecord ? this.texts.of(node) : this.citationText(node)));
  }

  private entry(item: Item): Block {
    const { tree, options } = this.press;
    const { appendix, node, name, to } = item;
    const showsMedia = options.media.inAppendices.some((chosen) => chosen === appendix);
    const media = showsMedia ? this.media.blocks([node, tree.target(node) ?? []].flat()) : [];
    return {
      kind: 'entry',
      anchor: to!.anchor!,
      number: name,
      blocks: [paragraph(this.textOf(item)), ...media],
    };
  }
}
