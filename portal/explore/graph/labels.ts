import type { Size } from '../../design/use-size.ts';
import type { Point } from '../drawing/viewport.ts';
import type { Palette } from './settings.ts';

const FONT = '12px system-ui, sans-serif';
const ROW_HEIGHT = 9;
const GAP = 4;
const LEAST_RADIUS = 5;
const MOST_LABELS = 160;
/** With more nodes than this in view, labels would hide the network that they name. */
export const MOST_CANDIDATES = 320;

export interface Labelled extends Point {
  readonly label: string;
  readonly color: string;
  readonly radius: number;
  /** It is drawn again on top, and labelled however crowded the view is. */
  readonly standsOut: boolean;
}

/**
 * Writes as many labels as fit without touching, the first ones first. The browser's own text
 * shapes every script, and sigma's labels overlap.
 */
export function drawLabels(
  canvas: HTMLCanvasElement,
  { width, height }: Size,
  nodes: readonly Labelled[],
  palette: Palette,
): void {
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext('2d')!;
  context.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(context, { font: FONT, textBaseline: 'middle', lineJoin: 'round', lineWidth: 3.5 });
  context.strokeStyle = palette.background;
  for (const { x, y, radius, color } of nodes.filter(({ standsOut }) => standsOut).reverse()) {
    context.beginPath();
    context.arc(x, y, Math.max(radius, LEAST_RADIUS), 0, 2 * Math.PI);
    context.fillStyle = color;
    context.stroke();
    context.fill();
  }
  context.fillStyle = palette.ink;

  const taken = new Map<number, [number, number][]>();
  const claim = (y: number, left: number, right: number): boolean => {
    const row = Math.round(y / ROW_HEIGHT);
    const isTaken = [row - 1, row, row + 1].some((near) =>
      taken.get(near)?.some(([from, to]) => from < right && left < to),
    );
    if (!isTaken) taken.set(row, [...(taken.get(row) ?? []), [left, right]]);
    return !isTaken;
  };

  // The more nodes there are, the more room each label leaves around itself.
  const room = nodes.length / 4;
  let written = 0;
  for (const { x, y, radius, label, standsOut } of nodes) {
    if (written === MOST_LABELS || (!standsOut && nodes.length > MOST_CANDIDATES)) break;
    if (label === '') continue;
    const gap = GAP + (standsOut ? Math.max(radius, LEAST_RADIUS) : radius);
    const length = context.measureText(label).width;
    const left = [x + gap, x - gap - length].find((start) => {
      const fits = standsOut || (start >= 0 && start + length <= width);
      return fits && claim(y, start - 3 * GAP - room, start + length + room);
    });
    if (left === undefined) continue;
    context.strokeText(label, left, y);
    context.fillText(label, left, y);
    written++;
  }
}
