import './search.css';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { common } from '../../app/common-text.ts';
import { changeQuery, queryValue } from '../../app/router.ts';
import { Button } from '../../design/button.tsx';
import { EmptyState, ErrorState, Loading } from '../../design/states.tsx';
import { useTree } from '../../worker/tree-context.tsx';
import { useExploration } from '../exploration.ts';
import { parseCriteria } from './criteria.ts';
import { HitList } from './hit-list.tsx';
import { SearchForm } from './search-form.tsx';
import { createSearchState, type SearchState } from './state.ts';
import { text } from './text.ts';

export default function SearchView(): VNode {
  const { client } = useTree();
  const state = useExploration().memory(createSearchState);
  // Where there is no room for both, the form and the outcome take turns.
  const [isEditing, setEditing] = useState(false);
  const asked = queryValue('q');

  useEffect(() => {
    if (asked !== undefined && asked !== state.asked) void state.run(client, parseCriteria(asked));
  }, [asked]);
  // Or other views would wait for it.
  useEffect(() => () => state.stop(), [state]);

  const submit = (): void => {
    void state.run(client, state.criteria.value);
    changeQuery({ q: state.asked }, 'push');
    setEditing(false);
  };
  const showsOutcome = state.outcome.value.kind !== 'idle' && !isEditing;
  return (
    <div class={showsOutcome ? 'sided shows-outcome' : 'sided'}>
      <SearchForm state={state} onSubmit={submit} />
      <div class="search-hits">
        <Outcome state={state} onEdit={() => setEditing(true)} />
      </div>
    </div>
  );
}

function Outcome({ state, onEdit }: { state: SearchState; onEdit: () => void }): VNode {
  const outcome = state.outcome.value;
  const edit = (
    <Button class="edit-criteria" icon="left" onClick={onEdit}>
      {text.criteria}
    </Button>
  );
  switch (outcome.kind) {
    case 'idle':
      return <EmptyState icon="search" title={text.idle} hint={text.idleHint} />;
    case 'running':
      return (
        <Loading>
          <Button onClick={() => state.stop()}>{common.stop}</Button>
        </Loading>
      );
    case 'stopped':
      return (
        <EmptyState icon="pause" title={text.stopped}>
          {edit}
        </EmptyState>
      );
    case 'failed':
      return <ErrorState error={outcome.error}>{edit}</ErrorState>;
    case 'found':
      return outcome.hits.total > 0 ? (
        <HitList hits={outcome.hits} onEdit={onEdit} />
      ) : (
        <EmptyState icon="search" title={text.nothing} hint={text.nothingHint}>
          {edit}
        </EmptyState>
      );
  }
}
