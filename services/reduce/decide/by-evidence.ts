import { addYears, type Day } from '../../../shared/dates/calendars.ts';
import { DAYS_PER_YEAR } from '../../../shared/dates/interval.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import type { Person } from '../../../shared/people/person.ts';
import { limitsOf, type PrivacyOptions } from '../options/privacy.ts';
import type { LinkCheck } from '../select/link-check.ts';
import { latestBirths } from './latest-birth.ts';
import type { LifeDates } from './life-dates.ts';
import { protect, release, type Ruling } from './verdict.ts';

const DEAD = release('dead');
const RECENT_BIRTH = protect('recent-birth');

/** Births further apart are rather of two people, whom damage or a wrong merge has made one record. */
const MOST_YEARS_BETWEEN_BIRTHS = 15;

/** Someone is free only on evidence: of a death, or of a birth too long ago to be alive. */
export function ruleByEvidence(
  genealogy: Genealogy,
  life: LifeDates,
  links: LinkCheck,
  privacy: PrivacyOptions,
  today: Day,
): Ruling[] {
  const years = limitsOf(privacy);
  const birthLimit = addYears(today, -years.birth);
  const marriageLimit = addYears(today, -years.marriage);
  const deathLimit = addYears(today, -years.death);
  const births = latestBirths(genealogy, life, links, birthLimit);

  const hasRecentBirth = (person: Person): boolean =>
    (life.dateOf(person, 'birth')?.day ?? -Infinity) >= birthLimit;
  const whyAlive = (person: Person): Ruling => {
    const { index } = person;
    if (hasRecentBirth(person)) return RECENT_BIRTH;
    if (births.contradicted[index] === 1) return protect('conflicting-dates');
    return births.days[index] === Infinity
      ? protect('no-dates')
      : protect('may-be-alive', births.via[index]);
  };
  const hasRecentMarriage = (person: Person): boolean =>
    years.marriage > 0 && (life.dateOf(person, 'marriage')?.day ?? -Infinity) > marriageLimit;

  return genealogy.people.map((person) => {
    if (life.yearsBetweenBirths(person) > MOST_YEARS_BETWEEN_BIRTHS && hasRecentBirth(person)) {
      return protect('conflicting-dates');
    }
    const isOld = births.days[person.index]! < birthLimit;
    if (life.isShownDead(person)) {
      if (!isOld && diesBeforeBirth(life, person)) return protect('conflicting-dates');
      if (years.death === 0 && years.marriage === 0) return DEAD;
      const death = life.dateOf(person, 'death');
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
function diesBeforeBirth(life: LifeDates, person: Person): boolean {
  const birth = life.dateOf(person, 'birth');
  const death = life.dateOf(person, 'death');
  return (
    birth !== undefined && death?.isAfter === false && death.day + 2 * DAYS_PER_YEAR < birth.day
  );
}
