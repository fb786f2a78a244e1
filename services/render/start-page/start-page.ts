import { z } from 'zod';
import { groupBy } from '../../../shared/group-by.ts';
import { html, type Markup } from '../../../shared/markup/html.ts';
import { lifeSpan } from '../../../shared/people/label.ts';
import type { Person } from '../../../shared/people/person.ts';
import { counted } from '../../../shared/text/count.ts';
import { page } from '../page.ts';
import { defineReport } from '../report.ts';

export const startPage = defineReport({
  name: 'index',
  description: 'The start page of what may be published, with every person by surname.',
  audience: 'public',
  options: z.strictObject({
    title: z.string().default('Family tree').describe('The heading of the start page.'),
  }),
  *build({ genealogy: { people, families } }, { title }) {
    const { compare } = new Intl.Collator('en');
    const surnames = [...groupBy(people, (person) => person.name?.surname ?? '')]
      .sort(([a], [b]) => Number(a === '') - Number(b === '') || compare(a, b))
      .map(([surname, bearers], index) => ({
        anchor: `surname-${index + 1}`,
        surname: surname || 'Without a surname',
        bearers: bearers.sort((a, b) => compare(a.name?.given ?? '', b.name?.given ?? '')),
      }));

    const body = html`<h1>${title}</h1>
<p class="muted">${counted(people.length, 'person', 'people')} in ${counted(families.length, 'family', 'families')} · <a href="tree.ged" download>Download as GEDCOM</a></p>
<h2>Surnames</h2>
<ul class="columns narrow">${surnames.map(
      ({ anchor, surname, bearers }) =>
        html`<li><a href="#${anchor}">${surname}</a> <span class="muted">${bearers.length}</span></li>`,
    )}</ul>
<h2>People</h2>
${surnames.map(
  ({ anchor, surname, bearers }) =>
    html`<h3 id="${anchor}">${surname}</h3><ul class="columns">${bearers.map(entry)}</ul>`,
)}`;
    yield { path: 'index.html', content: page(title, body) };
  },
});

function entry(person: Person): Markup {
  return html`<li>${person.name?.given || '…'} <span class="muted">${lifeSpan(person)}</span></li>`;
}
