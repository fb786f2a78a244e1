import { z } from 'zod';
import { defineLabels } from '../../../shared/language/labels.ts';
import { personOption } from '../person-option.ts';
import { defineReport } from '../report.ts';

const EXPLORER_LABELS = defineLabels('explorer', {
  title: ['Explore the tree', 'Stammbaum erkunden', 'Explorer l’arbre', 'Explorar a árvore'],
  needsScript: [
    'This page needs JavaScript.',
    'Diese Seite braucht JavaScript.',
    'Cette page nécessite JavaScript.',
    'Esta página precisa de JavaScript.',
  ],
});

export const explorer = defineReport({
  name: 'explorer',
  description:
    'The interactive tree, network, search, records, media, map and statistics, as a static site.',
  audience: 'public',
  labels: [EXPLORER_LABELS],
  formats: [],
  options: z.strictObject({
    title: z.string().min(1).optional().describe('The name in the page’s header.'),
    root: personOption('Whom the explorer opens on and numbers from, until a visitor chooses.'),
  }),
  async build(context, { title, root }) {
    const { explorerSite } = await import('./site.ts');
    const label = context.wording.labels(EXPLORER_LABELS);
    return explorerSite(context, {
      title: title ?? label('title'),
      proband: root,
      needsScript: label('needsScript'),
    });
  },
});
