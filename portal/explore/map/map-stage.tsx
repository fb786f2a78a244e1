import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { GAZETTEER_CREDIT } from '../../../shared/maps/gazetteer/entries.ts';
import { toScreen, viewOf, WORLD_SIZE } from '../../../shared/maps/projection.ts';
import {
  arcBetween,
  type Cluster,
  LABEL_SIZE,
  layOutScene,
  type Marker,
  type Site,
} from '../../../shared/maps/scene.ts';
import { useSize } from '../../design/use-size.ts';
import { usePanZoom } from '../drawing/pan-zoom.ts';
import { useSurroundings } from '../drawing/surroundings.ts';
import { type Viewport, visibleArea } from '../drawing/viewport.ts';
import { ZoomControls } from '../drawing/zoom-controls.tsx';
import type { MapData, MapPlace } from './calls.ts';
import { outlineWithin, parseOutline } from './outline-within.ts';
import { text } from './text.ts';

const SCALES = [300 / WORLD_SIZE, 60] as const;

const LAND = parseOutline(WORLD_LAND);
const BORDERS = parseOutline(WORLD_BORDERS);

interface PlaceMarker extends Marker {
  readonly place: MapPlace;
}

interface MapStageProps {
  readonly data: MapData;
  readonly towns: readonly Site[];
  readonly viewport: Signal<Viewport>;
  readonly chosen: readonly MapPlace[];
  /** The places in the life of the selected person. */
  readonly ofSelection: ReadonlySet<MapPlace>;
  readonly onChoose: (places: MapPlace[]) => void;
}

export function MapStage({
  data,
  towns,
  viewport,
  chosen,
  ofSelection,
  onChoose,
}: MapStageProps): VNode {
  const surface = useRef<HTMLDivElement>(null);
  const size = useSize(surface);
  const zoom = usePanZoom(surface, viewport, SCALES);
  const markers = useMemo(
    () =>
      data.places.flatMap((place): PlaceMarker[] =>
        place.site
          ? [{ ...place.site, count: place.count, isGuess: place.guess !== undefined, place }]
          : [],
      ),
    [data],
  );

  const fit = (): void => {
    const { x, y, scale } = viewOf(markers, size);
    viewport.value = { x: x + size.width / scale / 2, y: y + size.height / scale / 2, scale };
  };
  useLayoutEffect(() => {
    if (size.width > 0) fit();
  }, [markers, size.width > 0]);

  const { area, scale } = useSurroundings(viewport.value, size);
  const world = useMemo(
    () => (
      <>
        <path class="land" d={outlineWithin(LAND, area, 2 / scale)} />
        <path class="borders" d={outlineWithin(BORDERS, area, 2 / scale)} />
      </>
    ),
    [area],
  );

  const view = { ...visibleArea(viewport.value, size), scale: viewport.value.scale };
  const { clusters, labels, townDots } = layOutScene(markers, towns, view, size);
  const moves = data.moves.map(([from, to]) =>
    arcBetween(toScreen(from, view), toScreen(to, view)),
  );

  const marker = ({ x, y, radius, count, isGuess, name, members }: Cluster<PlaceMarker>): VNode => {
    const places = members.map(({ place }) => place);
    const isOfSelection = places.some((place) => ofSelection.has(place));
    return (
      <g
        key={places[0]!.first}
        class={`map-marker ${isGuess ? 'guess' : ''} ${isOfSelection ? 'of-selection' : ''}`}
        role="button"
        aria-pressed={places.includes(chosen[0]!)}
        onClick={() => onChoose(places)}
      >
        <title>{`${name}: ${count}`}</title>
        <circle cx={x} cy={y} r={radius} />
        <text x={x} y={y + 3.5}>
          {count === 1 ? '' : count < 10_000 ? count : `${Math.round(count / 1000)}k`}
        </text>
      </g>
    );
  };

  return (
    <div class="stage map">
      <div
        ref={surface}
        class="stage-surface"
        role="application"
        tabIndex={0}
        aria-label={text.drawing}
      >
        <svg class="stage-surface">
          <g transform={`scale(${view.scale}) translate(${-view.x} ${-view.y})`}>{world}</g>
          <path class="moves" d={moves.join('')} />
          {townDots.map(({ x, y }, at) => (
            <circle key={at} class="town" cx={x} cy={y} r={1.8} />
          ))}
          <g class="names" font-size={LABEL_SIZE} aria-hidden="true">
            {labels.map(({ x, y, name, isTown }, at) => (
              <text key={at} class={isTown ? 'town' : undefined} x={x} y={y}>
                {name}
              </text>
            ))}
          </g>
          {clusters.toReversed().map(marker)}
        </svg>
      </div>
      <Legend markers={markers} hasMoves={moves.length > 0} />
      <p class="map-credit">Natural Earth{towns.length > 0 && ` · ${GAZETTEER_CREDIT}`}</p>
      <ZoomControls zoom={zoom} fit={fit} />
    </div>
  );
}

function Legend({
  markers,
  hasMoves,
}: {
  markers: readonly Marker[];
  hasMoves: boolean;
}): VNode | null {
  const hasGuesses = markers.some(({ isGuess }) => isGuess);
  if (!hasGuesses && !hasMoves) return null;
  const entry = (kind: string, label: string): VNode => (
    <span>
      <span class={`swatch ${kind}`} />
      {label}
    </span>
  );
  return (
    <p class="floating stage-caption map-legend cluster">
      {markers.some(({ isGuess }) => !isGuess) && entry('known', text.known)}
      {hasGuesses && entry('guess', text.guessed)}
      {hasMoves && entry('move', text.move)}
    </p>
  );
}
