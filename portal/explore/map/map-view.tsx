import './map.css';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Site } from '../../../shared/maps/scene.ts';
import { download } from '../../app/files.ts';
import { changeQuery, queryValue } from '../../app/router.ts';
import { useAsync } from '../../app/use-async.ts';
import { choicesOf, SelectField } from '../../design/fields.tsx';
import { EmptyState, Loaded } from '../../design/states.tsx';
import { useCall, useTree } from '../../worker/tree-context.tsx';
import { selectedKey, useExploration } from '../exploration.ts';
import { ExportMenu } from '../export-menu.tsx';
import { ScopeControl, useScope } from '../scope/scope-control.tsx';
import type { ViewProps } from '../views.ts';
import type { MapData, MapPlace } from './calls.ts';
import { loadAtlas } from './load-atlas.ts';
import { MapStage } from './map-stage.tsx';
import { PlaceLists } from './place-lists.tsx';
import { text } from './text.ts';

/** Close enough to tell neighbouring villages apart. */
const LOCAL_SCALE = 1;

const EVENTS = {
  allEvents: [],
  births: ['BIRT', 'CHR', 'BAPM'],
  marriages: ['MARR'],
  deaths: ['DEAT', 'BURI', 'CREM'],
  residences: ['RESI', 'CENS'],
};

const EVENT_KINDS = Object.keys(EVENTS) as (keyof typeof EVENTS)[];

export default function MapView({ outline }: ViewProps): VNode {
  const tree = useTree();
  const exploration = useExploration();
  const scope = useScope(outline);
  const kind = EVENT_KINDS.find((known) => known === queryValue('events')) ?? 'allEvents';

  const map = useAsync(
    async (signal) => {
      const query = { scope, events: EVENTS[kind], atlas: await loadAtlas(tree) };
      return { query, data: await tree.client.call('mapData', query, signal) };
    },
    [tree, tree.viewpoint.value, scope.kind, scope.of, scope.result, kind],
  );
  const saveTable = async (): Promise<void> =>
    download(
      exploration.fileName('_map.tsv'),
      await tree.client.call('mapTable', map.value!.query),
    );

  return (
    <>
      <div class="toolbar">
        <ScopeControl scope={scope} />
        <SelectField
          label={text.events}
          hideLabel
          value={kind}
          choices={choicesOf(EVENT_KINDS, text)}
          onChange={(events) => changeQuery({ events })}
        />
        <span class="grow" />
        <ExportMenu
          items={[{ label: text.tsv, act: saveTable }]}
          disabled={map.value === undefined}
        />
      </div>
      <Loaded of={map}>
        {({ data, query }) =>
          data.places.length === 0 ? (
            <EmptyState icon="map" title={text.none} hint={text.noneHint} />
          ) : (
            <Places data={data} towns={query.atlas.towns} />
          )
        }
      </Loaded>
    </>
  );
}

function Places({ data, towns }: { data: MapData; towns: readonly Site[] }): VNode {
  const viewport = useSignal({ x: 0, y: 0, scale: 1 });
  const [picked, setPicked] = useState<readonly MapPlace[]>([]);
  const chosen = useMemo(
    () => picked.filter((place) => data.places.includes(place)),
    [picked, data],
  );

  const selected = useCall('locateRecord', { id: selectedKey() }).value?.node ?? -1;
  const ofSelection = useMemo(
    () =>
      new Set(
        data.places.filter(({ first, count }) =>
          data.people.subarray(first, first + count).includes(selected),
        ),
      ),
    [data, selected],
  );
  const goTo = (places: MapPlace[]): void => {
    const site = places[0]?.site;
    setPicked(places);
    if (site)
      viewport.value = { x: site.x, y: site.y, scale: Math.max(viewport.value.scale, LOCAL_SCALE) };
  };

  return (
    <div class="sided map-view">
      <PlaceLists data={data} chosen={chosen} onChoose={goTo} />
      <div>
        <MapStage {...{ data, towns, viewport, chosen, ofSelection }} onChoose={setPicked} />
      </div>
    </div>
  );
}
