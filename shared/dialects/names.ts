import type { Person } from '../people/person.ts';
import { collapseSpaces } from '../text/fold.ts';
import { selectText } from './selector.ts';

/** The given name in daily use, which is not a nickname. */
export function callNameOf(person: Person): string | undefined {
  const { tree, profile } = person.source;
  const stated = selectText(tree, person.node, profile.callName)?.split('/')[0]?.trim();
  return stated || person.name?.markedCallName || undefined;
}

/** The surname taken in marriage. */
export function marriedNameOf(person: Person): string | undefined {
  const { tree, profile } = person.source;
  const stated = selectText(tree, person.node, profile.marriedName);
  if (stated !== undefined) return collapseSpaces(stated.split('/')[1] ?? stated) || undefined;
  if (profile.marriedNameFallback === 'off') return undefined;

  const name = person.partners.at(profile.marriedNameFallback === 'first-partner' ? 0 : -1)?.name;
  return name === undefined
    ? undefined
    : `${name.surnamePrefix} ${name.surname}`.trim() || undefined;
}
