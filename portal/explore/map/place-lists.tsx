import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { fold } from '../../../shared/text/fold.ts';
import { fill, formatNumber, plural } from '../../app/text.ts';
import { IconButton } from '../../design/button.tsx';
import { TextField } from '../../design/fields.tsx';
import { PagedList } from '../../design/paged-list.tsx';
import { Segments } from '../../design/tabs.tsx';
import { VirtualList } from '../../design/virtual-list.tsx';
import { useTree } from '../../worker/tree-context.tsx';
import { select, selectedKey } from '../exploration.ts';
import { RecordName } from '../record-name.tsx';
import type { MapData, MapPlace } from './calls.ts';
import { text } from './text.ts';

interface PlaceListsProps {
  readonly data: MapData;
  /** The places whose events are listed; none to list the places themselves. */
  readonly chosen: readonly MapPlace[];
  readonly onChoose: (places: MapPlace[]) => void;
}

export function PlaceLists({ data, chosen, onChoose }: PlaceListsProps): VNode {
  const plottedCount = data.places.filter(({ site }) => site).length;
  const [tab, setTab] = useState(plottedCount > 0 ? 'plotted' : 'unplotted');
  const [query, setQuery] = useState('');
  const places = useMemo(
    () =>
      data.places.filter(
        ({ site, fullName }) =>
          (site !== undefined) === (tab === 'plotted') &&
          fold(fullName).includes(fold(query.trim())),
      ),
    [data, tab, query],
  );
  if (chosen.length > 0) return <Events data={data} chosen={chosen} onChoose={onChoose} />;

  const tabs = [
    { value: 'plotted', label: fill(text.plotted, { count: plottedCount }) },
    {
      value: 'unplotted',
      label: fill(text.unplotted, { count: data.places.length - plottedCount }),
    },
  ];
  return (
    <section class="side places" aria-label={text.places}>
      <header class="stack">
        <Segments label={text.places} value={tab} choices={tabs} onChange={setTab} />
        <TextField label={text.find} hideLabel value={query} onChange={setQuery} />
      </header>
      {places.length > 0 && (
        <VirtualList
          label={text.places}
          count={places.length}
          listOf={places}
          rowHeight={2.25}
          onPick={(at) => onChoose([places[at]!])}
          item={(at) => (
            <>
              <span class="grow truncate" title={places[at]!.fullName}>
                {places[at]!.fullName}
              </span>{' '}
              <span class="badge">{formatNumber(places[at]!.count)}</span>
            </>
          )}
        />
      )}
    </section>
  );
}

function Events({ data, chosen, onChoose }: PlaceListsProps): VNode {
  const { client } = useTree();
  const { fullName, guess } = chosen[0]!;
  const points = useMemo(
    () =>
      chosen.flatMap((place) =>
        Array.from({ length: place.count }, (_, at) => ({ place, at: place.first + at })),
      ),
    [chosen],
  );
  const fetchRows = useMemo(
    () => (first: number, end: number) => {
      const of = (nodes: Uint32Array): Uint32Array =>
        Uint32Array.from(points.slice(first, end), ({ at }) => nodes[at]!);
      return client.call('mapRows', { events: of(data.events), people: of(data.people) });
    },
    [points],
  );

  return (
    <section class="side places" aria-label={text.events}>
      <header class="cluster">
        <IconButton icon="left" label={text.back} onClick={() => onChoose([])} />
        <div class="grow">
          <h2>{fullName}</h2>
          <p class="muted small">
            {chosen.length > 1
              ? plural(text.andMore, chosen.length - 1)
              : guess && fill(text.guessedAs, { name: guess })}
          </p>
        </div>
      </header>
      <PagedList
        label={text.events}
        count={points.length}
        listOf={points}
        rowHeight={3.125}
        fetchRows={fetchRows}
        isSelected={({ person }) => person.key === selectedKey()}
        onPick={({ person }) => select(person.key)}
        item={({ person, event }, at) => (
          <span class="preview">
            <RecordName of={person} />{' '}
            <span class="truncate muted small">
              {chosen.length > 1 ? `${event} · ${points[at]!.place.fullName}` : event}
            </span>
          </span>
        )}
      />
    </section>
  );
}
