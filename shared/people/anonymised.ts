import type { Tree } from '../tree/tree.ts';
import type { Person } from './person.ts';

/**
 * Whether a person is a placeholder for someone withheld, which indexes and statistics leave out.
 * GEDCOM's mark for that is `RESN privacy`; a record that has it beside real data is no placeholder.
 */
export function isAnonymised(tree: Tree, person: Person): boolean {
  return (
    /privacy/i.test(tree.childValue(person.node, 'RESN') ?? '') &&
    person.names.every(({ given }) => given === '') &&
    person.events.every(({ date, place }) => date === undefined && place === undefined)
  );
}
