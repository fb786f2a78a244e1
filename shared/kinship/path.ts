import type { Family, Person } from '../people/person.ts';

export type PathNode = Person | Family;

/**
 * The shortest way between two people or families over links of any kind, or nothing if they are
 * not connected. People and families alternate in it.
 */
export function shortestPath(from: PathNode, to: PathNode): PathNode[] | undefined {
  const previous = new Map<PathNode, PathNode | undefined>([[from, undefined]]);
  for (const node of previous.keys()) {
    if (previous.has(to)) break;
    for (const next of neighboursOf(node)) if (!previous.has(next)) previous.set(next, node);
  }
  if (!previous.has(to)) return undefined;

  const path: PathNode[] = [];
  for (let at: PathNode | undefined = to; at; at = previous.get(at)) path.push(at);
  return path.reverse();
}

export function isPerson(node: PathNode): node is Person {
  return 'childIn' in node;
}

function neighboursOf(node: PathNode): PathNode[] {
  return isPerson(node)
    ? [...node.partnerIn, ...node.childIn.map((link) => link.family)]
    : [...node.partners, ...node.children];
}
