import { unionOf } from '../dialects/union.ts';
import type { Family, Parentage, Person } from '../people/person.ts';
import { isPerson, shortestPath } from './path.ts';
import { ancestorsOf, parentsOf, type Reached, type Walk, wayTo } from './walk.ts';

/** `up` generations to the common ancestors, then `down` from them: an uncle is 2 and 1. */
export interface BloodTie {
  readonly kind: 'blood';
  readonly up: number;
  readonly down: number;
  readonly half: boolean;
}

/** A parent, child or sibling who is not, or not certainly, one by birth. */
export interface SocialTie {
  readonly kind: 'parent' | 'child' | 'sibling';
  readonly parentage: Exclude<Parentage, 'birth'>;
}

export type Tie = BloodTie | SocialTie | { readonly kind: 'partner'; readonly married: boolean };

/** What `person` is to the person of the step before. */
export type Step = Tie & { readonly person: Person };

/** What one person is to another. */
export interface Relationship {
  /** One for blood relatives, several for "wife's uncle", none for the same person. */
  readonly steps: readonly Step[];
  /** Everyone on the way, from the first person to the second. */
  readonly people: readonly Person[];
  /** Of blood relatives who do not descend from each other; none if their names are not recorded. */
  readonly commonAncestors: readonly Person[];
}

/** What `to` is to `from`, or nothing if the tree does not connect them. */
export function relationshipOf(from: Person, to: Person): Relationship | undefined {
  return relationshipsOf(from, to)[0];
}

/** Every tie of blood, and before them the shortest chain of other ties if that is nearer still. */
export function relationshipsOf(from: Person, to: Person): Relationship[] {
  const byBlood = bloodRelationships(from, to);
  const chain = chainBetween(from, to);
  if (!chain) return [];
  if (!byBlood[0]) return [chain];
  // Cousins who married are first of all husband and wife, but a cousin is no "aunt's stepson".
  const isNearer = chain.people.length <= 3 && chain.people.length < byBlood[0].people.length;
  const isOtherTie = chain.steps.some(({ kind }) => kind !== 'blood');
  return isNearer && isOtherTie ? [chain, ...byBlood] : byBlood;
}

/** What each of a relationship's people is to the one before. */
export function stepsAlong(people: readonly Person[]): (Step | undefined)[] {
  return people.map((person, at) => {
    const before = people[at - 1];
    if (!before) return undefined;
    if (parentsOf(before).includes(person)) return { ...blood(1, 0), person };
    if (parentsOf(person).includes(before)) return { ...blood(0, 1), person };
    return chainBetween(before, person)?.steps[0];
  });
}

/** One relationship for each ancestor or couple at which two pedigrees meet, nearest first. */
export function bloodRelationships(from: Person, to: Person): Relationship[] {
  if (from === to) return [];
  const mine = ancestorsOf(from);
  const theirs = ancestorsOf(to);
  const found = [...lineal(mine.get(to), 'up'), ...lineal(theirs.get(from), 'down')];

  const forks = new Set<string>();
  for (const [ancestor, left] of mine) {
    const right = theirs.get(ancestor);
    if (!left.from || !right?.from) continue;
    // Above someone whom both descend from, the two lines are one.
    if (theirs.has(left.from.person) && mine.has(right.from.person)) continue;
    const fork = `${left.from.person.index} ${right.from.person.index}`;
    if (!forks.has(fork)) found.push(collateral(left.from, right.from));
    forks.add(fork);
  }
  for (const [left, right] of siblingsWithoutParents(mine, theirs)) {
    found.push(collateral(left, right));
  }

  const length = ({ people, commonAncestors }: Relationship): number =>
    people.length + (commonAncestors.length === 0 ? 0.5 : 0);
  return found
    .filter(({ people }) => new Set(people).size === people.length)
    .sort((a, b) => length(a) - length(b));
}

function lineal(reached: Reached | undefined, direction: 'up' | 'down'): Relationship[] {
  if (!reached) return [];
  const people = direction === 'up' ? wayTo(reached) : wayTo(reached).reverse();
  const tie = { ...blood(0, 0), [direction]: reached.generation };
  return [{ steps: [{ ...tie, person: people.at(-1)! }], people, commonAncestors: [] }];
}

/** The relationship that runs through two siblings, each an ancestor of one side or that side. */
function collateral(left: Reached, right: Reached): Relationship {
  const rightParents = parentsOf(right.person);
  const commonAncestors = parentsOf(left.person).filter((parent) => rightParents.includes(parent));
  const sameFamily = birthFamilies(left.person).some((family) =>
    birthFamilies(right.person).includes(family),
  );
  const half = commonAncestors.length === 1 && !sameFamily;
  const people = [...wayTo(left), ...commonAncestors.slice(0, 1), ...wayTo(right).reverse()];
  const tie = blood(left.generation + 1, right.generation + 1, half);
  return { steps: [{ ...tie, person: people.at(-1)! }], people, commonAncestors };
}

function* siblingsWithoutParents(mine: Walk, theirs: Walk): Generator<[Reached, Reached]> {
  for (const left of mine.values()) {
    for (const family of birthFamilies(left.person)) {
      if (family.partners.length > 0) continue;
      for (const sibling of family.children) {
        const right = sibling === left.person ? undefined : theirs.get(sibling);
        if (right && birthFamilies(sibling).includes(family)) yield [left, right];
      }
    }
  }
}

function birthFamilies(person: Person): Family[] {
  return person.childIn
    .filter((link) => link.toHusband === 'birth' && link.toWife === 'birth')
    .map((link) => link.family);
}

function chainBetween(from: Person, to: Person): Relationship | undefined {
  const path = shortestPath(from, to);
  if (!path) return undefined;

  const people = path.filter(isPerson);
  const families = path.filter((node): node is Family => !isPerson(node));
  const steps: Step[] = [];
  for (const [at, family] of families.entries()) {
    const person = people[at + 1]!;
    const tie = tieWithin(family, people[at]!, person);
    const last = steps.at(-1);
    // Going up after going down leads to a child's other parent, who is no blood relative.
    if (last?.kind === 'blood' && tie.kind === 'blood' && (last.down === 0 || tie.up === 0)) {
      const turns = last.down === 0 && tie.up === 0;
      steps[steps.length - 1] = {
        ...blood(last.up + tie.up, last.down + tie.down, last.half || turns),
        person,
      };
    } else {
      steps.push({ ...tie, person });
    }
  }
  return { steps, people, commonAncestors: [] };
}

function tieWithin(family: Family, from: Person, to: Person): Tie {
  const fromPartner = family.partners.includes(from);
  const toPartner = family.partners.includes(to);
  if (fromPartner && toPartner)
    return { kind: 'partner', married: unionOf(family).kind === 'married' };

  const parent = fromPartner ? from : toPartner ? to : undefined;
  const parentage = family.childLinks
    .filter(({ child }) => child !== parent && (child === from || child === to))
    .map((link) => (parent && parent === family.wife ? link.toWife : link.toHusband))
    .find((kind) => kind !== 'birth');
  if (parentage === undefined) return blood(fromPartner ? 0 : 1, toPartner ? 0 : 1);
  return { kind: fromPartner ? 'child' : toPartner ? 'parent' : 'sibling', parentage };
}

function blood(up: number, down: number, half = false): BloodTie {
  return { kind: 'blood', up, down, half };
}
