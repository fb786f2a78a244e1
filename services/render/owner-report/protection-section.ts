import { PATHS } from '../../../shared/jobs/paths.ts';
import { html } from '../../../shared/markup/html.ts';
import { Protection } from '../../../shared/results/protection.ts';
import { cappedTable, personCell, type Section, type SectionContext } from './section.ts';

export async function protectionSection({
  artifacts,
  genealogy,
}: SectionContext): Promise<Section> {
  const { people } = await artifacts.readJson(PATHS.protection, Protection);
  const table = cappedTable(
    ['Person', 'Why'],
    people,
    ({ id, reason }) => [personCell(genealogy, id), reason],
    'protection.json',
  );
  return {
    anchor: 'protection',
    heading: 'Who is protected',
    figures: [{ count: people.length, label: 'Protected' }],
    body: people.length > 0 ? table : html`<p>Nobody in this tree needs protection.</p>`,
  };
}
