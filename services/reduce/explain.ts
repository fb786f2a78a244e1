import { InputError } from '../../shared/errors.ts';
import { walkFrom } from '../../shared/kinship/walk.ts';
import { lifeSpan, personLabel } from '../../shared/people/label.ts';
import type { Person } from '../../shared/people/person.ts';
import { bareId } from '../../shared/tree/bare-id.ts';
import { reasonFor } from './account.ts';
import type { Outcome } from './decide/verdict.ts';
import type { PrivacyOptions } from './options/privacy.ts';
import type { Plan } from './reduce.ts';
import type { Admission } from './select/select.ts';

const OUTCOMES: Readonly<Record<Outcome, string>> = {
  published: 'Not protected',
  masked: 'Protected, and masked',
  reduced: 'Protected, and reduced to initial, surname and years',
  anonymised: 'Protected, and anonymised',
  suppressed: 'Protected, and suppressed',
};

const ROLES: Readonly<Record<string, string>> = {
  ancestors: 'an ancestor, the parent',
  descendants: 'a descendant, the child',
  partners: 'a partner',
  children: 'a child',
  parents: 'a parent',
  siblings: 'a sibling',
  associates: 'an associate',
};

/** Why a person is in or out, and why protected or not, in sentences. */
export function explainPerson(plan: Plan, privacy: PrivacyOptions, id: string): string[] {
  const { genealogy, verdicts, selection } = plan;
  const person = genealogy.person(bareId(id));
  if (!person) throw new InputError('unknown-id', `The file has no person with the id ${id}.`);
  const { outcome, ruling, byConsent } = verdicts[person.index]!;

  const admission = selection.admissionOf(person);
  const whyOut = selection.excluded.has(person)
    ? 'matches select.exclude'
    : outcome === 'suppressed'
      ? 'suppressed people cannot be selected'
      : 'neither a starting person nor among the relatives that are added';

  const chain = [
    ...walkFrom([person], ({ index }) => [verdicts[index]!.ruling.via ?? []].flat()).keys(),
  ];
  return [
    described(person),
    admission ? `Selected: ${whyIn(admission)}.` : `Not selected: ${whyOut}.`,
    `${OUTCOMES[outcome]}${byConsent ? ' by a personal privacy code' : ''}. ${reasonFor(ruling, privacy)}`,
    ...(chain.length > 1
      ? [`The evidence comes through ${chain.slice(1).map(described).join(', ')}.`]
      : []),
  ];
}

function whyIn({ as, via }: Admission): string {
  if (!via) return as === 'everyone' ? 'no filter is set, so everyone is' : 'a starting person';
  return `${ROLES[as.slice(as.lastIndexOf('-') + 1)]!} of ${personLabel(via)} (${as})`;
}

function described(person: Person): string {
  return `${personLabel(person)} ${lifeSpan(person)}`.trim();
}
