import type { Coordinates } from '../places/coordinates.ts';

/** The side of the square that the Mercator projection maps the world to. A unit is about 600 m. */
export const WORLD_SIZE = 65_536;

/** In the world's units, from its top left corner. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What a map shows: the world's point at its top left corner, and the pixels for each unit. */
export interface View extends Point {
  readonly scale: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

const POLAR_LIMIT = 85;
/** However close the points lie, a map shows some forty kilometres around them. */
const LEAST_SPAN = 80;
const MARGIN = 0.1;

export function project({ latitude, longitude }: Coordinates): Point {
  const radians = (Math.max(-POLAR_LIMIT, Math.min(POLAR_LIMIT, latitude)) * Math.PI) / 180;
  return {
    x: (0.5 + longitude / 360) * WORLD_SIZE,
    y: (0.5 - Math.asinh(Math.tan(radians)) / (2 * Math.PI)) * WORLD_SIZE,
  };
}

export function toScreen({ x, y }: Point, view: View): Point {
  return { x: (x - view.x) * view.scale, y: (y - view.y) * view.scale };
}

/** The view that holds all the points; without any, the inhabited world. */
export function viewOf(points: readonly Point[], { width, height }: Size): View {
  const shown =
    points.length > 0
      ? points
      : [project({ latitude: 65, longitude: -140 }), project({ latitude: -45, longitude: 150 })];
  const range = (axis: keyof Point): { middle: number; span: number } => {
    const least = shown.reduce((value, point) => Math.min(value, point[axis]), Infinity);
    const most = shown.reduce((value, point) => Math.max(value, point[axis]), -Infinity);
    return { middle: (least + most) / 2, span: Math.max(most - least, LEAST_SPAN) };
  };
  const [across, down] = [range('x'), range('y')];
  const scale = Math.min(width / across.span, height / down.span) * (1 - 2 * MARGIN);
  return { x: across.middle - width / scale / 2, y: down.middle - height / scale / 2, scale };
}
