import { type Census, type Profile, TEXT_FIELDS } from '../census/profile.ts';
import { mixHash } from '../hash.ts';
import { NOBODY } from '../roster.ts';

/**
 * Gives records with the same data and the same relatives one number, that of the first of them.
 * Before anything is matched, this keeps exact copies from making their own values look common.
 */
export function groupIdentical({ roster, profiles }: Census): Int32Array {
  const own = Int32Array.from(roster.ids, (_id, person) => hashOf(profiles.at(person)!));
  const households = roster.households.map(({ husband, wife, children }) =>
    [husband, wife, ...children].reduce(
      (sum, member) => sum + (member === NOBODY ? 0 : own[member]!),
      0,
    ),
  );

  const firsts = new Map<number, number>();
  return own.map((hash, person) => {
    const { childIn, partnerIn } = profiles.at(person)!;
    let key = hash;
    for (const household of childIn) key += households[household]!;
    for (const household of partnerIn) key += households[household]!;
    if (!firsts.has(key)) firsts.set(key, person);
    return firsts.get(key)!;
  });
}

function hashOf(profile: Profile): number {
  let hash = mixHash(profile.sex, profile.ordinal);
  for (const field of TEXT_FIELDS) hash = profile[field].reduce(mixHash, mixHash(hash, -1));
  for (const { earliest } of profile.births) hash = mixHash(hash, earliest);
  for (const { latest } of profile.deaths) hash = mixHash(hash, latest);
  return hash;
}
