import type { JobArtifacts } from '../../../shared/jobs/job-artifacts.ts';
import type { Job } from '../../../shared/jobs/job.ts';
import { type Content, html, type Markup } from '../../../shared/markup/html.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import { lifeSpan, personLabel } from '../../../shared/people/label.ts';
import { formatCount } from '../../../shared/text/count.ts';
import type { RenderOptions } from '../options.ts';

export interface SectionContext {
  readonly job: Job;
  readonly options: RenderOptions;
  readonly artifacts: JobArtifacts;
  readonly genealogy: Genealogy;
}

/** What one stage has to tell the owner. */
export interface Section {
  readonly anchor: string;
  readonly heading: string;
  /** The headline numbers, shown at the top of the report. */
  readonly figures: readonly { readonly count: number; readonly label: string }[];
  readonly body: Content;
}

/** Longer tables would make the page slow to open, and nobody reads them there. */
const MAX_ROWS = 200;

/** A table of the first items, with a link to the file that holds them all. */
export function cappedTable<Item>(
  headings: readonly string[],
  items: readonly Item[],
  cellsOf: (item: Item) => Content[],
  completeFile: string,
): Markup {
  const rows = items
    .slice(0, MAX_ROWS)
    .map((item) => html`<tr>${cellsOf(item).map((cell) => html`<td>${cell}</td>`)}</tr>`);
  const rest = items.length - rows.length;
  return html`<table><tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr>${rows}</table>
${rest > 0 && html`<p class="muted">${formatCount(rest)} more in <a href="${completeFile}">${completeFile}</a>.</p>`}`;
}

export function personCell(genealogy: Genealogy, id: string): Content {
  const person = genealogy.person(id);
  return person ? html`${personLabel(person)} <span class="muted">${lifeSpan(person)}</span>` : id;
}
