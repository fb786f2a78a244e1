import { PATHS } from '../../../shared/jobs/paths.ts';
import { EVIDENCE } from '../../../shared/language/phrases/evidence.ts';
import { phrasebook } from '../../../shared/language/phrases/phrasebook.ts';
import type { Wording } from '../../../shared/language/wording.ts';
import { type Content, html } from '../../../shared/markup/html.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import { personLabel } from '../../../shared/people/label.ts';
import { type DuplicatePair, Duplicates, type IdPair } from '../../../shared/results/duplicates.ts';
import { MergeLog } from '../../../shared/results/merge-log.ts';
import { percent } from '../../../shared/text/count.ts';
import { DUPLICATE_LABELS, OWNER_LABELS } from './labels.ts';
import { cappedTable, type Listed, ownList, type Section, type SectionContext } from './section.ts';

const FILE = 'duplicates.json';

/** The pairs of further branches are listed with the single ones. */
const MAX_BRANCHES = 20;

const Result = Duplicates.pick({ branches: true, families: true, search: true }).extend({
  pairs: ownList<DuplicatePair>(),
});

const keyOf = ({ a, b }: IdPair): string => `${a}@${b}`;

const translate = phrasebook(EVIDENCE);

export async function duplicatesSection(context: SectionContext): Promise<Section> {
  const { job, wording, artifacts } = context;
  const say = wording.labels(DUPLICATE_LABELS);
  const result = await artifacts.readJson(PATHS.duplicates, Result);
  const { pairs, families, search } = result;
  const log = await artifacts.readJsonIfPresent(PATHS.mergeLog, MergeLog);
  const isTwoFiles = job.secondFileName !== undefined;

  const couples =
    families.length > 0 &&
    !isTwoFiles &&
    html`<details><summary>${say('couples', { count: families.length })}</summary>${cappedTable(
      wording,
      {
        headings: [say('family'), say('sameCouple')],
        items: families,
        cellsOf: ({ a, b }) => [a, b],
        file: FILE,
      },
    )}</details>`;
  const dismissed = say('dismissed', { pairs: say('pairs', { count: search.dismissed }) });

  return {
    anchor: 'duplicates',
    heading: say(isTwoFiles ? 'headingOfTwo' : 'heading'),
    figures: [{ count: pairs.length, label: say(isTwoFiles ? 'inBoth' : 'likely') }],
    body: [
      log && merges(log, wording),
      pairs.length === 0 ? html`<p>${say('none')}</p>` : await pairTables(context, result),
      couples,
      search.dismissed > 0 && html`<p class="muted">${dismissed}</p>`,
    ],
  };
}

/** The columns of a table of pairs. */
export function pairList(
  { job: { secondFileName: file }, wording }: SectionContext,
  [first, second]: readonly [Genealogy, Genealogy],
): Pick<Listed<DuplicatePair>, 'headings' | 'cellsOf'> {
  const say = wording.labels(DUPLICATE_LABELS);
  const other = file === undefined ? say('sameAs') : say('inFile', { file });
  const evidenceCell = ({ evidence }: DuplicatePair): Content => {
    const texts = (isAgainst: boolean): string =>
      evidence
        .filter(({ weight }) => weight < 0 === isAgainst)
        .map(({ text }) => translate(text, wording.language))
        .join(' · ');
    const against =
      texts(true) &&
      html`<br><span class="warning">${say('against', { evidence: texts(true) })}</span>`;
    return [texts(false), against];
  };
  return {
    headings: [say('score'), wording.labels(OWNER_LABELS)('person'), other, say('evidence')],
    cellsOf: (pair) => [
      percent(pair.score),
      personCell(wording, first, pair.a),
      personCell(wording, second, pair.b),
      evidenceCell(pair),
    ],
  };
}

async function pairTables(
  context: SectionContext,
  { pairs, branches }: Pick<Duplicates, 'pairs' | 'branches'>,
): Promise<Content> {
  const { job, wording } = context;
  const say = wording.labels(DUPLICATE_LABELS);
  const trees = await context.trees();
  const table = (items: readonly DuplicatePair[]): Content =>
    cappedTable(wording, { ...pairList(context, trees), items, file: FILE });

  const byKey = new Map(pairs.map((pair) => [keyOf(pair), pair]));
  const grouped = branches
    .slice(0, MAX_BRANCHES)
    .map((branch) => branch.pairs.map((pair) => byKey.get(keyOf(pair))!));
  const inBranches = new Set(grouped.flat());
  const single = pairs.filter((pair) => !inBranches.has(pair));

  const title = say(job.secondFileName === undefined ? 'branch' : 'branchOfTwo');
  return [
    grouped.map(
      (branch) =>
        html`<details${grouped.length === 1 && ' open'}><summary>${title} ${personCell(wording, trees[0], branch[0]!.a)} · ${say('pairs', { count: branch.length })}</summary>${table(branch)}</details>`,
    ),
    single.length > 0 && table(single),
  ];
}

function personCell(wording: Wording, genealogy: Genealogy, id: string): Content {
  const person = genealogy.person(id);
  if (person === undefined) return id;
  return html`${personLabel(person)} <span class="muted">${wording.lifeSpan(person)}</span>`;
}

function merges({ entries, skipped }: MergeLog, wording: Wording): Content {
  const say = wording.labels(DUPLICATE_LABELS);
  return [
    html`<p>${say('merged', { count: entries.length })} <a href="merged/tree.ged">${say('newTree')}</a> · <a href="merged/log.txt">${say('log')}</a></p>`,
    skipped.length > 0 &&
      cappedTable(wording, {
        headings: [say('skipped'), wording.labels(OWNER_LABELS)('why')],
        items: skipped,
        cellsOf: ({ a, b, reason }) => [`${a}, ${b}`, reason],
        file: 'merge-log.json',
      }),
  ];
}
