import type { Wording } from '../../../shared/language/wording.ts';
import type { IndexedPlace } from '../../../shared/maps/place-index.ts';
import type { PlaceTable } from '../../../shared/maps/place-table.ts';
import type { TableBlock } from '../document/document.ts';
import { sourceText } from './locate.ts';

/** The first four are what the user's table has, so these headings are the same in every language. */
const COLUMNS = [
  ...['place', 'latitude', 'longitude', 'gov'],
  ...['events', 'source', 'guessed latitude', 'guessed longitude'],
];

export function govIdOf({ uses, text }: IndexedPlace, table: PlaceTable): string | undefined {
  return uses.find(({ govId }) => govId)?.govId ?? table.find(text)?.gov;
}

/** Places as a file to complete and supply again. Guesses stand apart, lest they return as facts. */
export function referenceTable(
  names: Pick<TableBlock, 'name' | 'title'>,
  places: readonly IndexedPlace[],
  table: PlaceTable,
  wording: Wording,
): TableBlock {
  const rows = places.map((place) => {
    const { text, uses, position } = place;
    const [known, guess] = position?.source === 'guess' ? [undefined, position] : [position];
    return [
      ...[text, known?.latitude, known?.longitude, govIdOf(place, table)],
      ...[uses.length, sourceText(position, wording), guess?.latitude, guess?.longitude],
    ];
  });
  return { kind: 'table', ...names, columns: COLUMNS, rows, only: 'data' };
}
