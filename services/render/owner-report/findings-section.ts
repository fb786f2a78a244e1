import { groupBy } from '../../../shared/group-by.ts';
import { PATHS } from '../../../shared/jobs/paths.ts';
import { html } from '../../../shared/markup/html.ts';
import { Findings, type Severity } from '../../../shared/results/findings.ts';
import { formatCount } from '../../../shared/text/count.ts';
import { cappedTable, type Section, type SectionContext } from './section.ts';

export async function findingsSection({ artifacts }: SectionContext): Promise<Section> {
  const { findings } = await artifacts.readJson(PATHS.findings, Findings);
  const count = (severity: Severity): number =>
    findings.filter((finding) => finding.severity === severity).length;

  const groups = [...groupBy(findings, (finding) => finding.code)].map(([code, group]) => {
    const { severity } = group[0]!;
    const table = cappedTable(
      ['Line', 'Finding'],
      group,
      ({ line, message }) => [line, message],
      'findings.json',
    );
    return html`<details ${severity === 'error' && 'open'}>
<summary><span class="severity ${severity}">${severity}</span> <b>${code}</b> <span class="muted">${formatCount(group.length)}</span></summary>
${table}</details>`;
  });
  return {
    anchor: 'findings',
    heading: 'What to fix',
    figures: [
      { count: count('error'), label: 'Errors' },
      { count: count('warning'), label: 'Warnings' },
    ],
    body: groups.length > 0 ? groups : html`<p>No check found anything wrong.</p>`,
  };
}
