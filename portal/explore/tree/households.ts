import { isPerson } from '../../../shared/kinship/path.ts';
import type { ChildLink, Family, Person } from '../../../shared/people/person.ts';
import type { RecordKey } from '../../worker/protocol.ts';
import type { Workspace } from '../../worker/workspace.ts';

/** Which relatives an hourglass shows. */
export interface Reach {
  readonly up: number;
  readonly down: number;
  readonly spouses: boolean;
  /** The union to show, counted from 0, for each person who is not to show their first. */
  readonly unions: readonly (readonly [RecordKey, number])[];
  /** The names of the forks that are closed. */
  readonly folded: readonly string[];
}

/** A couple or a single person: the boxes that stay side by side. */
export interface Household {
  /** Negative above the root. */
  readonly generation: number;
  readonly people: readonly Person[];
  readonly family: Family | undefined;
  /** The root or the descendant among the people. */
  readonly heir: Person | undefined;
  /** The same family is drawn elsewhere, with its branches. */
  readonly isRepeat: boolean;
  readonly forks: Fork[];
}

/** Where a household leads on: to one member's parents, or to its children. */
export interface Fork {
  readonly name: string;
  /** Absent on the way to the children. */
  readonly child: Person | undefined;
  /** What lies `beyond` is past the last generation. */
  readonly state: 'open' | 'folded' | 'beyond';
  readonly ends: readonly { readonly household: Household; readonly isByBirth: boolean }[];
}

/** Breadth first, so that of a family's repeats the one nearest to the root gets the branches. */
export function gatherHouseholds(
  workspace: Workspace,
  root: Person | Family,
  reach: Reach,
): Household[] {
  const unions = new Map(reach.unions);
  const folded = new Set(reach.folded);
  const all: Household[] = [];
  const drawn = { above: new Set<Family>(), below: new Set<Family>() };

  const add = (generation: number, family: Family | undefined, heir?: Person): Household => {
    const seen = generation < 0 ? drawn.above : drawn.below;
    const isRepeat = family !== undefined && seen.has(family);
    if (family) seen.add(family);
    const partners = family ? inOrder(family).filter((partner) => partner !== heir) : [];
    const withSpouses = reach.spouses || !isPerson(root);
    const people = heir === undefined ? partners : [heir, ...(withSpouses ? partners : [])];
    all.push({ generation, people, family, heir, isRepeat, forks: [] });
    return all.at(-1)!;
  };
  const addHeir = (generation: number, heir: Person): Household => {
    const union = unions.get(workspace.keyOf(heir.node)) ?? 0;
    return add(generation, heir.partnerIn[union] ?? heir.partnerIn[0], heir);
  };
  const fork = (
    from: Household,
    name: string,
    isLast: boolean,
    child: Person | undefined,
    ends: () => Fork['ends'],
  ): void => {
    const state = isLast ? 'beyond' : folded.has(name) ? 'folded' : 'open';
    from.forks.push({ name, child, state, ends: state === 'open' ? ends() : [] });
  };

  if (isPerson(root)) addHeir(0, root);
  else add(0, root);

  for (const household of all) {
    const { generation, family, heir, people, isRepeat } = household;
    if (isRepeat) continue;

    for (const child of generation > 0 ? [] : heir ? [heir] : people) {
      const link =
        child.childIn.find(({ family: { partners } }) => partners.length > 0) ?? child.childIn[0];
      if (link === undefined) continue;
      fork(household, `above ${child.node}`, -generation >= reach.up, child, () => [
        { household: add(generation - 1, link.family), isByBirth: isByBirth(link) },
      ]);
    }
    if (generation >= 0 && family && family.childLinks.length > 0) {
      fork(household, `below ${family.node}`, generation >= reach.down, undefined, () =>
        family.childLinks.map((link) => ({
          household: addHeir(generation + 1, link.child),
          isByBirth: isByBirth(link),
        })),
      );
    }
  }
  return all;
}

function inOrder({ partners, husband }: Family): Person[] {
  return partners.toSorted((a, b) => Number(b === husband) - Number(a === husband));
}

function isByBirth({ toHusband, toWife }: ChildLink): boolean {
  return toHusband === 'birth' && toWife === 'birth';
}
