import type { Random } from './random.ts';
import type { Life, Population, Union } from './simulate.ts';

export interface Planted extends Population {
  /** Each copy with its original. */
  readonly originals: ReadonlyMap<Life, Life>;
}

const LARGEST_BRANCH = 10;

/** Enters people again, alone or as a couple with children, as a second researcher might have. */
export function plantDuplicates(random: Random, population: Population, count: number): Planted {
  const lives = [...population.lives];
  const unions = [...population.unions];
  const originals = new Map<Life, Life>();
  const copied = new Set<Life>();

  const copy = (original: Life, parents?: Union): Life => {
    const life: Life = {
      ...original,
      number: lives.length + 1,
      given: varyGivenName(random, original.given),
      surname: random.chance(0.2) ? misspell(random, original.surname) : original.surname,
      parents,
      unions: [],
    };
    lives.push(life);
    originals.set(life, original);
    copied.add(original);
    return life;
  };

  while (originals.size < count) {
    const life = random.pick(population.lives);
    const [union] = life.unions;
    if (copied.has(life)) continue;
    const branch = union
      ? [union.husband, union.wife, ...union.children].slice(0, LARGEST_BRANCH)
      : [];
    const fits =
      branch.length <= count - originals.size && !branch.some((member) => copied.has(member));
    if (!union || !fits || random.chance(0.4)) {
      copy(life);
      continue;
    }
    const [husband, wife] = [copy(union.husband), copy(union.wife)];
    const again: Union = {
      number: unions.length + 1,
      husband,
      wife,
      married: union.married,
      children: [],
    };
    again.children.push(...branch.slice(2).map((child) => copy(child, again)));
    husband.unions.push(again);
    wife.unions.push(again);
    unions.push(again);
  }
  return { lives, unions, originals };
}

function varyGivenName(random: Random, given: string): string {
  const [first = '', second] = given.split(' ');
  if (second !== undefined && random.chance(0.3)) {
    return random.chance(0.5) ? first : `${first} ${second.charAt(0)}.`;
  }
  return random.chance(0.12) ? misspell(random, given) : given;
}

function misspell(random: Random, name: string): string {
  const at = random.between(1, name.length - 2);
  const [before, letter, next, after] = [
    name.slice(0, at),
    name.charAt(at),
    name.charAt(at + 1),
    name.slice(at + 2),
  ];
  return random.pick([
    before + next + after,
    before + letter + letter + next + after,
    before + next + letter + after,
    before + random.pick(['a', 'e', 'i', 'o', 'y']) + next + after,
  ]);
}
