import { PersonFinder, referenceTo } from '../../shared/decisions/duplicates.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import { uidsOf } from '../../shared/people/identity.ts';
import { personLabel } from '../../shared/people/label.ts';
import type { Person } from '../../shared/people/person.ts';
import type { Changes } from '../../shared/results/changes.ts';
import { compareFindings } from '../../shared/results/compare-findings.ts';
import type { DuplicatePair } from '../../shared/results/duplicates.ts';
import type { Finding, RuleSummary } from '../../shared/results/findings.ts';

export interface Run {
  readonly findings: readonly Finding[];
  readonly rules: readonly RuleSummary[];
  readonly pairs: readonly DuplicatePair[];
  readonly protectedIds: readonly string[];
  readonly first: Genealogy;
  readonly second?: Genealogy;
  /** The first tree after its merges, which is the one that protection is decided on. */
  readonly merged: Genealogy;
}

export function compareRuns(earlier: Run, later: Run): Omit<Changes, 'schemaVersion' | 'baseline'> {
  // Most runs have one tree, and its index is most of the memory that comparing takes.
  const finders = new Map<Genealogy, PersonFinder>();
  const between = (from: Genealogy, to: Genealogy): ((id: string) => Person | undefined) => {
    if (!finders.has(to)) finders.set(to, new PersonFinder(to));
    return follower(from, to, finders.get(to)!);
  };
  const inFirst = between(earlier.first, later.first);
  const inSecond = between(earlier.second ?? earlier.first, later.second ?? later.first);
  const inMerged = between(earlier.merged, later.merged);

  const pairKey = (a = '', b = ''): string => (later.second ? [a, b] : [a, b].sort()).join('@');
  const knownPairs = new Set(
    earlier.pairs.map(({ a, b }) => pairKey(inFirst(a)?.id, inSecond(b)?.id)),
  );
  const stillProtected = new Set(later.protectedIds);

  const { new: newFindings, fixed: fixedFindings } = compareFindings(
    earlier.findings,
    later.findings,
    later.rules,
  );
  const newPairs = later.pairs.filter(({ a, b }) => !knownPairs.has(pairKey(a, b)));
  const lapsedProtection = [...new Set(earlier.protectedIds.flatMap((id) => inMerged(id) ?? []))]
    .filter(({ id }) => !stillProtected.has(id))
    .map((person) => ({ id: person.id, label: personLabel(person) }));

  const counts = {
    newFindings: newFindings.length,
    fixedFindings: fixedFindings.length,
    newPairs: newPairs.length,
    lapsedProtection: lapsedProtection.length,
  };
  return { counts, newFindings, fixedFindings, newPairs, lapsedProtection };
}

/** Finds a person of an earlier export in a later one, where ids or facts may have changed. */
function follower(
  earlier: Genealogy,
  later: Genealogy,
  finder: PersonFinder,
): (id: string) => Person | undefined {
  return (id) => {
    const person = earlier.person(id)?.passing();
    if (!person) return undefined;
    // Without a UID, the first scheme is the data, and a second index would be of no use.
    const hasUid = uidsOf(earlier.tree, person).length > 0;
    const recognised =
      (hasUid ? finder.one(referenceTo(earlier, person, 'uid')) : undefined) ??
      finder.one(referenceTo(earlier, person, 'data'));
    if (recognised) return recognised;

    // Entering a death changes the data that recognises a person, and is what ends protection.
    const namesake = later.person(id);
    const sameName =
      namesake?.name?.surname === person.name?.surname &&
      namesake?.name?.given === person.name?.given;
    return sameName ? namesake : undefined;
  };
}
