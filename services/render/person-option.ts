import { z } from 'zod';
import { InputError } from '../../shared/errors.ts';
import { compileWildcard, MAX_PATTERN_LENGTH } from '../../shared/filter/wildcard.ts';
import { storedNumber } from '../../shared/kinship/numbering.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import { personLabel } from '../../shared/people/label.ts';
import { homePersonOf } from '../../shared/people/home-person.ts';
import { fullName } from '../../shared/people/name.ts';
import type { Person } from '../../shared/people/person.ts';
import { fold } from '../../shared/text/fold.ts';

const Reference = z.string().min(1).max(MAX_PATTERN_LENGTH);

const HOW = 'A record id, or a name pattern such as "Ada* Thorne".';

/**
 * An option that names one person. It must stand directly in a report's options: there it is
 * looked up in the whole tree, and a public report receives only the record id.
 */
export function personOption(description: string): z.ZodOptional<z.ZodString> {
  return Reference.optional().meta({ description: `${description} ${HOW}`, format: 'person' });
}

/** Like `personOption`, for several people. */
export function peopleOption(description: string): z.ZodDefault<z.ZodArray<z.ZodString>> {
  return z
    .array(Reference)
    .default([])
    .meta({ description: `${description} ${HOW}`, format: 'person' });
}

export function namesPeople(schema: z.core.$ZodType): boolean {
  return z.globalRegistry.get(schema)?.format === 'person';
}

/** The one person that an option means; unset, the file's home person or else its first. */
export function findPerson(genealogy: Genealogy, reference: string | undefined): Person {
  if (reference === undefined) return homePerson(genealogy);
  const id = /^@(.+)@$/.exec(reference)?.[1];
  const byId = genealogy.person(id ?? reference);
  if (byId) return byId;

  const matches = compileWildcard(reference, fold);
  const found = genealogy.people.filter(({ names }) =>
    names.some(
      (name) =>
        matches(fullName(name)) ||
        matches(`${name.given} ${name.surname}`) ||
        matches(`${name.surname}, ${name.given}`),
    ),
  );
  const [first, second] = found;
  if (first === undefined) {
    throw new InputError('unknown-person', `Nobody in the tree has the id or name "${reference}".`);
  }
  if (second === undefined) return first;
  const examples = found.slice(0, 5).map(personLabel).join(', ');
  throw new InputError(
    'ambiguous-person',
    `"${reference}" fits ${found.length} people: ${examples}${found.length > 5 ? ' and others' : ''}. Give a record id.`,
  );
}

function homePerson(genealogy: Genealogy): Person {
  const { tree, people } = genealogy;
  const person =
    homePersonOf(genealogy) ?? people.find((one) => storedNumber(tree, one)?.split(' ')[0] === '1');
  if (people[0] === undefined) throw new InputError('unknown-person', 'The tree has no people.');
  return person ?? people[0];
}
