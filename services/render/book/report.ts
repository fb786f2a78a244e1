import { z } from 'zod';
import { defineLabels } from '../../../shared/language/labels.ts';
import { defineReport } from '../report.ts';

const BOOK_LABELS = defineLabels('book', {
  title: ['Family book', 'Familienbuch', 'Livre des familles', 'Livro das famílias'],
});

export const book = defineReport({
  name: 'book',
  description: 'The family book.',
  audience: 'public',
  labels: [BOOK_LABELS],
  formats: ['html'],
  options: z.strictObject({}),
  *build({ genealogy, wording }) {
    const label = wording.labels(BOOK_LABELS);
    const items = genealogy.people.map((person) => ({ text: wording.person(person) }));
    yield { kind: 'document', title: label('title'), blocks: [{ kind: 'list', items }] };
  },
});
