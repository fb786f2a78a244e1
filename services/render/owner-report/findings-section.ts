import { groupBy } from '../../../shared/group-by.ts';
import { PATHS } from '../../../shared/jobs/paths.ts';
import { defineLabels, type LabelsOf } from '../../../shared/language/labels.ts';
import { Wording } from '../../../shared/language/wording.ts';
import { type Content, html } from '../../../shared/markup/html.ts';
import {
  type Finding,
  type FindingGroup,
  Findings,
  type Severity,
} from '../../../shared/results/findings.ts';
import { compareSeverities } from '../../../shared/results/severity.ts';
import { cappedTable, type Section, type SectionContext } from './section.ts';

const FINDINGS_LABELS = defineLabels('findings', {
  heading: ['What to fix', 'Was zu berichtigen ist', 'À corriger', 'O que corrigir'],
  errors: ['Errors', 'Fehler', 'Erreurs', 'Erros'],
  warnings: ['Warnings', 'Warnungen', 'Avertissements', 'Avisos'],
  error: ['error', 'Fehler', 'erreur', 'erro'],
  warning: ['warning', 'Warnung', 'avertissement', 'aviso'],
  info: ['note', 'Hinweis', 'remarque', 'nota'],
  first: ['Start here', 'Zuerst', 'Pour commencer', 'Comece por aqui'],
  byRule: ['All findings', 'Alle Befunde', 'Toutes les anomalies', 'Todas as ocorrências'],
  severity: ['Severity', 'Schwere', 'Gravité', 'Gravidade'],
  line: ['Line', 'Zeile', 'Ligne', 'Linha'],
  finding: ['Finding', 'Befund', 'Anomalie', 'Ocorrência'],
  files: ['Also as:', 'Auch als:', 'Aussi en :', 'Também em:'],
  repaired: [
    'Repaired copy and change log:',
    'Reparierte Kopie und Protokoll:',
    'Copie réparée et journal :',
    'Cópia reparada e registo:',
  ],
  none: [
    'No check found anything wrong.',
    'Keine Prüfung hat etwas gefunden.',
    'Aucun contrôle n’a rien relevé.',
    'Nenhuma verificação encontrou problemas.',
  ],
  dismissed: [
    '{count} finding is left out as not an error.|{count} findings are left out as not errors.',
    '{count} Befund ist als „kein Fehler“ ausgeblendet.|{count} Befunde sind als „kein Fehler“ ausgeblendet.',
    '{count} anomalie est écartée comme non fondée.|{count} anomalies sont écartées comme non fondées.',
    '{count} ocorrência foi posta de parte por não ser erro.|{count} ocorrências foram postas de parte por não serem erros.',
  ],
});

type Say = LabelsOf<typeof FINDINGS_LABELS>;

const FIRST_TASKS = 8;
const EXAMPLES = 3;

/** One thing to do: a finding, or all the findings of a group. */
interface Task {
  readonly first: Finding;
  readonly findings: readonly Finding[];
  readonly group: FindingGroup | undefined;
}

export async function findingsSection({ artifacts, options }: SectionContext): Promise<Section> {
  const result = await artifacts.readJson(PATHS.findings, Findings);
  const { findings, dismissed } = result;
  const wording = new Wording(options);
  const say = wording.labels(FINDINGS_LABELS);
  const count = (severity: Severity): number =>
    findings.filter((finding) => finding.severity === severity).length;

  const files = (await artifacts.list('private')).map((path) => path.slice('private/'.length));
  const links = (label: string, name: RegExp): Content => {
    const found = files
      .filter((file) => name.test(file))
      .map((file) => html` <a href="${file}">${file}</a>`);
    return found.length > 0 && html`<p class="muted">${label}${found}</p>`;
  };

  return {
    anchor: 'findings',
    heading: say('heading'),
    figures: [
      { count: count('error'), label: say('errors') },
      { count: count('warning'), label: say('warnings') },
    ],
    body: [
      findings.length === 0
        ? html`<p>${say('none')}</p>`
        : [firstTasks(result, say), byRule(result, wording, say)],
      dismissed > 0 && html`<p class="muted">${say('dismissed', { count: dismissed })}</p>`,
      findings.length > 0 && links(say('files'), /^findings\.\w+$/),
      links(say('repaired'), /^(repaired\.ged|repairs\.csv)$/),
    ],
  };
}

