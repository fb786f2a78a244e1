import type { Edition } from '../gedcom/header.ts';
import { type Structure, textStructure } from '../tree/structure.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';

/** Decimal degrees; south and west are negative. */
export interface Coordinates {
  readonly latitude: number;
  readonly longitude: number;
}

export type CoordinateProblem = 'malformed' | 'out-of-range' | 'half-missing';

/** What a MAP structure holds. `node` is the line at fault, or the MAP line. */
export type MapReading =
  | { readonly kind: 'valid'; readonly node: NodeRef; readonly coordinates: Coordinates }
  | { readonly kind: 'invalid'; readonly node: NodeRef; readonly problem: CoordinateProblem };

const AXES = {
  latitude: { positive: 'N', negative: 'S', limit: 90 },
  longitude: { positive: 'E', negative: 'W', limit: 180 },
} as const;

export type Axis = keyof typeof AXES;

const DEGREES = /^([NSEW+-]?) ?(\d{1,9}(?:[.,]\d*)?|[.,]\d+)$/;

/** Reads `N51.379`, and the signed numbers and decimal commas that some programs write instead. */
export function parseDegrees(text: string, axis: Axis): number | 'malformed' | 'out-of-range' {
  const { positive, negative, limit } = AXES[axis];
  const [, side = '', digits] = DEGREES.exec(text.trim().toUpperCase()) ?? [];
  if (digits === undefined || !['', '+', '-', positive, negative].includes(side))
    return 'malformed';
  const degrees = Number(digits.replace(',', '.'));
  if (degrees > limit) return 'out-of-range';
  return side === '-' || side === negative ? 0 - degrees : degrees;
}

/** `-2.361` as `W2.361`. */
export function formatDegrees(degrees: number, axis: Axis): string {
  const side = degrees < 0 ? AXES[axis].negative : AXES[axis].positive;
  const digits = Math.abs(degrees).toFixed(9);
  return side + digits.replace(/\.?0{1,9}$/, '');
}

/** The MAP of a PLAC line or a `_LOC` record, also in the underscore form used with GEDCOM 5.5. */
export function readMap(tree: Tree, holder: NodeRef): MapReading | undefined {
  const childOf = (parent: NodeRef, tag: string): NodeRef | undefined =>
    tree.child(parent, tag) ?? tree.child(parent, `_${tag}`);

  const map = childOf(holder, 'MAP');
  if (map === undefined) return undefined;
  const lati = childOf(map, 'LATI');
  const long = childOf(map, 'LONG');
  if (
    lati === undefined ||
    long === undefined ||
    !tree.hasPayload(lati) ||
    !tree.hasPayload(long)
  ) {
    return { kind: 'invalid', node: map, problem: 'half-missing' };
  }

  const latitude = parseDegrees(tree.value(lati), 'latitude');
  if (typeof latitude === 'string') return { kind: 'invalid', node: lati, problem: latitude };
  const longitude = parseDegrees(tree.value(long), 'longitude');
  if (typeof longitude === 'string') return { kind: 'invalid', node: long, problem: longitude };
  return { kind: 'valid', node: map, coordinates: { latitude, longitude } };
}

/** A MAP structure in the form that suits an edition: GEDCOM 5.5 has no standard tags for it. */
export function mapStructure({ latitude, longitude }: Coordinates, edition: Edition): Structure {
  const prefix = edition === '5.5' ? '_' : '';
  return textStructure(
    `${prefix}MAP`,
    undefined,
    textStructure(`${prefix}LATI`, formatDegrees(latitude, 'latitude')),
    textStructure(`${prefix}LONG`, formatDegrees(longitude, 'longitude')),
  );
}
