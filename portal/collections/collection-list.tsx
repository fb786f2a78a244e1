import type { VNode } from 'preact';
import { href } from '../app/address.ts';
import { navigate } from '../app/router.ts';
import { defineText, fill } from '../app/text.ts';
import { useAsync } from '../app/use-async.ts';
import { EmptyState, Loaded } from '../design/states.tsx';
import { CreateNamed } from '../jobs/create-named.tsx';
import { formatInstant, words } from '../jobs/words.ts';
import { allPages, useAccount } from '../session/session.ts';
import { rhythmOf, scheduleText } from './schedule.ts';

const text = defineText({
  create: ['New collection', 'Neue Sammlung', 'Nouvelle collection', 'Nova coleção'],
  none: [
    'No collections yet',
    'Noch keine Sammlungen',
    'Aucune collection pour l’instant',
    'Ainda não há coleções',
  ],
  hint: [
    'A collection keeps the versions of one tree, checks it again on a schedule and shows what changed.',
    'Eine Sammlung bewahrt die Fassungen eines Stammbaums, prüft ihn nach Zeitplan und zeigt, was sich geändert hat.',
    'Une collection garde les versions d’un arbre, le revérifie régulièrement et montre ce qui a changé.',
    'Uma coleção guarda as versões de uma árvore, verifica-a periodicamente e mostra o que mudou.',
  ],
  results: ['Latest results', 'Neueste Ergebnisse', 'Derniers résultats', 'Últimos resultados'],
});

export function CollectionList(): VNode {
  const { api } = useAccount();
  const collections = useAsync(
    () => allPages((query) => api.call('listCollections', { query })),
    [api],
  );
  const create = async (name: string): Promise<void> => {
    await api.call('saveCollection', { params: { name }, body: {} });
    navigate(href(['collections', name]));
  };

  return (
    <div class="page stack roomy">
      <div class="page-head">
        <h1>{words.collections}</h1>
        <CreateNamed label={text.create} onCreate={create} />
      </div>
      <Loaded of={collections}>
        {(all) =>
          all.length === 0 ? (
            <EmptyState icon="bookmark" title={text.none} hint={text.hint} />
          ) : (
            <ul class="card rows">
              {all.map(({ name, title, schedule, nextRunAt, lastRun }) => (
                <li key={name}>
                  <div class="grow">
                    <a href={href(['collections', name])}>{title || name}</a>
                    <p class="small muted">
                      {scheduleText[rhythmOf(schedule)]}
                      {nextRunAt &&
                        ` · ${fill(scheduleText.next, { time: formatInstant(nextRunAt) })}`}
                    </p>
                  </div>
                  {lastRun && (
                    <a class="button" href={href(['jobs', lastRun])}>
                      {text.results}
                    </a>
                  )}
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </div>
  );
}
