import { InputError } from '../../../shared/errors.ts';
import { groupBy } from '../../../shared/group-by.ts';
import type { Walk } from '../../../shared/kinship/walk.ts';
import { isAnonymised } from '../../../shared/people/anonymised.ts';
import type { Person } from '../../../shared/people/person.ts';
import {
  type Block,
  type Chapter,
  type Document,
  heading,
  type Medium,
  type SearchItem,
} from '../document/document.ts';
import { buildIndexes } from '../indexes/chapters.ts';
import type { ReportContext, ReportOutput } from '../report.ts';
import { START_LABELS } from '../start-page/labels.ts';
import { Apparatus } from './apparatus.ts';
import { Composer } from './composer.ts';
import { type Article, type ArticlePlan, Directory } from './directory.ts';
import { frontMatter, logoOf, privacyChapter, signpostsOf } from './front-matter.ts';
import { warnOfGaps } from './gaps.ts';
import type { KinOrder } from './kin-order.ts';
import { MediaShelf } from './media.ts';
import type { ContentOptions } from './options.ts';
import { pagesOf, pageTitle, volumeFinder } from './pages.ts';
import { Press } from './press.ts';

/** A book or list, decided but not yet worded. */
export interface Manuscript {
  readonly title: string;
  /** Names the entries in the contents. */
  readonly entriesTitle: string;
  readonly articles: readonly ArticlePlan[];
  readonly order: KinOrder;
  readonly showsPartners: boolean;
  readonly showsChildren: boolean;
  /** Whom the indexes cover, of those that the entries show. */
  readonly isIndexed: (person: Person) => boolean;
  /** The tags of the events that the index of places covers; all if absent. */
  readonly placeTags?: readonly string[];
  /** The generations of a list's members, for its statistics. */
  readonly lineage?: Walk;
  layOut(composer: Composer, article: Article, medium: Medium): Block[];
}

/** Makes the documents and files of a book or list: entries, indexes, appendices and media. */
export async function* publish(
  context: ReportContext,
  options: ContentOptions,
  manuscript: Manuscript,
): AsyncIterable<ReportOutput> {
  const { genealogy, wording, formats } = context;
  const { order } = manuscript;
  if (options.onlyIndexes && formats.some((format) => format !== 'html')) {
    throw new InputError('invalid-options', 'onlyIndexes works for the html format alone.');
  }

  const volumeOf = volumeFinder(context, options);
  const pages = pagesOf(manuscript.articles, options, volumeOf);
  const articles = pages.flat();
  const relatives = {
    partners: manuscript.showsPartners,
    children: manuscript.showsChildren,
    showsChild: order.showsChild,
  };
  const press = new Press(
    genealogy,
    wording,
    options,
    new Directory(genealogy, articles, relatives),
    order,
  );
  const shelf = new MediaShelf(press, context.media);
  const apparatus = new Apparatus(press, shelf);
  const composer = new Composer(press, apparatus, shelf);
  const entry = (article: Article, medium: Medium): Block =>
    composer.entry(article, () => manuscript.layOut(composer, article, medium));

  for (const article of articles) {
    if (apparatus.isComplete) break;
    entry(article, 'print');
  }
  const appendices = apparatus
    .close()
    .map((chapter) => ({ ...chapter, isKept: options.onlyIndexes }));

  const entryChapters = pages.map((page): Chapter => {
    function* blocks(medium: Medium): Iterable<Block> {
      const before = articles[page[0]!.position - 2];
      let divider = medium === 'print' ? before?.divider : undefined;
      for (const article of page) {
        if (options.style.dividers && article.divider !== divider && article.divider !== '')
          yield heading(article.divider);
        divider = article.divider;
        yield entry(article, medium);
      }
    }
    return {
      id: page[0]!.to.chapter,
      series: manuscript.entriesTitle,
      title: pageTitle(page),
      isOnFront: pages.length === 1,
      isKept: options.onlyIndexes,
      blocks: (medium) =>
        options.citations.footnotes && medium === 'screen'
          ? apparatus.withFootnotes(blocks(medium))
          : blocks(medium),
    };
  });

  const { directory, tree } = press;
  const shown = genealogy.people.filter((person) => directory.homes(person).length > 0);
  const findable = shown.filter((person) => hasName(person) && !isAnonymised(tree, person));
  const indexes = buildIndexes(
    press,
    findable.filter(manuscript.isIndexed),
    context.today,
    manuscript.placeTags,
  );
  const statistics =
    options.statistics &&
    (await import('../statistics/appendix.ts')).statisticsAppendix(
      { people: shown, lineage: manuscript.lineage, wording, today: context.today },
      options.statistics,
    );
  const locate: Document['locate'] = (person) => directory.homes(person)[0]?.to;

  const logo = logoOf(options);
  const counts = [
    press.label('entryCount', { count: articles.length }),
    wording.labels(START_LABELS)('peopleCount', { count: shown.length }),
  ];
  const backMatter = [
    ...indexes.chapters,
    ...(statistics?.chapters ?? []),
    ...appendices,
    ...privacyChapter(press, context.privacyRules),
  ];
  const document: Document = {
    kind: 'document',
    title: options.title ?? manuscript.title,
    subtitles: [...options.subtitles, counts.join(' · ')],
    logo: logo && { file: logo.path, caption: '', read: () => Promise.resolve(logo.content) },
    blocks: frontMatter(press),
    signposts: pages.length > 1 ? signpostsOf(press, articles) : [],
    chapters: [...entryChapters, ...backMatter],
    locate,
    *search(): Iterable<SearchItem> {
      for (const person of findable) {
        const number = directory.entryOf(person)?.number;
        const text = wording.person(person);
        yield { text: number === undefined ? text : `${text} · ${number}`, to: locate(person)! };
      }
    },
  };

  if (options.volumes.length === 0) {
    yield document;
  } else {
    yield { ...document, formats: ['html'] };
    const volumes = Array.from(
      groupBy(pages.keys(), (page) => volumeOf(pages[page]![0]!)).values(),
      (own) => own.map((page) => entryChapters[page]!),
    );
    for (const [at, chapters] of volumes.entries()) {
      yield {
        ...document,
        name: `volume-${at + 1}`,
        formats: ['pdf', 'docx'],
        subtitles: [...options.subtitles, press.label('volume', { number: at + 1 })],
        blocks: at === 0 || options.forewordInEachVolume ? document.blocks : [],
        chapters: at === volumes.length - 1 ? [...chapters, ...backMatter] : chapters,
      };
    }
  }

  yield* indexes.files;
  yield* statistics?.files ?? [];
  if (formats.includes('html')) {
    if (logo) yield logo;
    yield* shelf.copiedFiles();
  }
  warnOfGaps(context, options, {
    hasEntries: articles.length > 0,
    missingMedia: shelf.missing,
    unformatted: apparatus.texts.unformatted,
  });
}

function hasName({ name }: Person): boolean {
  return name !== undefined && (name.given !== '' || name.surname !== '');
}
