import { PATHS } from '../../../shared/jobs/paths.ts';
import { type Content, html } from '../../../shared/markup/html.ts';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import { type DuplicatePair, Duplicates, type IdPair } from '../../../shared/results/duplicates.ts';
import { MergeLog } from '../../../shared/results/merge-log.ts';
import { counted, percent } from '../../../shared/text/count.ts';
import { cappedTable, personCell, type Section, type SectionContext } from './section.ts';

/** The pairs of further branches are listed with the single ones. */
const MAX_BRANCHES = 20;

const keyOf = ({ a, b }: IdPair): string => `${a}@${b}`;

export async function duplicatesSection({
  job,
  options,
  artifacts,
  genealogy,
}: SectionContext): Promise<Section> {
  const { pairs, branches, families, search } = await artifacts.readJson(
    PATHS.duplicates,
    Duplicates,
  );
  const log = await artifacts.readJsonIfPresent(PATHS.mergeLog, MergeLog);
  const isTwoFiles = job.secondFileName !== undefined;
  const other = isTwoFiles
    ? new Genealogy(await artifacts.readTree(PATHS.secondTree), options.interpret)
    : genealogy;

  const table = (listed: readonly DuplicatePair[]): Content =>
    cappedTable(
      ['Score', 'Person', isTwoFiles ? `In ${job.secondFileName}` : 'Same as', 'Evidence'],
      listed,
      ({ a, b, score, evidence }) => [
        percent(score),
        personCell(genealogy, a),
        personCell(other, b),
        evidenceCell(evidence),
      ],
      'duplicates.json',
    );

  const byKey = new Map(pairs.map((pair) => [keyOf(pair), pair]));
  const grouped = branches
    .slice(0, MAX_BRANCHES)
    .map((branch) => branch.pairs.map((pair) => byKey.get(keyOf(pair))!));
  const inBranches = new Set(grouped.flat());
  const single = pairs.filter((pair) => !inBranches.has(pair));

  const body = html`${pairs.length === 0 && html`<p>No likely duplicates were found.</p>`}
${log && merges(log)}
${grouped.map(
  (branch) =>
    html`<details${grouped.length === 1 && ' open'}><summary>A branch ${isTwoFiles ? 'in both files' : 'entered twice'}, around ${personCell(genealogy, branch[0]!.a)}: ${counted(branch.length, 'pair')}</summary>${table(branch)}</details>`,
)}
${single.length > 0 && table(single)}
${families.length > 0 && !isTwoFiles && html`<details><summary>${counted(families.length, 'couple has', 'couples have')} two family records</summary>${cappedTable(['Family', 'Same couple as'], families, ({ a, b }) => [a, b], 'duplicates.json')}</details>`}
${search.dismissed > 0 && html`<p class="muted">Hidden by your decisions: ${counted(search.dismissed, 'pair')}.</p>`}`;

  return {
    anchor: 'duplicates',
    heading: isTwoFiles ? 'Who is in both files' : 'Who may be in it twice',
    figures: [{ count: pairs.length, label: isTwoFiles ? 'In both files' : 'Likely duplicates' }],
    body,
  };
}

function evidenceCell(evidence: DuplicatePair['evidence']): Content {
  const texts = (isAgainst: boolean): string =>
    evidence
      .filter(({ weight }) => weight < 0 === isAgainst)
      .map(({ text }) => text)
      .join(' · ');
  return html`${texts(false)}${texts(true) !== '' && html`<br><span class="warning">Against: ${texts(true)}</span>`}`;
}

function merges({ entries, skipped }: MergeLog): Content {
  return html`<p>${counted(entries.length, 'pair was', 'pairs were')} merged or aligned in <a href="merged/tree.ged">a new tree</a>, from which the published copy is made. <a href="merged/log.txt">The log</a> shows each change.</p>
${skipped.length > 0 && cappedTable(['Skipped', 'Why'], skipped, ({ a, b, reason }) => [`${a} and ${b}`, reason], 'merge-log.json')}`;
}
