import { geoMercator, geoPath, type GeoContext, type GeoPermissibleObjects } from 'd3-geo';
import { feature, mesh } from 'topojson-client';
import world from 'world-atlas/countries-50m.json' with { type: 'json' };
import { type Size, type View, WORLD_SIZE } from './projection.ts';

export const OUTLINE_CREDIT = 'Natural Earth';

/** Coasts and today's borders as SVG path data. */
export interface Outline {
  readonly land: string;
  readonly borders: string;
}

type Topology = Parameters<typeof mesh>[0];
type Shapes = NonNullable<Parameters<typeof mesh>[1]>;

/** The outline within a view, in whole pixels; by default the whole world in its own units. */
export function outlineOf(
  view: View = { x: 0, y: 0, scale: 1 },
  { width, height }: Size = { width: WORLD_SIZE, height: WORLD_SIZE },
): Outline {
  const projection = geoMercator()
    .scale((WORLD_SIZE * view.scale) / (2 * Math.PI))
    .translate([(WORLD_SIZE / 2 - view.x) * view.scale, (WORLD_SIZE / 2 - view.y) * view.scale])
    .clipExtent([
      [0, 0],
      [width, height],
    ]);
  const draw = (shape: GeoPermissibleObjects): string => {
    const path = new CompactPath();
    geoPath(projection, path)(shape);
    return path.data;
  };

  const topology = world as unknown as Topology;
  const { land, countries } = topology.objects as Record<'land' | 'countries', Shapes>;
  return {
    land: draw(feature(topology, land)),
    borders: draw(mesh(topology, countries, (a, b) => a !== b)),
  };
}

/** Relative steps between whole numbers take far less space than d3's own path data. */
class CompactPath implements GeoContext {
  data = '';
  private x = 0;
  private y = 0;

  moveTo(x: number, y: number): void {
    [this.x, this.y] = [Math.round(x), Math.round(y)];
    this.data += `M${this.x} ${this.y}`;
  }

  lineTo(x: number, y: number): void {
    const [right, down] = [Math.round(x) - this.x, Math.round(y) - this.y];
    if (right === 0 && down === 0) return;
    this.data += `l${right} ${down}`;
    this.x += right;
    this.y += down;
  }

  closePath(): void {
    this.data += 'z';
  }

  beginPath(): void {
    this.data = '';
  }

  arc(): void {
    throw new Error('An outline has no single points to draw.');
  }
}
