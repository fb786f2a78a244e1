import type { Person } from '../people/person.ts';
import { ancestorsOf, parentsOf, type Reached, wayTo } from './walk.ts';

/** The person, their father, his father and so on; or the same through mothers. */
export function singleLine(person: Person, through: 'fathers' | 'mothers'): Person[] {
  return [...ancestorsOf(person, { through }).keys()];
}

/** The shortest chain from a person up to an ancestor, or nothing if they are none. */
export function lineToAncestor(person: Person, ancestor: Person): Person[] | undefined {
  const reached = ancestor === person ? undefined : ancestorsOf(person).get(ancestor);
  return reached && wayTo(reached);
}

/**
 * The ancestors at whom a line ends in one of the deepest generations, remotest first. One who is
 * reached in several ways counts once, by the longest.
 */
export function remotestAncestors(person: Person, deepestGenerations = 1): Reached[] {
  const order = childrenBeforeParents(person);
  const rank = new Map(order.map((ancestor, position) => [ancestor, position]));
  const longest = new Map<Person, Reached>([[person, { person, generation: 0, from: undefined }]]);
  const ends: Reached[] = [];

  for (const [position, child] of order.entries()) {
    const from = longest.get(child)!;
    // A parent who comes earlier closes a cycle.
    const parents = parentsOf(child).filter((parent) => rank.get(parent)! > position);
    if (parents.length === 0 && child !== person) ends.push(from);
    for (const parent of parents) {
      if ((longest.get(parent)?.generation ?? 0) > from.generation) continue;
      longest.set(parent, { person: parent, generation: from.generation + 1, from });
    }
  }

  ends.sort((a, b) => b.generation - a.generation);
  const deepest = ends[0]?.generation ?? 0;
  return ends.filter(({ generation }) => generation > deepest - deepestGenerations);
}

/** A depth-first walk's finishing order, reversed. The fathers' side comes first. */
function childrenBeforeParents(root: Person): Person[] {
  const finished: Person[] = [];
  const seen = new Set([root]);
  const stack = [{ person: root, waiting: parentsOf(root) }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const parent = top.waiting.pop();
    if (parent === undefined) {
      finished.push(top.person);
      stack.pop();
    } else if (!seen.has(parent)) {
      seen.add(parent);
      stack.push({ person: parent, waiting: parentsOf(parent) });
    }
  }
  return finished.reverse();
}
