import type { Day } from '../../../shared/dates/calendars.ts';
import { walkFrom } from '../../../shared/kinship/walk.ts';
import type { Family, Person } from '../../../shared/people/person.ts';
import { exactDays } from '../decide/event-dates.ts';
import { DATED_TAGS } from '../decide/trusted-dates.ts';
import { isProtected, type Scope } from '../edit/scope.ts';
import { personalDays, type Secrets } from './secrets.ts';

/** As far as great-grandchildren, cousins and their partners. */
const STEPS = 3;

/**
 * The relatives around a record. In a note on Tom, "Ada" means the nearest Ada, and a date the
 * nearest person's who has it. Where a protected and a published one are equally near, it is taken
 * to mean the protected one.
 */
export class Circle {
  private readonly meanings = new Map<string | Day, { steps: number; isSecret: boolean }>();

  constructor(scope: Scope, secrets: Secrets, owners: readonly Person[]) {
    const seen = new Set<Family>();
    const household = (person: Person): Person[] =>
      [...person.partnerIn, ...person.childIn.map(({ family }) => family)].flatMap((family) => {
        if (seen.has(family)) return [];
        seen.add(family);
        return [...family.partners, ...family.children];
      });

    for (const { person, generation } of walkFrom(owners, household, STEPS).values()) {
      const { given, surnames } = secrets.nameOf(person);
      const isHidden = secrets.hidesName(person);
      for (const word of given) this.add(word, generation, isHidden);
      if (!isHidden) for (const word of surnames) this.add(word, generation, false);

      const isSecret = isProtected(scope, person);
      const days = isSecret
        ? personalDays(person)
        : exactDays([person, ...person.partnerIn], DATED_TAGS);
      // A marriage with a protected partner is not among a published person's own dates.
      const shared = person.partners
        .filter((partner) => isProtected(scope, partner))
        .flatMap(personalDays);
      for (const day of days) this.add(day, generation, isSecret || shared.includes(day));
    }
  }

  /** Nothing if nobody in the circle has this given name or day. */
  isSecret(wordOrDay: string | Day): boolean | undefined {
    return this.meanings.get(wordOrDay)?.isSecret;
  }

  private add(key: string | Day, steps: number, isSecret: boolean): void {
    const known = this.meanings.get(key);
    if (!known || (known.steps === steps && isSecret)) this.meanings.set(key, { steps, isSecret });
  }
}
