import { addYears, type Day } from '../../shared/dates/calendars.ts';
import { intervalOf } from '../../shared/dates/interval.ts';
import { inferBirthBounds, type KinLimits } from '../../shared/people/birth-bounds.ts';
import { LDS_RITE_TAGS } from '../../shared/people/event.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { Person } from '../../shared/people/person.ts';
import type { ReduceOptions } from './options.ts';

/** Generous, since a limit that is too tight would release someone who is alive. */
const KIN_LIMITS: KinLimits = {
  youngestParent: 12,
  oldestMother: 60,
  oldestFather: 90,
  widestPartnerGap: 70,
};

/** Who must be withheld, with the reason. A person is free only on evidence. */
export function protectedPeople(
  genealogy: Genealogy,
  options: ReduceOptions,
  today: Day,
): Map<Person, string> {
  const { tree } = genealogy;
  const { birthYears } = options.privacy;
  const limit = addYears(today, -birthYears);

  const ownLatestBirth = (person: Person): Day =>
    [...person.events, ...person.partnerIn.flatMap((family) => family.events)]
      .filter((event) => !LDS_RITE_TAGS.has(event.tag))
      .map(
        (event) => intervalOf(event.date, options.interpret.approximateYears)?.latest ?? Infinity,
      )
      .reduce((a, b) => Math.min(a, b), Infinity);
  const hasBirthDate = (person: Person): boolean =>
    intervalOf(person.birthOrBaptism?.date) !== undefined;
  const latestBirth = inferBirthBounds(
    genealogy,
    'latest',
    KIN_LIMITS,
    ownLatestBirth,
    hasBirthDate,
  );

  const reasons = new Map<Person, string>();
  for (const person of genealogy.people) {
    const death = person.deathOrBurial;
    const isDead = death !== undefined && tree.value(death.node).trim().toUpperCase() !== 'N';
    if (/privacy|confidential/i.test(tree.childValue(person.node, 'RESN') ?? '')) {
      reasons.set(person, 'Marked as restricted in the file.');
    } else if (!isDead && latestBirth.days[person.index]! >= limit) {
      reasons.set(
        person,
        `No death is recorded, and the birth may lie within ${birthYears} years.`,
      );
    }
  }
  return reasons;
}
