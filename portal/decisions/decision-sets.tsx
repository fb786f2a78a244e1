import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { href } from '../app/address.ts';
import { navigate } from '../app/router.ts';
import { defineText } from '../app/text.ts';
import { useAsync } from '../app/use-async.ts';
import { Button } from '../design/button.tsx';
import { ConfirmDialog } from '../design/dialog.tsx';
import { EmptyState, Loaded } from '../design/states.tsx';
import { CreateNamed } from '../jobs/create-named.tsx';
import { formatInstant, words } from '../jobs/words.ts';
import { allPages, useAccount } from '../session/session.ts';
import { DecisionBrowser } from './decision-browser.tsx';
import { DecisionStore } from './decision-store.ts';

const text = defineText({
  create: ['New set', 'Neue Liste', 'Nouveau jeu', 'Novo conjunto'],
  none: [
    'No decision sets yet',
    'Noch keine Entscheidungslisten',
    'Aucun jeu de décisions',
    'Ainda não há conjuntos de decisões',
  ],
  hint: [
    'A set keeps what you decided in review, for every upload that names it.',
    'Eine Liste bewahrt Ihre Entscheidungen für jede Datei, die sie nennt.',
    'Un jeu conserve vos décisions pour chaque envoi qui le nomme.',
    'Um conjunto guarda as suas decisões para cada carregamento que o indique.',
  ],
  deleteSet: ['Delete the set', 'Liste löschen', 'Supprimer le jeu', 'Eliminar o conjunto'],
  deleteWarning: [
    'The set and all its decisions are deleted for good.',
    'Die Liste und alle ihre Entscheidungen werden endgültig gelöscht.',
    'Le jeu et toutes ses décisions sont supprimés définitivement.',
    'O conjunto e todas as suas decisões são eliminados de vez.',
  ],
});

export function DecisionSets({ chosen }: { chosen: string | undefined }): VNode {
  return (
    <div class="page stack roomy">
      {chosen === undefined ? <AllSets /> : <OneSet key={chosen} name={chosen} />}
    </div>
  );
}

function AllSets(): VNode {
  const { api } = useAccount();
  const sets = useAsync(() => allPages((query) => api.call('listDecisionSets', { query })), [api]);
  const create = async (name: string): Promise<void> => {
    await api.call('createDecisionSet', { params: { name } });
    navigate(href(['decision-sets', name]));
  };
  return (
    <>
      <div class="page-head">
        <h1>{words.decisionSets}</h1>
        <CreateNamed label={text.create} onCreate={create} />
      </div>
      <Loaded of={sets}>
        {(all) =>
          all.length === 0 ? (
            <EmptyState icon="check" title={text.none} hint={text.hint} />
          ) : (
            <ul class="card rows">
              {all.map(({ name, createdAt }) => (
                <li key={name}>
                  <a class="grow" href={href(['decision-sets', name])}>
                    {name}
                  </a>
                  <span class="small muted">{formatInstant(createdAt)}</span>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </>
  );
}

function OneSet({ name }: { name: string }): VNode {
  const { api } = useAccount();
  const [isDeleting, setDeleting] = useState(false);
  const loaded = useAsync(async () => {
    const store = new DecisionStore(api, { holder: 'decision-sets', name });
    await store.load();
    return store;
  }, [api, name]);
  const remove = async (): Promise<void> => {
    await api.call('deleteDecisionSet', { params: { name } });
    navigate('#/decision-sets', 'replace');
  };
  return (
    <>
      <div class="page-head">
        <h1>{name}</h1>
        <Button kind="danger" onClick={() => setDeleting(true)}>
          {text.deleteSet}
        </Button>
      </div>
      <Loaded of={loaded}>
        {(store) => <DecisionBrowser store={store} fileName={`${name}.json`} />}
      </Loaded>
      {isDeleting && (
        <ConfirmDialog
          action={text.deleteSet}
          onConfirm={remove}
          onClose={() => setDeleting(false)}
        >
          {text.deleteWarning}
        </ConfirmDialog>
      )}
    </>
  );
}
