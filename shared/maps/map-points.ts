import type { GedcomDate } from '../dates/date.ts';
import { addToGroup, groupBy } from '../group-by.ts';
import { parentsOf } from '../kinship/walk.ts';
import { westernYear } from '../language/date-display.ts';
import { bestEvent, type LifeEvent } from '../people/event.ts';
import type { Person } from '../people/person.ts';
import type { IndexedPlace, Position } from './place-index.ts';

/** One person at one event. A wedding gives a point for each spouse on the map. */
export interface MapPoint {
  readonly person: Person;
  readonly event: LifeEvent;
  readonly year: number | undefined;
  readonly place: IndexedPlace;
}

export type LocatedPlace = IndexedPlace & { readonly position: Position };

export interface PlottedPoint extends MapPoint {
  readonly place: LocatedPlace;
}

/** From where a parent was born to where their child was. */
export interface Move {
  readonly from: LocatedPlace;
  readonly to: LocatedPlace;
  readonly year: number | undefined;
}

export interface PointSelection {
  /** By default everyone. */
  readonly people?: Pick<ReadonlySet<Person>, 'has'>;
  /** The tags of the events; by default all. */
  readonly events?: readonly string[];
}

/** The chosen events that have a place, with or without a position, from the earliest. */
export function mapPoints(
  places: readonly IndexedPlace[],
  { people, events = [] }: PointSelection = {},
): MapPoint[] {
  const points: MapPoint[] = [];
  for (const place of places) {
    for (const { event, people: concerned } of place.uses) {
      if (events.length > 0 && !events.includes(event.tag)) continue;
      for (const person of concerned) {
        if (people?.has(person) === false) continue;
        points.push({ person, event, year: mapYear(event.date), place });
      }
    }
  }
  const NEVER = 10_000;
  return points.sort((a, b) => (a.year ?? NEVER) - (b.year ?? NEVER));
}

export function isPlotted(point: MapPoint): point is PlottedPoint {
  return point.place.position !== undefined;
}

/** The one four-digit year of a date. A period counts from its start; a range of years has none. */
function mapYear(date: GedcomDate | undefined): number | undefined {
  if (!date || date.kind === 'invalid' || date.kind === 'phrase') return undefined;
  const year = westernYear('at' in date ? date.at : date.start);
  if (date.kind === 'between' && westernYear(date.end) !== year) return undefined;
  return year >= 1000 && year <= 9999 ? year : undefined;
}

/** The moves between generations of the people on a map, each once, at its earliest. */
export function movesOf(points: readonly PlottedPoint[]): Move[] {
  const byPerson = groupBy(points, ({ person }) => person);
  const birthOf = (person: Person): PlottedPoint | undefined => {
    const own = byPerson.get(person) ?? [];
    const events = own.map(({ event }) => event);
    const birth = bestEvent(events, 'BIRT', 'CHR', 'BAPM');
    return own.find(({ event }) => event === birth);
  };

  const moves: Move[] = [];
  const seen = new Map<IndexedPlace, IndexedPlace[]>();
  for (const { person, event, place: to, year } of points) {
    if (birthOf(person)?.event !== event) continue;
    for (const parent of parentsOf(person)) {
      const from = birthOf(parent)?.place;
      if (!from || from === to || seen.get(from)?.includes(to)) continue;
      addToGroup(seen, from, to);
      moves.push({ from, to, year });
    }
  }
  return moves;
}
