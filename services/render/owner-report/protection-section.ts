import { groupBy } from '../../../shared/group-by.ts';
import { PATHS } from '../../../shared/jobs/paths.ts';
import { type Content, html, type Markup } from '../../../shared/markup/html.ts';
import {
  NOTICE_LABELS,
  type ProtectedPerson,
  Protection,
  type ProtectionReason,
  STEP_LABELS,
} from '../../../shared/results/protection.ts';
import { formatCount } from '../../../shared/text/count.ts';
import { cappedTable, type Section, type SectionContext } from './section.ts';

const COMPLETE_FILE = 'protection.json';

/** First come the groups in which a better date may release someone. */
const GROUPS: Readonly<Record<ProtectionReason, string>> = {
  'conflicting-dates': 'Dates contradict each other',
  'no-dates': 'No dates to go by',
  'may-be-alive': 'May be alive',
  'undated-death': 'Death not dated',
  'protected-parent': 'Child of a protected person',
  'protected-partner': 'Partner of a protected person',
  'recent-birth': 'Recent birth',
  'recent-marriage': 'Recent marriage',
  'recent-death': 'Recent death',
  'marked-living': 'Marked as living',
  restricted: 'Marked as private',
  'same-person': 'Second record of a protected person',
};

const EVENT_WORDS = new Map(
  Object.entries({
    BIRT: 'born',
    CHR: 'baptised',
    BAPM: 'baptised',
    MARR: 'married',
    DEAT: 'died',
    BURI: 'buried',
    CREM: 'cremated',
  }),
);

export async function protectionSection({ artifacts }: SectionContext): Promise<Section> {
  const { rules, steps, people, notices } = await artifacts.readJson(PATHS.protection, Protection);

  const byReason = groupBy(people, ({ code }): string => code);
  const groups = Object.entries(GROUPS).flatMap(([code, heading]) => {
    const group = byReason.get(code);
    const headings = ['Person', 'Dates', 'Treatment', 'Why'];
    return group
      ? folded(heading, group.length, cappedTable(headings, group, cellsOf, COMPLETE_FILE))
      : [];
  });
  const withheld = [...groupBy(notices, ({ code }) => code)].map(([code, group]) => {
    const label = NOTICE_LABELS[code];
    const table = cappedTable(
      ['Line', 'Record', 'What'],
      group,
      ({ line, record = '', message }) => [line, record, message],
      COMPLETE_FILE,
    );
    return folded(label.charAt(0).toUpperCase() + label.slice(1), group.length, table);
  });
  const counts = steps.map(
    ({ step, people: count }) => `${formatCount(count)} ${STEP_LABELS[step]}`,
  );

  return {
    anchor: 'protection',
    heading: 'Who is protected',
    figures: [{ count: people.length, label: 'Protected' }],
    body: html`<p class="muted">${rules.join(' ')}</p>
${steps.length > 1 && html`<p>Selection: ${counts.join(' → ')}.</p>`}
${groups.length > 0 ? groups : html`<p>Nobody in this tree is protected.</p>`}
${withheld.length > 0 && html`<h3>In the other records</h3>${withheld}`}
<p class="muted">The last step of a job searches the public results for these people; <a href="audit.json">audit.json</a> has the result.</p>`,
  };
}

function cellsOf({ id, name, dates, outcome, consent, reason }: ProtectedPerson): Content[] {
  return [
    html`${name || 'Unnamed person'} <span class="muted">${id}</span>`,
    dates.map(([tag, date]) => `${EVENT_WORDS.get(tag) ?? tag} ${date}`).join(', '),
    consent ? `${outcome}, by personal code` : outcome,
    reason,
  ];
}

function folded(heading: string, count: number, content: Content): Markup {
  return html`<details><summary><b>${heading}</b> <span class="muted">${formatCount(count)}</span></summary>
${content}</details>`;
}
