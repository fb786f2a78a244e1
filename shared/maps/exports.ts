import { groupBy } from '../group-by.ts';
import type { Wording } from '../language/wording.ts';
import { html } from '../markup/html.ts';
import type { Table } from '../tables/table.ts';
import { GAZETTEER_CREDIT } from './gazetteer/entries.ts';
import type { MapPoint, PlottedPoint } from './map-points.ts';

/** Mapping tools look for these headings, so they are the same in every language. */
const COLUMNS = ['person', 'event', 'year', 'place', 'latitude', 'longitude', 'source', 'id'];

/** A row for each point. `source` says where its coordinates come from: file, table or guess. */
export function pointsToTable(points: readonly MapPoint[], wording: Wording): Omit<Table, 'title'> {
  return {
    columns: COLUMNS,
    rows: points.map(({ person, event, year, place: { text, position } }) => [
      wording.name(person.name),
      wording.tag(event.tag),
      year,
      wording.place(text),
      position?.latitude,
      position?.longitude,
      position?.source,
      person.id,
    ]),
  };
}

export function pointsToGeoJson(points: readonly PlottedPoint[], wording: Wording): string {
  const features = pointsToTable(points, wording).rows.map((row) => {
    const { latitude, longitude, ...properties } = Object.fromEntries(
      COLUMNS.map((column, at) => [column, row[at] ?? null]),
    );
    const geometry = { type: 'Point', coordinates: [longitude, latitude] };
    return JSON.stringify({ type: 'Feature', geometry, properties });
  });
  const credit = hasGuesses(points) ? `"attribution":${JSON.stringify(GAZETTEER_CREDIT)},` : '';
  return `{"type":"FeatureCollection",${credit}"features":[\n${features.join(',\n')}\n]}\n`;
}

/** A folder for each place, and in it a placemark for each point, stamped with its year. */
export function pointsToKml(
  points: readonly PlottedPoint[],
  wording: Wording,
  title: string,
): string {
  const folders = Array.from(
    groupBy(points, ({ place }) => place),
    ([{ text, position }, here]) => {
      const { source, latitude, longitude } = position;
      const where = html`<ExtendedData><Data name="source"><value>${source}</value></Data></ExtendedData><Point><coordinates>${longitude},${latitude}</coordinates></Point>`;
      const marks = here.map(({ person, event, year }) => {
        const stamp = year !== undefined && html`<TimeStamp><when>${year}</when></TimeStamp>`;
        // Viewers read a description as HTML, so the file's text goes only where they do not.
        return html`<Placemark><name>${wording.name(person.name)}: ${wording.tag(event.tag)}</name>${stamp}${where}</Placemark>\n`;
      });
      return html`<Folder><name>${wording.place(text)}</name>\n${marks}</Folder>\n`;
    },
  );
  const credit = hasGuesses(points) && html`<description>${GAZETTEER_CREDIT}</description>`;
  return html`<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>${title}</name>${credit}
${folders}</Document></kml>
`.source;
}

export function hasGuesses(points: readonly MapPoint[]): boolean {
  return points.some(({ place }) => place.position?.source === 'guess');
}
