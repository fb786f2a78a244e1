import { Genealogy } from '../../shared/people/genealogy.ts';
import type { Family, Person } from '../../shared/people/person.ts';
import { buildTree } from '../../shared/tree/rewrite.ts';
import {
  pointerStructure,
  type Structure,
  structureOf,
  textStructure,
} from '../../shared/tree/structure.ts';
import type { Tree } from '../../shared/tree/tree.ts';
import { Random } from '../population/random.ts';
import { misdate, misplace, type Noise, respell, shorten } from './noise.ts';

const COPIED_SHARE = 0.08;
const BRANCH_SIZES = [1, 1, 1, 2, 3, 5, 9];

/** A real tree with some people entered again, alone or in branches. Only families state links. */
export function plantCopies(
  tree: Tree,
  noise: Noise,
  seed: number,
): { tree: Tree; copies: [string, string][] } {
  const random = new Random(seed);
  const { people } = new Genealogy(tree);
  const copied = new Set<Person>();
  const added: Structure[] = [];

  while (copied.size < people.length * COPIED_SHARE) {
    const branch = branchAround(random.pick(people), random.pick(BRANCH_SIZES), copied);
    for (const person of branch) {
      copied.add(person);
      const parents = person.childIn[0]?.family;
      const isRelisted = parents && branch.size === 1 && random.chance(noise.sameParents);
      const link = isRelisted ? [pointerStructure('FAMC', parents.id)] : [];
      added.push({
        tag: 'INDI',
        id: copyId(person),
        children: [...copyLines(random, noise, person), ...link],
      });
    }
    for (const family of new Set([...branch].flatMap(familiesOf))) {
      const members = copyMembers(family, branch);
      if (members.length > 1) added.push({ tag: 'FAM', id: `Y${added.length}`, children: members });
    }
  }

  const records = tree.records().filter((node) => tree.tag(node) !== 'TRLR');
  return {
    tree: buildTree([...records.map((node) => structureOf(tree, node)), ...added]),
    copies: [...copied].map((person) => [person.id, copyId(person)]),
  };
}

const copyId = ({ id }: Person): string => `X${id}`;

function familiesOf({ childIn, partnerIn }: Person): Family[] {
  return [...partnerIn, ...childIn.map(({ family }) => family)];
}

function branchAround(start: Person, size: number, taken: ReadonlySet<Person>): Set<Person> {
  const branch = new Set(taken.has(start) ? [] : [start]);
  for (const person of branch) {
    for (const relative of familiesOf(person).flatMap((family) => [
      ...family.partners,
      ...family.children,
    ])) {
      if (branch.size < size && !taken.has(relative)) branch.add(relative);
    }
  }
  return branch;
}

function copyMembers(
  { husband, wife, children }: Family,
  branch: ReadonlySet<Person>,
): Structure[] {
  const links = (tag: string, members: readonly (Person | undefined)[]): Structure[] =>
    members.flatMap((member) =>
      member && branch.has(member) ? pointerStructure(tag, copyId(member)) : [],
    );
  return [...links('HUSB', [husband]), ...links('WIFE', [wife]), ...links('CHIL', children)];
}

function copyLines(random: Random, noise: Noise, person: Person): Structure[] {
  const { tree } = person.source;
  const maybe = (
    chance: number,
    change: (random: Random, text: string) => string,
    text: string,
  ): string => (random.chance(chance) ? change(random, text) : text);

  const husband =
    person.sex === 'female' && random.chance(noise.marriedName) ? person.partners[0] : undefined;
  const surname = random.chance(noise.noSurname) ? '' : ((husband ?? person).name?.surname ?? '');
  const given = maybe(noise.shortened, shorten, person.name?.given ?? '');
  const name = `${maybe(noise.respelt, respell, given)} /${maybe(noise.respelt, respell, surname)}/`;

  const facts = person.events
    .filter(() => !random.chance(noise.lostFact))
    .map(({ tag, node, date, place }) =>
      textStructure(
        tag,
        tree.value(node),
        ...(date ? [textStructure('DATE', maybe(noise.wrongDate, misdate, date.text))] : []),
        ...(place ? [textStructure('PLAC', maybe(noise.otherPlace, misplace, place))] : []),
      ),
    );
  return [
    textStructure('NAME', name),
    textStructure('SEX', tree.childValue(person.node, 'SEX')),
    ...facts,
  ];
}
