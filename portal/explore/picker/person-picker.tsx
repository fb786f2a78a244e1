import './picker.css';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { defineText, plural } from '../../app/text.ts';
import { Dialog } from '../../design/dialog.tsx';
import { TextField } from '../../design/fields.tsx';
import { PagedList } from '../../design/paged-list.tsx';
import { EmptyState, Loaded } from '../../design/states.tsx';
import { reportFailure } from '../../design/toasts.tsx';
import { useCall, useRows, useTree } from '../../worker/tree-context.tsx';
import { RecordName } from '../record-name.tsx';
import type { RecordLink } from '../summaries.ts';
import type { Preview } from './calls.ts';

const text = defineText({
  query: [
    'Name, id or number',
    'Name, Kennung oder Nummer',
    'Nom, identifiant ou numéro',
    'Nome, identificador ou número',
  ],
  matches: [
    '{count} match|{count} matches',
    '{count} Treffer',
    '{count} résultat|{count} résultats',
    '{count} resultado|{count} resultados',
  ],
  nobody: ['Nobody found', 'Niemand gefunden', 'Aucune personne trouvée', 'Ninguém encontrado'],
  hint: [
    'A few letters of each name are enough.',
    'Wenige Buchstaben jedes Namens genügen.',
    'Quelques lettres de chaque nom suffisent.',
    'Bastam algumas letras de cada nome.',
  ],
});

interface PersonPickerProps {
  readonly title: string;
  readonly withFamilies?: boolean;
  readonly onPick: (record: RecordLink) => void;
  /** Also called after a pick. */
  readonly onClose: () => void;
}

/** A dialog in which the user finds one person of the open tree. Enter takes the first. */
export function PersonPicker({ title, withFamilies, onPick, onClose }: PersonPickerProps): VNode {
  const { client } = useTree();
  const [query, setQuery] = useState('');
  const found = useCall('findByName', { query, withFamilies });
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector('input')?.focus(), []);

  const pick = (record: RecordLink): void => {
    onClose();
    onPick(record);
  };
  // The list on show may still be that of an earlier key stroke.
  const pickFirst = async (): Promise<void> => {
    const nodes = await client.call('findByName', { query, withFamilies });
    const [first] = await client.call('previews', { nodes: nodes.slice(0, 1) });
    if (first) pick(first);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    form.current?.querySelector<HTMLElement>('[role=listbox]')?.focus();
  };

  return (
    <Dialog title={title} onClose={onClose}>
      <form
        ref={form}
        class="picker"
        onKeyDown={onKeyDown}
        onSubmit={(event) => {
          event.preventDefault();
          reportFailure(pickFirst);
        }}
      >
        <TextField label={text.query} hideLabel value={query} onChange={setQuery} />
        <p class="muted small" role="status">
          {found.value && plural(text.matches, found.value.length)}
        </p>
        <Loaded of={found}>
          {(nodes) =>
            nodes.length === 0 ? (
              <EmptyState icon="search" title={text.nobody} hint={text.hint} />
            ) : (
              <Matches label={title} nodes={nodes} onPick={pick} />
            )
          }
        </Loaded>
      </form>
    </Dialog>
  );
}

interface MatchesProps {
  readonly label: string;
  readonly nodes: Uint32Array;
  readonly onPick: (record: RecordLink) => void;
}

function Matches({ label, nodes, onPick }: MatchesProps): VNode {
  const fetchRows = useRows('previews', nodes);
  return (
    <PagedList
      label={label}
      count={nodes.length}
      listOf={nodes}
      rowHeight={4.25}
      fetchRows={fetchRows}
      item={(preview) => <PreviewRow of={preview} />}
      onPick={onPick}
    />
  );
}

export function PreviewRow({ of }: { of: Preview }): VNode {
  return (
    <>
      <span class="preview">
        <RecordName of={of} />
        <span class="truncate muted small">{of.life}</span>
        <span class="truncate muted small">{of.kin}</span>
      </span>
      <span class="record-id">{of.id}</span>
    </>
  );
}
