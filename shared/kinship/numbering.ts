import type { Family, Person } from '../people/person.ts';
import { letters } from '../text/numerals.ts';
import type { Tree } from '../tree/tree.ts';

/** A person's place among the ancestors. Numbers double each generation, so they are BigInt. */
export interface AncestorNumber {
  /** The lowest Sosa (Kekule) number: the root is 1, a father 2n, a mother 2n + 1. */
  readonly number: bigint;
  /** Of the lowest number; the root's is 0. */
  readonly generation: number;
  /** How many numbers the person has: more than one where the pedigree collapses. */
  readonly count: bigint;
  readonly highest: bigint;
}

/** A person's first place among the descendants. */
export interface DescendantNumber {
  readonly number: string;
  /** The root's is 0. */
  readonly generation: number;
  /** The descendant through whom the person was numbered; absent for the root. */
  readonly parent?: Person;
}

/**
 * Numbers the root and every ancestor by birth, in the order of their lowest numbers. The work
 * grows with the people, not with the paths to them.
 *
 * @param generations How many generations above the root; 0 for all.
 */
export function sosaNumbers(root: Person, generations = 0): Map<Person, AncestorNumber> {
  const numbers = new Map<Person, AncestorNumber>();
  const closesCycle = cycleLinks(root);
  let level = new Map([[root, { number: 1n, generation: 0, count: 1n, highest: 1n }]]);

  for (let generation = 1; level.size > 0; generation++) {
    const next: typeof level = new Map();
    for (const [person, place] of level) {
      addPlace(numbers, person, place);
      if (generations > 0 && generation > generations) continue;
      for (const [side, parent] of [person.father, person.mother].entries()) {
        if (parent === undefined || closesCycle(person, side)) continue;
        const number = place.number * 2n + BigInt(side);
        const highest = place.highest * 2n + BigInt(side);
        addPlace(next, parent, { number, generation, count: place.count, highest });
      }
    }
    level = next;
  }
  return numbers;
}

/** Places arrive in ascending order of their lowest number. */
function addPlace(
  places: Map<Person, AncestorNumber>,
  person: Person,
  place: AncestorNumber,
): void {
  const first = places.get(person);
  if (first === undefined) {
    places.set(person, place);
  } else {
    const highest = first.highest > place.highest ? first.highest : place.highest;
    places.set(person, { ...first, count: first.count + place.count, highest });
  }
}

/** Finds the parent links that would make someone their own ancestor. Side 0 is the father. */
function cycleLinks(root: Person): (child: Person, side: number) => boolean {
  const links = new Set<number>();
  const onPath = new Map([[root, true]]);
  const path = [{ person: root, side: 0 }];
  for (let step = path.at(-1); step !== undefined; step = path.at(-1)) {
    const { person } = step;
    const side = step.side++;
    if (side > 1) {
      onPath.set(person, false);
      path.pop();
      continue;
    }
    const parent = side === 0 ? person.father : person.mother;
    if (parent === undefined) continue;
    if (onPath.get(parent) === true) links.add(person.index * 2 + side);
    if (onPath.has(parent)) continue;
    onPath.set(parent, true);
    path.push({ person: parent, side: 0 });
  }
  return (child, side) => links.has(child.index * 2 + side);
}

export interface DescendantOptions {
  /** How many generations below the root; 0 for all. */
  readonly generations?: number;
  /** Counts children per partnership, as `1.a2`, for a parent who has children from several. */
  readonly partnershipLetters?: boolean;
  /** A parent's partnerships in order; by default as in the file. */
  readonly familiesOf?: (parent: Person) => readonly Family[];
  /** The children who count, in order; by default those by birth, as in the file. */
  readonly childrenOf?: (family: Family, parent: Person) => readonly Person[];
}

/**
 * Numbers the root 1 and each child by appending its rank (d'Aboville): 1.1, 1.1.1, 1.2. The map
 * is in that order. Someone who descends by several lines keeps the first number.
 */
export function dAbovilleNumbers(
  root: Person,
  options: DescendantOptions = {},
): Map<Person, DescendantNumber> {
  const numbers = new Map<Person, DescendantNumber>();
  const { generations = 0 } = options;
  // Within a limit, a nearer line can reach descendants whom the first line was too long for.
  const nearest = new Map<Person, number>();
  const pending: [Person, DescendantNumber][] = [[root, { number: '1', generation: 0 }]];

  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [parent, place] = next;
    const seenAt = nearest.get(parent);
    if (seenAt !== undefined && (generations === 0 || seenAt <= place.generation)) continue;
    nearest.set(parent, place.generation);
    if (seenAt === undefined) numbers.set(parent, place);
    if (generations > 0 && place.generation >= generations) continue;

    const generation = place.generation + 1;
    for (const [child, rank] of rankedChildren(parent, options).reverse()) {
      pending.push([child, { number: `${place.number}.${rank}`, generation, parent }]);
    }
  }
  return numbers;
}

/**
 * Numbers all blood relatives: an ancestor by Sosa number, anyone else by the nearest ancestor's
 * number, a hyphen and the ranks down from there, as `4-2.1` for a cousin.
 */
export function combinedNumbers(root: Person): Map<Person, string> {
  const ancestors = sosaNumbers(root);
  const numbers = new Map([...ancestors].map(([person, { number }]) => [person, String(number)]));

  for (const [ancestor, { number }] of ancestors) {
    const line: [Person, string][] = [[ancestor, `${number}-`]];
    for (const [parent, prefix] of line) {
      for (const [child, rank] of rankedChildren(parent, {})) {
        if (numbers.has(child)) continue;
        numbers.set(child, prefix + rank);
        line.push([child, `${prefix}${rank}.`]);
      }
    }
  }
  return numbers;
}

const STORED_NUMBER_TAGS = ['_SOSADABOVILLE', '_SOSA_DABOVILLE', '_SOSA', '_DABOVILLE'];

/** The number that another program wrote into the record. */
export function storedNumber(tree: Tree, person: Person): string | undefined {
  return STORED_NUMBER_TAGS.map((tag) => tree.childValue(person.node, tag)?.trim()).find(Boolean);
}

function rankedChildren(
  parent: Person,
  { partnershipLetters, familiesOf, childrenOf = birthChildren }: DescendantOptions,
): [Person, string][] {
  const broods = (familiesOf?.(parent) ?? parent.partnerIn).map((family) =>
    childrenOf(family, parent),
  );
  if (partnershipLetters && broods.filter((brood) => brood.length > 0).length > 1) {
    return broods.flatMap((brood, union) =>
      brood.map((child, rank): [Person, string] => [child, `${letters(union + 1)}${rank + 1}`]),
    );
  }
  return broods.flat().map((child, rank) => [child, String(rank + 1)]);
}

function birthChildren(family: Family, parent: Person): Person[] {
  return family.childLinks
    .filter((link) => (parent === family.wife ? link.toWife : link.toHusband) === 'birth')
    .map((link) => link.child);
}
