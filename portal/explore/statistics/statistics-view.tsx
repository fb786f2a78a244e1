import './statistics.css';
import type { VNode } from 'preact';
import type { SectionName } from '../../../shared/statistics/options.ts';
import { common } from '../../app/common-text.ts';
import { download } from '../../app/files.ts';
import { changeQuery, queryValue } from '../../app/router.ts';
import { defineSettings, toggle } from '../../app/settings.ts';
import { defineText, type Translations } from '../../app/text.ts';
import { Checkbox, choicesOf } from '../../design/fields.tsx';
import { Popover } from '../../design/popover.tsx';
import { EmptyState, Loaded } from '../../design/states.tsx';
import { Segments } from '../../design/tabs.tsx';
import { useCall } from '../../worker/tree-context.tsx';
import { useExploration } from '../exploration.ts';
import { ExportMenu } from '../export-menu.tsx';
import { ScopeControl, useScope } from '../scope/scope-control.tsx';
import type { ViewProps } from '../views.ts';
import type { Statistic } from './calls.ts';
import { Chart } from './chart.tsx';

const sections = defineText({
  overview: ['Overview', 'Überblick', 'Aperçu', 'Resumo'],
  births: ['Births', 'Geburten', 'Naissances', 'Nascimentos'],
  names: ['Names', 'Namen', 'Noms', 'Nomes'],
  marriages: ['Marriages', 'Heiraten', 'Mariages', 'Casamentos'],
  deaths: ['Deaths', 'Sterbefälle', 'Décès', 'Óbitos'],
  society: ['Society', 'Gesellschaft', 'Société', 'Sociedade'],
} satisfies Record<SectionName, Translations>);

const text = defineText({
  section: ['Subject', 'Thema', 'Thème', 'Tema'],
  counts: [
    'Counts, not percentages',
    'Anzahlen statt Prozent',
    'Effectifs plutôt que pourcentages',
    'Contagens em vez de percentagens',
  ],
  table: ['The figures', 'Die Zahlen', 'Les chiffres', 'Os números'],
  none: ['Nothing to count', 'Nichts zu zählen', 'Rien à compter', 'Nada para contar'],
  noneHint: [
    'These people have too few dates or details for this subject.',
    'Diese Personen haben für dieses Thema zu wenige Daten.',
    'Ces personnes ont trop peu de dates ou de détails pour ce thème.',
    'Estas pessoas têm poucas datas ou detalhes para este tema.',
  ],
});

const SECTION_NAMES = Object.keys(sections) as SectionName[];

const settings = defineSettings('statistics', { counts: toggle(false) });

export default function StatisticsView({ outline }: ViewProps): VNode {
  const exploration = useExploration();
  const scope = useScope(outline);
  const section = SECTION_NAMES.find((name) => name === queryValue('about')) ?? 'overview';
  const today = new Date().toISOString().slice(0, 10);
  const chartWidth = innerWidth < 600 ? 380 : 620;
  const tables = useCall('statistics', { scope, section, today, chartWidth, ...settings.value });
  const exports = (tables.value ?? []).map(({ name, title, csv }) => ({
    label: `${title} (CSV)`,
    act: () => download(exploration.fileName(`_${name}.csv`), csv),
  }));

  return (
    <>
      <div class="toolbar">
        <Segments
          label={text.section}
          value={section}
          choices={choicesOf(SECTION_NAMES, sections)}
          onChange={(about) => changeQuery({ about })}
        />
        <ScopeControl scope={scope} />
        <span class="grow" />
        <Popover label={common.options} icon="settings" showLabel>
          <Checkbox
            label={text.counts}
            value={settings.value.counts}
            onChange={(counts) => settings.update({ counts })}
          />
        </Popover>
        <ExportMenu items={exports} disabled={exports.length === 0} />
      </div>
      <Loaded of={tables}>
        {(found) =>
          found.length === 0 ? (
            <EmptyState icon="chart" title={text.none} hint={text.noneHint} />
          ) : (
            <div class="statistics" aria-busy={tables.loading}>
              <div>
                {found.map((statistic) => (
                  <Card key={statistic.name} of={statistic} />
                ))}
              </div>
            </div>
          )
        }
      </Loaded>
    </>
  );
}

function Card({ of: { title, note, figure, columns, rows, isNumeric } }: { of: Statistic }): VNode {
  const scrolling = {
    class: 'scrolls-across',
    role: 'group',
    'aria-label': title,
    tabIndex: 0,
  } as const;
  const classOf = (column: number): string | undefined =>
    isNumeric[column] ? 'numeric' : undefined;
  const table = (
    <div {...scrolling}>
      <table class="table">
        <thead>
          <tr>
            {columns.map((name, column) => (
              <th key={column} scope="col" class={classOf(column)}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {columns.map((_, column) => (
                <td key={column} class={classOf(column)}>
                  {cells[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
  return (
    <article class="card stack">
      <h2>{title}</h2>
      <p class="muted small">{note}</p>
      {figure === undefined ? (
        table
      ) : (
        <>
          <Chart figure={figure} />
          <details>
            <summary>{text.table}</summary>
            {table}
          </details>
        </>
      )}
    </article>
  );
}
