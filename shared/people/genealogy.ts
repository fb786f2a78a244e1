import { FileDates } from '../dates/file-dates.ts';
import { type Profile, profileFor } from '../dialects/profile.ts';
import type { InterpretationOptions } from '../options/interpretation.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';
import { Links } from './links.ts';
import { Family, Person } from './person.ts';

/**
 * The people and families of a tree, linked to each other. A link that only one side states
 * counts; one to a missing record or to the wrong kind of record does not. Links, names and events
 * are read on first use.
 */
export class Genealogy {
  readonly dates: FileDates;
  readonly profile: Profile;
  readonly links: Links = new Links(this);
  readonly people: readonly Person[];
  readonly families: readonly Family[];

  /** For a person's or family's node, its position in its list. */
  private readonly positions: Uint32Array;

  constructor(
    readonly tree: Tree,
    readonly options: Partial<InterpretationOptions> = {},
  ) {
    this.dates = new FileDates(tree, options.dateOrder);
    this.profile = profileFor(tree, options);
    this.people = tree.records('INDI').map((node, index) => new Person(this, node, index));
    this.families = tree.records('FAM').map((node, index) => new Family(this, node, index));

    this.positions = new Uint32Array(tree.nodeCount);
    for (const { node, index } of this.people) this.positions[node] = index;
    for (const { node, index } of this.families) this.positions[node] = index;
  }

  person(id: string): Person | undefined {
    return this.personAt(this.tree.record(id));
  }

  family(id: string): Family | undefined {
    return this.familyAt(this.tree.record(id));
  }

  personAt(node: NodeRef | undefined): Person | undefined {
    const person = node === undefined ? undefined : this.people[this.positions[node]!];
    return person?.node === node ? person : undefined;
  }

  familyAt(node: NodeRef | undefined): Family | undefined {
    const family = node === undefined ? undefined : this.families[this.positions[node]!];
    return family?.node === node ? family : undefined;
  }
}
