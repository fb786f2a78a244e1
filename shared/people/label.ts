import type { GedcomDate } from '../dates/date.ts';
import { fullName } from './name.ts';
import type { Person } from './person.ts';

/** "Ada Thorne (I7)", for messages. */
export function personLabel(person: Person): string {
  return `${fullName(person.name) || 'Unnamed person'} (${person.id})`;
}

/** "1819–1901", "1819–" or "–1901"; empty if neither year is known. */
export function lifeSpan(person: Person): string {
  const from = yearOf(person.birthOrBaptism?.date);
  const to = yearOf(person.deathOrBurial?.date);
  return from === '' && to === '' ? '' : `${from}–${to}`;
}

function yearOf(date: GedcomDate | undefined): string {
  if (date === undefined || date.kind === 'invalid' || date.kind === 'phrase') return '';
  const { year } = 'at' in date ? date.at : date.start;
  const text = year > 0 ? String(year) : `${1 - year} BC`;
  return date.kind === 'plain' ? text : `c. ${text}`;
}
