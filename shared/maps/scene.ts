import { type Point, type Size, toScreen, type View } from './projection.ts';

export const MAP_COLOURS = {
  sea: '#dce8ee',
  land: '#f7f3e8',
  coast: '#b3c3cb',
  border: '#cfc6b2',
  name: '#24211c',
  town: '#7d7566',
  move: '#a8552f',
  marker: '#27594b',
  guess: '#b9d8cc',
} as const;

export const LABEL_SIZE = 12;

/** A place on the map, or a town that is there only for orientation. */
export interface Site extends Point {
  readonly name: string;
}

export interface Marker extends Site {
  /** The number of events there. */
  readonly count: number;
  readonly isGuess: boolean;
}

/** Markers that would cover each other, drawn as one, in pixels. The largest comes first. */
export interface Cluster<Member extends Marker> extends Marker {
  readonly radius: number;
  readonly members: readonly Member[];
}

export interface Label extends Site {
  readonly isTown: boolean;
}

export interface Scene<Member extends Marker> {
  readonly clusters: readonly Cluster<Member>[];
  /** Each is centred on its point, which lies on the baseline. */
  readonly labels: readonly Label[];
  readonly townDots: readonly Point[];
}

interface Box extends Point, Size {}

const CLUSTER_PIXELS = 22;
const MOST_TOWNS = 24;

/** What one view shows, on paper or on screen. Towns come in the order of their importance. */
export function layOutScene<Member extends Marker>(
  markers: readonly Member[],
  towns: readonly Site[],
  view: View,
  size: Size,
): Scene<Member> {
  const clusters = clustersOf(markers, view, size);
  const taken: Box[] = clusters.map(({ x, y, radius }) => ({
    x: x - radius,
    y: y - radius,
    width: 2 * radius,
    height: 2 * radius,
  }));

  const labels: Label[] = [];
  const addLabel = ({ x, y, name }: Site, gap: number, isTown: boolean): boolean => {
    const [width, height] = [name.length * LABEL_SIZE * 0.6, LABEL_SIZE + 2];
    const box = [
      { x: x + gap, y: y - height / 2, width, height },
      { x: x - gap - width, y: y - height / 2, width, height },
      { x: x - width / 2, y: y - gap - height, width, height },
      { x: x - width / 2, y: y + gap, width, height },
    ].find((spot) => isInside(spot, size) && !taken.some((other) => overlap(spot, other)));
    if (!box) return false;
    taken.push(box);
    labels.push({ x: box.x + width / 2, y: box.y + LABEL_SIZE - 1, name, isTown });
    return true;
  };
  for (const cluster of clusters) addLabel(cluster, cluster.radius + 2, false);

  const townDots: Point[] = [];
  for (const town of towns) {
    if (townDots.length === MOST_TOWNS) break;
    const at = toScreen(town, view);
    const room = { x: at.x - 16, y: at.y - 16, width: 32, height: 32 };
    if (!isInside(room, size) || taken.some((other) => overlap(room, other))) continue;
    if (addLabel({ ...town, ...at }, 3, true)) townDots.push(at);
  }
  return { clusters, labels, townDots };
}

/** A curve between two points as SVG path data. It bends to one side, so a way back stays apart. */
export function arcBetween(from: Point, to: Point): string {
  const bend = [
    (from.x + to.x) / 2 + (to.y - from.y) / 6,
    (from.y + to.y) / 2 - (to.x - from.x) / 6,
  ];
  const numbers = (...values: number[]): string => values.map((n) => n.toFixed(1)).join(' ');
  return `M${numbers(from.x, from.y)}Q${numbers(...bend, to.x, to.y)}`;
}

function clustersOf<Member extends Marker>(
  markers: readonly Member[],
  view: View,
  size: Size,
): Cluster<Member>[] {
  const groups: { at: Point; members: Member[] }[] = [];
  for (const marker of markers.toSorted((a, b) => b.count - a.count)) {
    const at = toScreen(marker, view);
    if (!isInside({ ...at, width: 0, height: 0 }, size)) continue;
    const near = groups.find(({ at: { x, y } }) => Math.hypot(x - at.x, y - at.y) < CLUSTER_PIXELS);
    if (near) near.members.push(marker);
    else groups.push({ at, members: [marker] });
  }
  return groups.map(({ at, members }) => {
    const count = members.reduce((sum, member) => sum + member.count, 0);
    const isGuess = members.every((member) => member.isGuess);
    const radius = count === 1 ? 5 : 7 + 3 * Math.log10(count);
    return { ...at, name: members[0]!.name, count, isGuess, radius, members };
  });
}

function isInside({ x, y, width, height }: Box, size: Size): boolean {
  return x >= 0 && y >= 0 && x + width <= size.width && y + height <= size.height;
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
