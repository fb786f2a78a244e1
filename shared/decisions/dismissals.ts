import { addToGroup } from '../group-by.ts';
import type { Genealogy } from '../people/genealogy.ts';
import { IDENTITY_SCHEMES, identityKeys, type IdentityScheme } from '../people/identity.ts';
import type { Person } from '../people/person.ts';
import type { Finding } from '../results/findings.ts';
import type { NotAnError } from './findings.ts';

type Reviewed = Pick<Finding, 'code' | 'fingerprint' | 'subject' | 'records' | 'message'>;

/** The decision that keeps a finding out of later runs. */
export function notAnError(
  finding: Reviewed,
  genealogy: Genealogy,
  scheme: IdentityScheme = 'uid',
): NotAnError {
  const { code, fingerprint, subject, message } = finding;
  const people = peopleOf(finding, genealogy).map((person) =>
    identityKeys(genealogy.tree, person, scheme),
  );
  return { code, fingerprint, people, subject, message };
}

/**
 * Tells whether a finding was marked "not an error": by its fingerprint, or by its code, its
 * subject and the people involved. A key that fits several people recognises none of them.
 */
export function dismissedBy(
  decisions: readonly NotAnError[],
  genealogy: Genealogy,
): (finding: Reviewed) => boolean {
  if (decisions.length === 0) return () => false;

  const holders = keyHolders(decisions, genealogy);
  const recognise = (keys: readonly string[]): Person | undefined =>
    keys.map((key) => holders.get(key)).find((people) => people?.length === 1)?.[0];

  const fingerprints = new Set(decisions.map(({ fingerprint }) => fingerprint));
  const cases = new Set<string>();
  for (const { code, subject, people: keys } of decisions) {
    const people = keys.flatMap((personKeys) => recognise(personKeys) ?? []);
    if (subject !== undefined && people.length > 0 && people.length === keys.length) {
      cases.add(caseKey(code, subject, people));
    }
  }

  return (finding) =>
    fingerprints.has(finding.fingerprint) ||
    cases.has(caseKey(finding.code, finding.subject, peopleOf(finding, genealogy)));
}

function keyHolders(decisions: readonly NotAnError[], genealogy: Genealogy): Map<string, Person[]> {
  const wanted = new Set(decisions.flatMap(({ people }) => people.flat()));
  const schemes = IDENTITY_SCHEMES.filter((scheme) =>
    [...wanted].some((key) => key.startsWith(`${scheme}:`)),
  );
  const holders = new Map<string, Person[]>();
  for (const person of genealogy.people) {
    const keys = schemes.flatMap((scheme) => identityKeys(genealogy.tree, person, scheme));
    for (const key of new Set(keys)) if (wanted.has(key)) addToGroup(holders, key, person);
  }
  return holders;
}

/** A family stands for its partners. */
function peopleOf({ records }: Reviewed, genealogy: Genealogy): Person[] {
  const people = records.flatMap(
    (id) => genealogy.person(id) ?? genealogy.family(id)?.partners ?? [],
  );
  return [...new Set(people)];
}

function caseKey(code: string, subject: string, people: readonly Person[]): string {
  const indexes = people.map(({ index }) => index).sort((a, b) => a - b);
  return `${code} ${subject} ${indexes.join(' ')}`;
}
