import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CollectionDetails, CollectionSettings } from '../../shared/api/collections.ts';
import { href } from '../app/address.ts';
import { common } from '../app/common-text.ts';
import { navigate } from '../app/router.ts';
import { defineText, fill } from '../app/text.ts';
import { useAction } from '../app/use-action.ts';
import { useAsync } from '../app/use-async.ts';
import { Button } from '../design/button.tsx';
import { ConfirmDialog } from '../design/dialog.tsx';
import { choicesOf, SelectField, TextField } from '../design/fields.tsx';
import { Loaded, Notice } from '../design/states.tsx';
import { notify } from '../design/toasts.tsx';
import { Jobs, UploadLink } from '../jobs/job-list.tsx';
import { formatInstant, words } from '../jobs/words.ts';
import { OptionsDialog } from '../options/options-dialog.tsx';
import { useAccount } from '../session/session.ts';
import { CRONS, rhythmOf, RHYTHMS, scheduleText } from './schedule.ts';

const text = defineText({
  title: ['Title', 'Titel', 'Titre', 'Título'],
  schedule: ['Check again', 'Erneut prüfen', 'Revérifier', 'Verificar de novo'],
  cron: ['Cron expression', 'Cron-Ausdruck', 'Expression cron', 'Expressão cron'],
  timeZone: ['Time zone', 'Zeitzone', 'Fuseau horaire', 'Fuso horário'],
  runNow: ['Check now', 'Jetzt prüfen', 'Vérifier maintenant', 'Verificar agora'],
  saved: ['Saved', 'Gespeichert', 'Enregistré', 'Guardado'],
  deleteWarning: [
    'The collection, all its jobs and its own decision set are deleted for good.',
    'Die Sammlung, alle ihre Aufträge und ihre eigene Entscheidungsliste werden endgültig gelöscht.',
    'La collection, tous ses traitements et son propre jeu de décisions sont supprimés définitivement.',
    'A coleção, todas as suas tarefas e o seu conjunto de decisões são eliminados de vez.',
  ],
});

export function CollectionView({ name }: { name: string }): VNode {
  const { api } = useAccount();
  const loaded = useAsync(
    (signal) => api.call('getCollection', { params: { name }, signal }),
    [api, name],
  );
  const runNow = async (): Promise<void> => {
    const { id } = await api.call('runCollection', { params: { name }, body: {} });
    navigate(href(['jobs', id]));
  };
  return (
    <Loaded of={loaded}>
      {(collection) => (
        <div class="page stack roomy">
          <div class="page-head">
            <h1>{collection.title || name}</h1>
            <Button
              icon="repeat"
              disabled={collection.currentVersion === undefined}
              onClick={runNow}
            >
              {text.runNow}
            </Button>
            <UploadLink collection={name} />
          </div>
          <Settings collection={collection} onSaved={loaded.retry} />
          <section class="stack">
            <h2>{words.jobs}</h2>
            <Jobs collection={name} />
          </section>
        </div>
      )}
    </Loaded>
  );
}

function Settings({
  collection,
  onSaved,
}: {
  collection: CollectionDetails;
  onSaved: () => void;
}): VNode {
  const { api } = useAccount();
  const { name, schedule, nextRunAt } = collection;
  const [title, setTitle] = useState(collection.title);
  const [rhythm, setRhythm] = useState(rhythmOf(schedule));
  const [cron, setCron] = useState(schedule?.cron ?? CRONS.daily);
  const [timeZone, setTimeZone] = useState(
    schedule?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone,
  );
  const [dialog, setDialog] = useState<'options' | 'delete'>();
  const { isBusy, error, run } = useAction();
  const close = (): void => setDialog(undefined);

  const save = async (body: CollectionSettings): Promise<void> => {
    await api.call('saveCollection', { params: { name }, body });
    notify(text.saved);
    onSaved();
  };
  const remove = async (): Promise<void> => {
    await api.call('deleteCollection', { params: { name } });
    navigate('#/collections', 'replace');
  };
  const chosen =
    rhythm === 'never' ? null : { cron: rhythm === 'custom' ? cron : CRONS[rhythm], timeZone };

  return (
    <section class="card stack">
      <div class="field-pair">
        <TextField label={text.title} value={title} onChange={setTitle} />
        <SelectField
          label={text.schedule}
          hint={nextRunAt && fill(scheduleText.next, { time: formatInstant(nextRunAt) })}
          value={rhythm}
          choices={choicesOf(RHYTHMS, scheduleText)}
          onChange={setRhythm}
        />
        {rhythm === 'custom' && <TextField label={text.cron} value={cron} onChange={setCron} />}
        {chosen && (
          <TextField
            label={text.timeZone}
            suggestions={Intl.supportedValuesOf('timeZone')}
            value={timeZone}
            onChange={setTimeZone}
          />
        )}
      </div>
      {error && <Notice tone="error">{error}</Notice>}
      <div class="cluster">
        <Button
          kind="primary"
          disabled={isBusy}
          onClick={() => run(() => save({ title, schedule: chosen }))}
        >
          {words.save}
        </Button>
        <Button icon="settings" onClick={() => setDialog('options')}>
          {common.options}
        </Button>
        <a class="button" href={href(['decision-sets', collection.decisionSet])}>
          {words.decisions}
        </a>
        <span class="grow" />
        <Button kind="danger" icon="trash" onClick={() => setDialog('delete')}>
          {words.delete}
        </Button>
      </div>
      {dialog === 'options' && (
        <OptionsDialog
          options={collection.options}
          action={words.save}
          onApply={(options) => save({ options })}
          onClose={close}
        />
      )}
      {dialog === 'delete' && (
        <ConfirmDialog action={words.delete} onConfirm={remove} onClose={close}>
          {text.deleteWarning}
        </ConfirmDialog>
      )}
    </section>
  );
}
