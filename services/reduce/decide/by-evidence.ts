import { addYears, type Day } from '../../../shared/dates/calendars.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import type { Person } from '../../../shared/people/person.ts';
import { limitsOf, type PrivacyOptions } from '../options/privacy.ts';
import type { LinkCheck } from '../select/link-check.ts';
import { latestBirths } from './latest-birth.ts';
import { milestoneDate } from './trusted-dates.ts';
import { protect, release, type Ruling } from './verdict.ts';

const DEAD = release('dead');

/** Someone is free only on evidence: of a death, or of a birth too long ago to be alive. */
export function ruleByEvidence(
  genealogy: Genealogy,
  privacy: PrivacyOptions,
  today: Day,
  { links, isDead }: { links: LinkCheck; isDead: (person: Person) => boolean },
): Ruling[] {
  const years = limitsOf(privacy);
  const birthLimit = addYears(today, -years.birth);
  const marriageLimit = addYears(today, -years.marriage);
  const deathLimit = addYears(today, -years.death);
  const births = latestBirths(genealogy, links, birthLimit, today);

  const whyAlive = (person: Person): Ruling => {
    const { index } = person;
    if ((milestoneDate(person, 'birth')?.day ?? -Infinity) >= birthLimit) {
      return protect('recent-birth');
    }
    if (births.contradicted[index] === 1) return protect('conflicting-dates');
    return births.days[index] === Infinity
      ? protect('no-dates')
      : protect('may-be-alive', births.via[index]);
  };
  const hasRecentMarriage = (person: Person): boolean =>
    years.marriage > 0 && (milestoneDate(person, 'marriage')?.day ?? -Infinity) > marriageLimit;

  return genealogy.people.map((person) => {
    const isOld = births.days[person.index]! < birthLimit;
    if (isDead(person)) {
      if (!isOld && diesBeforeBirth(person)) return protect('conflicting-dates');
      if (years.death === 0 && years.marriage === 0) return DEAD;
      const death = milestoneDate(person, 'death');
      if (years.death > 0 && death && !death.isAfter) {
        return death.day > deathLimit ? protect('recent-death') : DEAD;
      }
      if (years.death > 0 && !isOld) return protect('undated-death');
      return hasRecentMarriage(person) ? protect('recent-marriage') : DEAD;
    }
    if (!isOld) return whyAlive(person);
    return hasRecentMarriage(person)
      ? protect('recent-marriage')
      : release('born-long-ago', births.via[person.index]);
  });
}

/** The death may be someone else's, as when a damaged file runs two records together. */
function diesBeforeBirth(person: Person): boolean {
  const [birth, death] = [milestoneDate(person, 'birth'), milestoneDate(person, 'death')];
  return birth !== undefined && death?.isAfter === false && addYears(death.day, 2) < birth.day;
}
