import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { LiveMap, LiveMove } from '../../shared/maps/live-data.ts';
import {
  type Point,
  type Size,
  toScreen,
  type View,
  viewOf,
  WORLD_SIZE,
} from '../../shared/maps/projection.ts';
import {
  arcBetween,
  type Cluster,
  LABEL_SIZE,
  layOutScene,
  MAP_COLOURS as COLOURS,
  type Marker,
} from '../../shared/maps/scene.ts';

export interface PlaceMarker extends Marker {
  /** Its position among the map's places. */
  readonly index: number;
}

interface MapViewProps {
  readonly map: LiveMap;
  readonly markers: readonly PlaceMarker[];
  readonly moves: readonly LiveMove[];
  readonly chosen: readonly number[];
  readonly onChoose: (places: number[]) => void;
}

const SCALES = { least: 300 / WORLD_SIZE, most: 60 };
const KEY_STEP = 60;
const KEY_MOVES = new Map([
  ['ArrowLeft', { x: KEY_STEP, y: 0 }],
  ['ArrowRight', { x: -KEY_STEP, y: 0 }],
  ['ArrowUp', { x: 0, y: KEY_STEP }],
  ['ArrowDown', { x: 0, y: -KEY_STEP }],
]);

/** The drawing, which drags, pinches, the wheel and the arrow keys move. */
export function MapView({ map, markers, moves, chosen, onChoose }: MapViewProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const pointers = useRef(new Map<number, Point>());
  const [size, setSize] = useState<Size>({ width: 1, height: 1 });
  const [moved, setMoved] = useState<View | undefined>(undefined);
  const whole = viewOf(map.places, size);
  const view = moved ?? whole;

  useLayoutEffect(() => {
    const element = frame.current!;
    const measure = (): void =>
      setSize({ width: element.clientWidth || 1, height: element.clientHeight || 1 });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  /** Zooms around one point of the screen, and takes that point to another. */
  const change = (factor: number, around: Point, to = around): void =>
    setMoved((now = whole) => {
      const scale = Math.max(SCALES.least, Math.min(SCALES.most, now.scale * factor));
      const x = now.x + around.x / now.scale - to.x / scale;
      return { x, y: now.y + around.y / now.scale - to.y / scale, scale };
    });
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = frame.current!.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const drag = (event: PointerEvent): void => {
    const [before, now] = [pointers.current.get(event.pointerId), pointOf(event)];
    if (!before) return;
    pointers.current.set(event.pointerId, now);
    const other = [...pointers.current.values()].find((point) => point !== now);
    const apart = ({ x, y }: Point): number => Math.hypot(x - other!.x, y - other!.y) || 1;
    if (other) change(apart(now) / apart(before), other);
    else change(1, before, now);
  };
  const release = ({ pointerId }: PointerEvent): void => void pointers.current.delete(pointerId);

  const middle = { x: size.width / 2, y: size.height / 2 };
  const { clusters, labels, townDots } = layOutScene(markers, map.towns, view, size);
  const onScreen = (place: number): Point => toScreen(map.places[place]!, view);
  const button = (name: string, sign: string, act: () => void): JSX.Element => (
    <button type="button" aria-label={name} title={name} onClick={act}>
      {sign}
    </button>
  );

  return (
    <div class="frame" ref={frame} style={{ background: COLOURS.sea }}>
      <svg
        role="group"
        aria-label={map.texts.title}
        tabindex={0}
        onPointerDown={(event) => pointers.current.set(event.pointerId, pointOf(event))}
        onPointerMove={drag}
        onPointerUp={release}
        onPointerLeave={release}
        onDblClick={(event) => change(2, pointOf(event))}
        onWheel={(event) => {
          event.preventDefault();
          change(1.5 ** Math.max(-1, Math.min(1, -event.deltaY / 100)), pointOf(event));
        }}
        onKeyDown={(event) => {
          const step = KEY_MOVES.get(event.key);
          if (!step) return;
          event.preventDefault();
          change(1, { x: 0, y: 0 }, step);
        }}
      >
        <g class="world" transform={`scale(${view.scale}) translate(${-view.x} ${-view.y})`}>
          <path d={map.outline.land} fill={COLOURS.land} stroke={COLOURS.coast} />
          <path d={map.outline.borders} fill="none" stroke={COLOURS.border} />
        </g>
        <path
          d={moves.map(([from, to]) => arcBetween(onScreen(from), onScreen(to))).join('')}
          fill="none"
          stroke={COLOURS.move}
          opacity={0.5}
        />
        {townDots.map(({ x, y }, at) => (
          <circle key={at} cx={x} cy={y} r={1.8} fill={COLOURS.town} />
        ))}
        <g class="labels" font-size={LABEL_SIZE} stroke={COLOURS.land}>
          {labels.map(({ x, y, name, isTown }, at) => (
            <text key={at} x={x} y={y} fill={isTown ? COLOURS.town : COLOURS.name}>
              {name}
            </text>
          ))}
        </g>
        {clusters.map((cluster) => (
          <Dot key={cluster.members[0]!.index} {...{ cluster, chosen, onChoose }} />
        ))}
      </svg>
      <div class="zoom">
        {button(map.texts.zoomIn, '+', () => change(2, middle))}
        {button(map.texts.zoomOut, '−', () => change(0.5, middle))}
        {button(map.texts.showAll, '⤢', () => setMoved(undefined))}
      </div>
    </div>
  );
}

type DotProps = Pick<MapViewProps, 'chosen' | 'onChoose'> & { cluster: Cluster<PlaceMarker> };

function Dot({ cluster, chosen, onChoose }: DotProps): JSX.Element {
  const { x, y, radius, count, isGuess, name, members } = cluster;
  const choose = (): void => onChoose(members.map(({ index }) => index));
  return (
    <g
      class="marker"
      role="button"
      tabindex={0}
      aria-label={`${name}: ${count}`}
      aria-pressed={members.some(({ index }) => chosen.includes(index))}
      onClick={choose}
      onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && choose()}
    >
      <circle
        cx={x}
        cy={y}
        r={radius}
        fill={isGuess ? COLOURS.guess : COLOURS.marker}
        stroke={COLOURS.marker}
      />
      <text x={x} y={y + 3.5} font-size={10} fill={isGuess ? COLOURS.name : '#fff'}>
        {count > 1 ? count : ''}
      </text>
    </g>
  );
}
