import { ENTRY_LABELS } from '../entries/labels.ts';
import { INDEX_LABELS, INDEX_TITLES } from '../indexes/labels.ts';
import { defineReport } from '../report.ts';
import { BOOK_LABELS } from './labels.ts';
import { BookOptions } from './options.ts';

export const book = defineReport({
  name: 'book',
  description: 'The family book, with indexes, sources and pictures.',
  audience: 'public',
  labels: [BOOK_LABELS, ENTRY_LABELS, INDEX_LABELS, INDEX_TITLES],
  formats: ['html', 'pdf', 'docx'],
  options: BookOptions,
  build: async (context, options) => (await import('./book.ts')).buildBook(context, options),
});
