import type { JobArtifacts } from '../../../shared/jobs/job-artifacts.ts';
import type { Job } from '../../../shared/jobs/job.ts';
import { PATHS } from '../../../shared/jobs/paths.ts';
import { html } from '../../../shared/markup/html.ts';
import { page } from '../../../shared/markup/page.ts';
import { Genealogy } from '../../../shared/people/genealogy.ts';
import { Overview } from '../../../shared/results/summary.ts';
import { formatCount } from '../../../shared/text/count.ts';
import type { RenderOptions } from '../options.ts';
import { duplicatesSection } from './duplicates-section.ts';
import { findingsSection } from './findings-section.ts';
import { protectionSection } from './protection-section.ts';
import { reportsSection } from './reports-section.ts';

const SECTIONS = [findingsSection, duplicatesSection, protectionSection, reportsSection];

export async function writeOwnerReport(
  job: Job,
  options: RenderOptions,
  artifacts: JobArtifacts,
): Promise<void> {
  const { input, counts } = await artifacts.readJson(PATHS.overview, Overview);
  const genealogy = new Genealogy(await artifacts.readTree(PATHS.tree), options.interpret);
  const sections = await Promise.all(
    SECTIONS.map((section) => section({ job, options, artifacts, genealogy })),
  );

  const facts = [
    input.version !== null && `GEDCOM ${input.version}`,
    input.encoding,
    input.program !== null && `written by ${input.program}`,
    `checked on ${job.today}`,
  ];
  const body = html`<p class="kicker">Owner’s report</p><h1>${job.fileName}</h1>
<p class="muted">${facts.filter(Boolean).join(' · ')}</p>
<p class="notice">This report names living people. Share only the folder <a href="../public/index.html">public</a>.</p>
<div class="figures">
<div><b>${formatCount(counts.individuals)}</b> People</div>
<div><b>${formatCount(counts.families)}</b> Families</div>
${sections.map(({ anchor, figures }) =>
  figures.map(
    ({ count, label }) => html`<a href="#${anchor}"><b>${formatCount(count)}</b> ${label}</a>`,
  ),
)}</div>
<nav>${sections.map(({ anchor, heading }) => html`<a href="#${anchor}">${heading}</a>`)}</nav>
${sections.map((section) => html`<section id="${section.anchor}"><h2>${section.heading}</h2>${section.body}</section>`)}`;
  await artifacts.write('private/report.html', page(`Report on ${job.fileName}`, body));
}
