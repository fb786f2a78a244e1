import { addToGroup, groupBy } from '../group-by.ts';
import type { LifeEvent } from '../people/event.ts';
import type { Genealogy } from '../people/genealogy.ts';
import type { Family, Person } from '../people/person.ts';
import type { Coordinates } from '../places/coordinates.ts';
import { placeForm, placeLevels, placeText, shortPlace } from '../places/levels.ts';
import { placeOf } from '../places/place.ts';
import type { Tree } from '../tree/tree.ts';
import { type Guess, guessPlaces } from './gazetteer/guess.ts';
import type { PlaceTable } from './place-table.ts';
import { townName } from './town-name.ts';

export type Position = Coordinates &
  ({ readonly source: 'file' | 'table' } | ({ readonly source: 'guess' } & Guess));

export interface PlaceUse {
  readonly record: Person | Family;
  /** The person, or the partners of the family. */
  readonly people: readonly Person[];
  readonly event: LifeEvent;
  readonly coordinates: Coordinates | undefined;
  readonly govId: string | undefined;
}

export interface IndexedPlace {
  /** With its empty levels, and a space after each comma. */
  readonly text: string;
  readonly levels: readonly string[];
  /** For labels: the town, or else the smallest level. */
  readonly name: string;
  readonly position: Position | undefined;
  readonly uses: readonly PlaceUse[];
}

/**
 * The distinct places of a tree's events. Coordinates come from any use of the place in the file,
 * else from the table. A name that the file puts at several points gives a place for each.
 */
export function indexPlaces(genealogy: Genealogy, table?: PlaceTable): IndexedPlace[] {
  const { tree, people, families } = genealogy;
  const byWriting = new Map<string, PlaceUse[]>();
  const collect = (record: Person | Family, concerned: readonly Person[]): void => {
    for (const event of record.events) {
      if (event.place === undefined) continue;
      const { coordinates, govId } = hasDetails(tree, event)
        ? (placeOf(tree, event.node) ?? {})
        : {};
      addToGroup(byWriting, event.place, { record, people: concerned, event, coordinates, govId });
    }
  };
  for (const person of people) collect(person, [person]);
  for (const family of families) collect(family, family.partners);

  const form = placeForm(tree, genealogy.options);
  const writings = groupBy(byWriting, ([text]) => placeText(placeLevels(text), 'spaced'));
  return [...writings]
    .filter(([text]) => shortPlace(text) !== '')
    .flatMap(([text, variants]) => {
      const uses = variants.flatMap(([, some]) => some);
      return splitByPoint(uses).map((group) => ({
        text,
        levels: placeLevels(text),
        name: townName(placeLevels(text), form),
        position: positionOf(text, group, table),
        uses: group,
      }));
    });
}

/** The same places, those without a position given the gazetteer's guess where it has one. */
export function withGuesses(places: readonly IndexedPlace[], gazetteer: string): IndexedPlace[] {
  if (places.every(({ position }) => position)) return [...places];
  // Those that have a position still tell which countries the others are likely to be in.
  const guesses = guessPlaces(
    gazetteer,
    places.map(({ levels }) => levels),
  );
  return places.map((place, at) => {
    const guess = guesses[at];
    if (!guess || place.position) return place;
    const { latitude, longitude } = guess.entry;
    return { ...place, position: { source: 'guess', latitude, longitude, ...guess } };
  });
}

/** Most PLAC lines have nothing below them, which spares them the search for details. */
function hasDetails(tree: Tree, { node: event }: LifeEvent): boolean {
  const node = tree.child(event, 'PLAC');
  return node === undefined || tree.end(node) > node + 1 || tree.child(event, '_LOC') !== undefined;
}

/** Points within about ten kilometres are one place, measured twice. */
const SAME_PLACE_DEGREES = 0.1;

function splitByPoint(uses: readonly PlaceUse[]): (readonly PlaceUse[])[] {
  const points: Coordinates[] = [];
  const groups = groupBy(uses, ({ coordinates: at }) => {
    if (!at) return undefined;
    const known = points.find(
      ({ latitude, longitude }) =>
        Math.hypot(latitude - at.latitude, longitude - at.longitude) < SAME_PLACE_DEGREES,
    );
    if (!known) points.push(at);
    return known ?? at;
  });
  return points.length > 1 ? [...groups.values()] : [uses];
}

function positionOf(
  text: string,
  uses: readonly PlaceUse[],
  table: PlaceTable | undefined,
): Position | undefined {
  const own = uses.find(({ coordinates }) => coordinates)?.coordinates;
  if (own) return { source: 'file', ...own };
  const { latitude, longitude } = table?.find(text) ?? {};
  if (latitude === undefined || longitude === undefined) return undefined;
  return { source: 'table', latitude, longitude };
}
