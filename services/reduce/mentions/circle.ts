import type { Day } from '../../../shared/dates/calendars.ts';
import { type DayInterval, daysApart, intervalOf } from '../../../shared/dates/interval.ts';
import { walkFrom } from '../../../shared/kinship/walk.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import type { Family, Person } from '../../../shared/people/person.ts';
import { isProtected, type Scope } from '../edit/scope.ts';
import type { Word } from '../words/lexicon.ts';
import type { Secrets } from './secrets.ts';
import { standsFor } from './short-names.ts';

/** As far as great-grandchildren, cousins and their partners. */
const STEPS = 3;
/** Both keep the work linear in a file whose links are absurd. */
const MAX_FAMILIES = 200;
const MAX_MEMBERS = 40;

/** Someone in a circle who has a certain name or date. */
export interface Bearer {
  readonly person: Person;
  /** From the people whom the record is about. Partners, parents, children and siblings are 1. */
  readonly steps: number;
  /** How many generations they are below those people. */
  readonly descent: number;
  readonly isSecret: boolean;
}

type Relative = Omit<Bearer, 'isSecret'>;

/** The relatives around a record. In a note on Tom, "Ada" means the nearest Ada. */
export class Circle {
  private readonly byName = new Map<Word, Bearer[]>();
  private readonly byShortName = new Map<string, Bearer[]>();
  private readonly byDay = new Map<Day, Bearer[]>();
  /** Without a protected relative, no name can mean one, and nobody has to be looked at. */
  private readonly hasSecrets: boolean;
  private cachedRelatives: readonly Relative[] | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly secrets: Secrets,
    private readonly owners: readonly Person[],
  ) {
    this.hasSecrets = owners.some((owner) => secrets.isNearProtected(owner));
  }

  /**
   * Those with this given name, the nearest first. The surname of a published person counts too:
   * near Tom Ross, "Ross" may well be he.
   */
  bearersOfName(word: Word): readonly Bearer[] {
    if (!this.hasSecrets) return [];
    const { names } = this.secrets;
    return this.bearers(this.byName, word, (person) => {
      const { given, surnames } = names.nameOf(person);
      if (given.includes(word)) return names.hidesName(person);
      return surnames.includes(word) && !names.hidesName(person) ? false : undefined;
    });
  }

  /** Those with this surname, their own or a partner's, for whose given name a word can stand. */
  bearersOfShortName(word: Word, surname: Word): readonly Bearer[] {
    if (!this.hasSecrets) return [];
    const { names } = this.secrets;
    return this.bearers(this.byShortName, `${word.key} ${surname.key}`, (person) => {
      const fits =
        names.nameOf(person).given.some((name) => standsFor(word, name)) &&
        [person, ...person.partners].some((one) => names.nameOf(one).surnames.includes(surname));
      return fits ? names.hidesName(person) : undefined;
    });
  }

  bearersOfDay(day: Day): readonly Bearer[] {
    return this.bearers(this.byDay, day, (person) => {
      const { secret, open } = this.secrets.daysOf(person);
      return secret.includes(day) || (open.includes(day) ? false : undefined);
    });
  }

  /** Whether a protected relative's birth may be what an inexact date means. */
  hasSecretBirthIn(days: DayInterval): boolean {
    return this.relatives.some(({ person }) => {
      const birth = isProtected(this.scope, person) ? intervalOf(person.birth?.date) : undefined;
      return birth !== undefined && daysApart(birth, days) === 0;
    });
  }

  private get relatives(): readonly Relative[] {
    return (this.cachedRelatives ??= relativesOf(this.owners));
  }

  /** @param isSecretOf Gives nothing for someone who is no bearer. */
  private bearers<Key>(
    known: Map<Key, Bearer[]>,
    key: Key,
    isSecretOf: (person: Person) => boolean | undefined,
  ): Bearer[] {
    let bearers = known.get(key);
    if (bearers) return bearers;
    known.set(key, (bearers = []));
    for (const { person, steps, descent } of this.relatives) {
      const isSecret = isSecretOf(person);
      if (isSecret !== undefined) bearers.push({ person, steps, descent, isSecret });
    }
    return bearers;
  }
}

/**
 * Whether the nearest of some bearers is protected; nothing if there is none. Where a protected and
 * a published one are equally near, the protected one is taken to be meant.
 */
export function isNearestSecret(bearers: readonly Bearer[]): boolean | undefined {
  const [nearest] = bearers;
  return nearest && bearers.some(({ steps, isSecret }) => isSecret && steps === nearest.steps);
}

/** Per person index, 1 for everyone who can have one of some people in their circle. */
export function surroundingsOf(
  { people, families }: Genealogy,
  centre: readonly Person[],
): Uint8Array {
  const isNear = new Uint8Array(people.length);
  const isSeen = new Uint8Array(families.length);
  let reached: Person[] = [];
  const reach = (person: Person): void => {
    if (isNear[person.index] === 0) reached.push(person);
    isNear[person.index] = 1;
  };
  const visit = (family: Family): void => {
    if (isSeen[family.index] === 1) return;
    isSeen[family.index] = 1;
    family.partners.forEach(reach);
    for (const { child } of family.childLinks) reach(child);
  };

  centre.forEach(reach);
  for (let step = 0; step < STEPS; step++) {
    const edge = reached;
    reached = [];
    for (const { partnerIn, childIn } of edge) {
      partnerIn.forEach(visit);
      for (const { family } of childIn) visit(family);
    }
  }
  return isNear;
}

/** The nearest first. */
function relativesOf(owners: readonly Person[]): Relative[] {
  const seen = new Set<Family>();
  const household = (person: Person): Person[] => {
    const members: Person[] = [];
    const add = (family: Family): void => {
      if (seen.has(family) || seen.size === MAX_FAMILIES) return;
      seen.add(family);
      members.push(...family.partners.slice(0, MAX_MEMBERS));
      for (const { child } of family.childLinks.slice(0, MAX_MEMBERS)) members.push(child);
    };
    person.partnerIn.slice(0, MAX_MEMBERS).forEach(add);
    for (const { family } of person.childIn.slice(0, MAX_MEMBERS)) add(family);
    return members;
  };

  const relatives = new Map<Person, Relative>();
  for (const { person, generation: steps, from } of walkFrom(owners, household, STEPS).values()) {
    const before = from && relatives.get(from.person)!;
    const descent = before ? before.descent + descentBetween(before.person, person) : 0;
    relatives.set(person, { person, steps, descent });
  }
  return [...relatives.values()];
}

function descentBetween(from: Person, to: Person): number {
  const isChildOf = (child: Person, parent: Person): boolean =>
    child.childIn.some(({ family }) => family.partners.includes(parent));
  return Number(isChildOf(to, from)) - Number(isChildOf(from, to));
}
