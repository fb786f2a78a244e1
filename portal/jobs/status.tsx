import type { VNode } from 'preact';
import type { JobStatus } from '../../shared/api/jobs.ts';
import type { ChangeCounts } from '../../shared/results/change-counts.ts';
import { defineText, plural } from '../app/text.ts';
import type { Tone } from '../design/states.tsx';

export const statusText = defineText({
  'awaiting-upload': [
    'Waiting for the file',
    'Wartet auf die Datei',
    'En attente du fichier',
    'À espera do ficheiro',
  ],
  queued: ['Queued', 'Eingereiht', 'En attente', 'Em fila'],
  running: ['Running', 'Läuft', 'En cours', 'Em curso'],
  succeeded: ['Done', 'Fertig', 'Terminé', 'Concluída'],
  failed: ['Failed', 'Fehlgeschlagen', 'Échec', 'Falhou'],
  cancelled: ['Cancelled', 'Abgebrochen', 'Annulé', 'Cancelada'],
});

export const changeText = defineText({
  newFindings: [
    '{count} new finding|{count} new findings',
    '{count} neuer Befund|{count} neue Befunde',
    '{count} nouvelle anomalie|{count} nouvelles anomalies',
    '{count} problema novo|{count} problemas novos',
  ],
  fixedFindings: [
    '{count} finding gone|{count} findings gone',
    '{count} Befund erledigt|{count} Befunde erledigt',
    '{count} anomalie disparue|{count} anomalies disparues',
    '{count} problema resolvido|{count} problemas resolvidos',
  ],
  newPairs: [
    '{count} new pair|{count} new pairs',
    '{count} neues Paar|{count} neue Paare',
    '{count} nouvelle paire|{count} nouvelles paires',
    '{count} par novo|{count} pares novos',
  ],
  lapsedProtection: [
    '{count} no longer protected',
    '{count} nicht mehr geschützt',
    '{count} protection levée|{count} protections levées',
    '{count} já sem proteção',
  ],
  nothing: ['No change', 'Keine Änderung', 'Aucun changement', 'Sem alterações'],
});

const STATUS_TONES: Partial<Record<JobStatus, Tone>> = {
  succeeded: 'success',
  failed: 'error',
  running: 'info',
};

export const CHANGE_TONES = [
  ['newFindings', 'warning'],
  ['fixedFindings', 'success'],
  ['newPairs', 'info'],
  ['lapsedProtection', 'warning'],
] as const;

export function StatusBadge({ status }: { status: JobStatus }): VNode {
  return (
    <span class="badge" data-tone={STATUS_TONES[status]}>
      {statusText[status]}
    </span>
  );
}

export function ChangeBadges({ changes }: { changes: ChangeCounts }): VNode {
  const changed = CHANGE_TONES.filter(([kind]) => changes[kind] > 0);
  return (
    <span class="cluster">
      {changed.map(([kind, tone]) => (
        <span key={kind} class="badge" data-tone={tone}>
          {plural(changeText[kind], changes[kind])}
        </span>
      ))}
      {changed.length === 0 && <span class="badge">{changeText.nothing}</span>}
    </span>
  );
}
