import type { VNode } from 'preact';
import { isFinal, type JobDetails } from '../../shared/api/jobs.ts';
import { STAGE_NAMES } from '../../shared/jobs/functions.ts';
import { PATHS } from '../../shared/jobs/paths.ts';
import { href } from '../app/address.ts';
import { common } from '../app/common-text.ts';
import { defineText, fill, formatNumber } from '../app/text.ts';
import { Button } from '../design/button.tsx';
import { Icon } from '../design/icon.tsx';
import { Notice } from '../design/states.tsx';
import { Downloads } from '../overview/downloads.tsx';
import { useAccount } from '../session/session.ts';
import { failureText } from '../translation/failure-text.ts';
import { RunAgainButton } from './job-actions.tsx';
import { Leaks } from './leaks.tsx';
import { statusText } from './status.tsx';
import { words } from './words.ts';

const text = defineText({
  parse: ['Reading the file', 'Datei lesen', 'Lecture du fichier', 'Ler o ficheiro'],
  validate: ['Checking for errors', 'Auf Fehler prüfen', 'Recherche des erreurs', 'Procurar erros'],
  dedupe: [
    'Looking for duplicates',
    'Dubletten suchen',
    'Recherche des doublons',
    'Procurar duplicados',
  ],
  reduce: [
    'Protecting the living',
    'Lebende schützen',
    'Protection des vivants',
    'Proteger os vivos',
  ],
  render: [
    'Making the reports',
    'Berichte erstellen',
    'Création des rapports',
    'Criar os relatórios',
  ],
  stopped: ['Stopped', 'Angehalten', 'Arrêté', 'Parada'],
  leave: [
    'You can leave this page. The job goes on.',
    'Sie können die Seite verlassen. Der Auftrag läuft weiter.',
    'Vous pouvez quitter cette page. Le traitement continue.',
    'Pode sair desta página. A tarefa continua.',
  ],
  input: [
    'Mend the file and upload it again, or change the options and run again. Nothing was published.',
    'Korrigieren Sie die Datei und laden Sie sie erneut hoch, oder ändern Sie die Optionen. Nichts wurde veröffentlicht.',
    'Corrigez le fichier et renvoyez-le, ou modifiez les options et relancez. Rien n’a été publié.',
    'Corrija o ficheiro e carregue-o de novo, ou altere as opções. Nada foi publicado.',
  ],
  internal: [
    'The fault is not in your file. Run again, and if it fails again give the operator this job’s id: {id}',
    'Der Fehler liegt nicht an Ihrer Datei. Versuchen Sie es erneut und nennen Sie sonst dem Betreiber diese Kennung: {id}',
    'Votre fichier n’est pas en cause. Relancez, et si l’échec persiste donnez cet identifiant à l’exploitant : {id}',
    'A falha não é do seu ficheiro. Execute de novo e, se persistir, indique ao operador este identificador: {id}',
  ],
});

/** A job that has not succeeded: how far it is, or why it ended, what to do, and what it left. */
export function Progress({ job }: { job: JobDetails }): VNode {
  const { api, role } = useAccount();
  const { id, status, error } = job;
  const hasEnded = isFinal(status);
  return (
    <div class="page narrow stack">
      <section class="card stack job-progress">
        <h2 aria-live="polite">{statusText[status]}</h2>
        {error && (
          <Notice tone="error">
            <p class="job-error">{failureText(error)}</p>
            <p>{fill(text[error.kind], { id })}</p>
          </Notice>
        )}
        <ol class="rows">
          {STAGE_NAMES.map((name) => (
            <Stage key={name} label={text[name]} stage={job.stages[name]} />
          ))}
        </ol>
        {role !== 'public' && (
          <div class="cluster">
            {hasEnded ? (
              <RunAgainButton />
            ) : (
              <>
                <p class="grow muted">{text.leave}</p>
                <Button onClick={() => api.call('cancelJob', { params: { id } })}>
                  {common.cancel}
                </Button>
              </>
            )}
            {hasEnded && role === 'key' && (
              <a class="button" href={href(['upload'], { after: id })}>
                {words.newVersion}
              </a>
            )}
          </div>
        )}
      </section>
      {job.artifacts.includes(PATHS.audit) && <Leaks />}
      {job.artifacts.length > 0 && <Downloads />}
    </div>
  );
}

function Stage({ label, stage }: { label: string; stage: JobDetails['stages']['parse'] }): VNode {
  const { status, startedAt, endedAt } = stage;
  const seconds = startedAt && endedAt ? (Date.parse(endedAt) - Date.parse(startedAt)) / 1000 : 0;
  const said = {
    pending: '',
    running: statusText.running,
    stopped: text.stopped,
    done: `${statusText.succeeded} · ${formatNumber(seconds, 1)} s`,
  };
  return (
    <li data-stage={status}>
      <span class={status === 'running' ? 'spinner' : 'stage-mark'}>
        {status === 'done' && <Icon name="check" />}
        {status === 'stopped' && <Icon name="close" />}
      </span>
      <span class="grow">{label}</span>
      <span class="small muted">{said[status]}</span>
    </li>
  );
}
