import { defineLabels } from '../../../shared/language/labels.ts';

export const BOOK_LABELS = defineLabels('book', {
  title: ['Family book', 'Familienbuch', 'Livre des familles', 'Livro das famílias'],
  families: ['Families', 'Familien', 'Familles', 'Famílias'],
  people: ['Biographies', 'Personenblätter', 'Fiches individuelles', 'Fichas individuais'],
});
