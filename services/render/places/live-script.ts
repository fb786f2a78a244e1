import app from '#live-map';
import type { Wording } from '../../../shared/language/wording.ts';
import { LIVE_MAP_GLOBAL, type LiveMap, type LiveText } from '../../../shared/maps/live-data.ts';
import { type Outline, outlineOf } from '../../../shared/maps/outline.ts';
import type { Site } from '../../../shared/maps/scene.ts';
import { siteOf } from '../../../shared/maps/sites.ts';
import { MAP_LABELS } from './labels.ts';
import { sourceText } from './locate.ts';
import type { MapContent } from './map-figure.ts';

const TEXTS = ['from', 'until', 'play', 'zoomIn', 'zoomOut', 'showAll', 'filter', 'hint'] as const;

let world: Outline | undefined;

/** The interactive map with its data, as one script: a page opened from a folder may not fetch. */
export function liveMapScript(
  { title, points, moves, towns }: MapContent,
  wording: Wording,
): string {
  const label = wording.labels(MAP_LABELS);
  const places = numbered(points.map(({ place }) => place));
  const people = numbered(points.map(({ person }) => person));
  const events = numbered(points.map(({ event }) => event.tag));
  const texts = Object.fromEntries(TEXTS.map((key) => [key, label(key)]));

  const map: LiveMap = {
    outline: (world ??= outlineOf()),
    towns: towns.map(rounded),
    places: Array.from(places.keys(), (place) => ({
      ...rounded(siteOf(place)),
      fullName: wording.place(place.text),
      guess: place.position.source === 'guess' ? sourceText(place.position, wording) : undefined,
    })),
    people: Array.from(people.keys(), (person) => wording.person(person)),
    events: Array.from(events.keys(), (tag) => wording.tag(tag)),
    points: points.map(({ place, person, event, year = 0 }) => [
      places.get(place)!,
      people.get(person)!,
      events.get(event.tag)!,
      year,
    ]),
    moves: moves.map(({ from, to, year = 0 }) => [places.get(from)!, places.get(to)!, year]),
    texts: { ...texts, title } as Record<LiveText, string>,
  };
  return `window.${LIVE_MAP_GLOBAL} = ${JSON.stringify(map)};
document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(app.style)};
${app.script}`;
}

/** Each distinct item with its position among them. */
function numbered<Item>(items: readonly Item[]): Map<Item, number> {
  return new Map(Array.from(new Set(items), (item, position) => [item, position]));
}

function rounded({ x, y, name }: Site): Site {
  return { x: Number(x.toFixed(2)), y: Number(y.toFixed(2)), name };
}