/** Findings of one habit count as one; with `causes`, so do those of one wrong date. */
function tasksOf(
  findings: readonly Finding[],
  groups: readonly FindingGroup[],
  causes: boolean,
): Task[] {
  const groupsById = new Map(
    groups.filter(({ kind }) => causes || kind === 'habit').map((group) => [group.id, group]),
  );
  const tasks = groupBy(findings, (finding) => groupsById.get(finding.group ?? '') ?? finding);
  return Array.from(tasks, ([key, own]) => ({
    first: own[0]!,
    findings: own,
    group: 'kind' in key ? key : undefined,
  }));
}

/** The gravest tasks, and among equals those where one correction settles the most. */
function firstTasks({ findings, groups, rules }: Findings, say: Say): Content {
  const gain = ({ group }: Task): number =>
    group === undefined ? 1 : group.kind === 'cause' ? group.count : 0;
  const tasks = tasksOf(
    findings.filter(({ severity, group }) => severity !== 'info' || group !== undefined),
    groups,
    true,
  )
    .filter(({ first }) => first.severity !== 'info')
    .sort((a, b) => compareSeverities(a.first.severity, b.first.severity) || gain(b) - gain(a))
    .slice(0, FIRST_TASKS);

  const rows = tasks.map((task) => {
    const line = task.group?.kind === 'cause' ? task.group.culprit.line : task.first.line;
    return html`<tr><td>${badge(task.first.severity, say)}</td><td>${line}</td><td>${taskText(task, rules, say)}</td></tr>`;
  });
  return (
    rows.length > 0 &&
    html`<h3>${say('first')}</h3><table><tr><th>${say('severity')}</th><th>${say('line')}</th><th>${say('finding')}</th></tr>${rows}</table>`
  );
}

function byRule({ findings, groups, rules }: Findings, wording: Wording, say: Say): Content {
  const rulesByCode = new Map(rules.map((rule) => [rule.code, rule]));
  const entries = Array.from(
    groupBy(findings, ({ code }) => code),
    ([code, own]) => {
      const { title = code, advice } = rulesByCode.get(code) ?? {};
      const table = cappedTable(
        [say('line'), say('finding')],
        tasksOf(own, groups, false),
        (task) => [task.first.line, taskText(task, rules, say)],
        'findings.json',
      );
      return html`<details><summary>${badge(own[0]!.severity, say)} <b>${title}</b> <span class="muted">${wording.number(own.length)}</span></summary>
<p>${advice} <span class="muted">${code}</span></p>${table}</details>`;
    },
  );
  return html`<h3>${say('byRule')}</h3>${entries}`;
}

function taskText({ first, findings, group }: Task, rules: Findings['rules'], say: Say): Content {
  const titleOf = (code: string): string => rules.find((rule) => rule.code === code)?.title ?? code;
  if (group === undefined) return first.message;
  if (group.kind === 'cause') {
    const kinds = Array.from(
      groupBy(findings, ({ code }) => code),
      ([code, { length }]) => `${titleOf(code)}${length > 1 ? ` (${length}×)` : ''}`,
    );
    return html`<b>${group.message}</b><br><span class="muted">${kinds.join(' · ')}</span>`;
  }
  const examples = findings
    .slice(0, EXAMPLES)
    .map(
      ({ line, message }) =>
        html`<br><span class="muted">${say('line')} ${line}: ${message}</span>`,
    );
  return html`<b>${group.message}</b>${examples}${findings.length > EXAMPLES && html` <span class="muted">…</span>`}`;
}

function badge(severity: Severity, say: Say): Content {
  return html`<span class="severity ${severity}">${say(severity)}</span>`;
}
