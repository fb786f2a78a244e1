import { PATHS } from '../../../shared/jobs/paths.ts';
import { type Content, html } from '../../../shared/markup/html.ts';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import { type DuplicatePair, Duplicates } from '../../../shared/results/duplicates.ts';
import { cappedTable, personCell, type Section, type SectionContext } from './section.ts';

export async function duplicatesSection({
  job,
  options,
  artifacts,
  genealogy,
}: SectionContext): Promise<Section> {
  const { pairs } = await artifacts.readJson(PATHS.duplicates, Duplicates);
  const other =
    job.secondFileName === undefined
      ? genealogy
      : new Genealogy(await artifacts.readTree(PATHS.secondTree), options.interpret);

  const cellsOf = ({ a, b, score, evidence }: DuplicatePair): Content[] => [
    `${Math.floor(score * 100)}%`,
    personCell(genealogy, a),
    personCell(other, b),
    evidence.map(({ text }) => text).join(' · '),
  ];
  return {
    anchor: 'duplicates',
    heading: 'Who may be in it twice',
    figures: [{ count: pairs.length, label: 'Likely duplicates' }],
    body:
      pairs.length > 0
        ? cappedTable(['Score', 'Person', 'Same as', 'Evidence'], pairs, cellsOf, 'duplicates.json')
        : html`<p>No likely duplicates were found.</p>`,
  };
}
