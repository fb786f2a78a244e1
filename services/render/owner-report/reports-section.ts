import { PATHS } from '../../../shared/jobs/paths.ts';
import { type Content, html } from '../../../shared/markup/html.ts';
import { type ReportOutcome, Reports } from '../../../shared/results/reports.ts';
import { cappedTable, type Section, type SectionContext } from './section.ts';

export async function reportsSection({ artifacts }: SectionContext): Promise<Section> {
  const { reports } = await artifacts.readJson(PATHS.reports, Reports);
  const failures = reports.filter(({ status }) => status === 'failed').length;
  const table = cappedTable(['Report', 'For', 'Result'], reports, cellsOf, 'reports.json');
  return {
    anchor: 'reports',
    heading: 'What was made',
    figures: failures > 0 ? [{ count: failures, label: 'Reports not made' }] : [],
    body: html`<p>The <a href="../public/index.html">start page</a> leads to all that may be published.</p>
${reports.length > 0 && table}`,
  };
}

function cellsOf({ name, audience, reason, warnings, files }: ReportOutcome): Content[] {
  const folder = audience === 'public' ? `../public/${name}` : name;
  return [
    html`<b>${name}</b>`,
    audience === 'public' ? 'Everyone' : 'You only',
    [
      reason !== undefined && html`<span class="severity error">Not made</span> ${reason}`,
      files.map(
        (file, at) =>
          html`${at > 0 && ' · '}<a href="${folder}/${encodeURIComponent(file)}">${file}</a>`,
      ),
      warnings.map((warning) => html`<br><span class="warning">${warning}</span>`),
    ],
  ];
}
