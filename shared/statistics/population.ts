import { unionOf } from '../dialects/union.ts';
import { childrenOf } from '../kinship/walk.ts';
import { isAnonymised } from '../people/anonymised.ts';
import { bestEvent } from '../people/event.ts';
import type { Family, Person, Sex } from '../people/person.ts';
import { type Moment, momentOf } from './moment.ts';

/** Nobody younger marries or has a child; such an age is a mistake in the data. */
export const YOUNGEST_ADULT = 8;

export interface Life {
  readonly person: Person;
  readonly sex: Sex;
  /** A baptism or burial stands in where the birth or death has no usable date. */
  readonly birth: Moment | undefined;
  readonly death: Moment | undefined;
  readonly birthplace: string | undefined;
  readonly deathplace: string | undefined;
}

export interface Couple {
  readonly family: Family;
  readonly partners: readonly Life[];
  readonly wedding: Moment | undefined;
  readonly children: readonly Life[];
}

/** The people whom statistics are about, without the placeholders of those withheld. */
export class Population {
  readonly lives: readonly Life[];
  readonly couples: readonly Couple[];
  private readonly byPerson = new Map<Person | undefined, Life>();
  private readonly offspring = new Map<Life, Life[]>();

  constructor(people: Iterable<Person>) {
    const families = new Set<Family>();
    for (const person of people) {
      if (isAnonymised(person.source.tree, person)) continue;
      this.byPerson.set(person, lifeOf(person));
      for (const family of person.partnerIn) families.add(family);
    }
    this.lives = [...this.byPerson.values()];
    this.couples = Array.from(families, (family) => ({
      family,
      partners: this.livesOf(family.partners),
      wedding: unionOf(family).kind === 'unmarried' ? undefined : momentOf(family.marriage),
      children: this.livesOf(
        family.childLinks
          .filter(({ toHusband, toWife }) => toHusband === 'birth' && toWife === 'birth')
          .map(({ child }) => child),
      ),
    }));
  }

  life(person: Person | undefined): Life | undefined {
    return this.byPerson.get(person);
  }

  childrenOf(parent: Life): readonly Life[] {
    let children = this.offspring.get(parent);
    if (!children) this.offspring.set(parent, (children = this.livesOf(childrenOf(parent.person))));
    return children;
  }

  private livesOf(people: readonly Person[]): Life[] {
    return people.map((person) => this.life(person)).filter((life) => life !== undefined);
  }
}

export type BornLife = Life & { readonly birth: Moment };

/** Those whose birth is dated, the eldest first. */
export function inBirthOrder(lives: readonly Life[]): BornLife[] {
  return lives
    .filter((life): life is BornLife => life.birth !== undefined)
    .sort((a, b) => a.birth.dayNumber - b.birth.dayNumber);
}

function lifeOf(person: Person): Life {
  const { birth, death, events } = person;
  const baptism = bestEvent(events, 'CHR', 'BAPM');
  const burial = bestEvent(events, 'BURI', 'CREM');
  return {
    person,
    sex: person.sex,
    birth: momentOf(birth) ?? momentOf(baptism),
    death: momentOf(death) ?? momentOf(burial),
    birthplace: birth?.place ?? baptism?.place,
    deathplace: death?.place ?? burial?.place,
  };
}
