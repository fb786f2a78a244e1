import type { Wording } from '../../../shared/language/wording.ts';
import type { Person } from '../../../shared/people/person.ts';
import type { Cell } from '../../../shared/tables/table.ts';
import { type Document, paragraph } from '../document/document.ts';
import { RESEARCH_LABELS } from './labels.ts';

export interface PersonRow {
  readonly person: Person | undefined;
  /** The cells after the person's own. */
  readonly cells: readonly Cell[];
}

interface PeopleList {
  readonly name: string;
  readonly title: string;
  readonly note: string;
  readonly columns: readonly string[];
  readonly rows: readonly PersonRow[];
}

/** A document of one table with a person in each row, in the order of their names. */
export function peopleList(
  { name, title, note, columns, rows }: PeopleList,
  wording: Wording,
): Document {
  const label = wording.labels(RESEARCH_LABELS);
  const sorted = wording.collation.sorted(rows, ({ person }) =>
    person ? wording.name(person.name) : '',
  );
  const table = {
    kind: 'table',
    name,
    title,
    columns: [label('person'), ...columns],
    rows: sorted.map(({ person, cells }) => [person && wording.person(person), ...cells]),
  } as const;
  return {
    kind: 'document',
    title,
    subtitles: [label('entries', { count: rows.length })],
    blocks: [paragraph(note, 'note'), rows.length > 0 ? table : { ...table, only: 'data' }],
  };
}
