import type { Person } from '../people/person.ts';

/** Someone met on a walk, by the shortest way. */
export interface Reached {
  readonly person: Person;
  /** Steps from the start, which is 0. */
  readonly generation: number;
  readonly from: Reached | undefined;
}

/** Everyone met, once each and nearest first, beginning with the start. */
export type Walk = ReadonlyMap<Person, Reached>;

export type Through = 'fathers' | 'mothers' | 'both';

export interface WalkLimit {
  /** 0 sets no limit. */
  readonly generations?: number;
}

/** The parents by birth, the father first. */
export function parentsOf(person: Person, through: Through = 'both'): Person[] {
  const father = through === 'mothers' ? undefined : person.father;
  const mother = through === 'fathers' ? undefined : person.mother;
  return [father, mother === father ? undefined : mother].filter((parent) => parent !== undefined);
}

/** The children by birth, union by union. */
export function childrenOf(person: Person): Person[] {
  const born = person.children.filter(
    (child) => child.father === person || child.mother === person,
  );
  return person.partnerIn.length > 1 ? [...new Set(born)] : born;
}

export function ancestorsOf(
  person: Person,
  { generations, through }: WalkLimit & { readonly through?: Through } = {},
): Walk {
  return walkFrom([person], (child) => parentsOf(child, through), generations);
}

export function descendantsOf(people: Iterable<Person>, { generations }: WalkLimit = {}): Walk {
  return walkFrom(people, childrenOf, generations);
}

/** Breadth first and meeting nobody twice, so that cycles and pedigree collapse cost nothing. */
export function walkFrom(
  start: Iterable<Person>,
  next: (person: Person) => Iterable<Person>,
  generations = 0,
): Walk {
  const walk = new Map<Person, Reached>();
  for (const person of start) walk.set(person, { person, generation: 0, from: undefined });

  // A Map's iterator also visits what is added meanwhile, so the result is its own queue.
  for (const from of walk.values()) {
    if (generations > 0 && from.generation === generations) break;
    for (const person of next(from.person)) {
      if (!walk.has(person)) walk.set(person, { person, generation: from.generation + 1, from });
    }
  }
  return walk;
}

/** The people on the way from the start of a walk to someone it reached, both included. */
export function wayTo(reached: Reached): Person[] {
  const way: Person[] = [];
  for (let at: Reached | undefined = reached; at; at = at.from) way.push(at.person);
  return way.reverse();
}
