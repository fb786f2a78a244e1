import type { Block, Medium } from '../document/document.ts';
import type { Composer } from '../entries/composer.ts';
import type { Article } from '../entries/directory.ts';
import { familyEntry } from '../entries/family-layout.ts';
import { KinOrder } from '../entries/kin-order.ts';
import { publish } from '../entries/publication.ts';
import type { ReportContext, ReportOutputs } from '../report.ts';
import { BOOK_LABELS } from './labels.ts';
import type { BookOptions } from './options.ts';
import { numberedArticles } from './order.ts';
import { selectedPeople, subjectsOf } from './selection.ts';
import { compactEntry, coupleSheet, personSheet } from './sheets.ts';

export function buildBook(context: ReportContext, options: BookOptions): ReportOutputs {
  const { genealogy, wording } = context;
  const label = wording.labels(BOOK_LABELS);
  const order = new KinOrder(options);
  const isSelected = selectedPeople(genealogy, options);

  function layOut(composer: Composer, article: Article, medium: Medium): Block[] {
    switch (options.layout) {
      case 'family':
        return familyEntry(composer, article, {
          partners: true,
          children: options.children,
          childrenFirst: false,
        });
      case 'couple':
        return coupleSheet(composer, article, options);
      case 'person':
        return personSheet(composer, article, options, medium);
      case 'compact':
        return compactEntry(composer, article, options);
    }
  }

  return publish(context, options, {
    title: label('title'),
    entriesTitle: label(options.layout === 'person' ? 'people' : 'families'),
    articles: numberedArticles(subjectsOf(genealogy, options, order, isSelected), options, wording),
    order,
    showsPartners: true,
    showsChildren: options.children,
    isIndexed: (person) =>
      isSelected(person) || (options.indexUnselectedPartners && person.partners.some(isSelected)),
    placeTags: options.places.events,
    layOut,
  });
}
