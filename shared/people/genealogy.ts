import { FileDates } from '../dates/file-dates.ts';
import type { InterpretationOptions } from '../options/interpretation.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';
import { readParentage } from './parentage.ts';
import { Family, Person } from './person.ts';

/**
 * The people and families of a tree, linked to each other. A link that only one side states
 * counts; one to a missing record or to the wrong kind of record does not.
 */
export class Genealogy {
  readonly dates: FileDates;
  readonly people: readonly Person[];
  readonly families: readonly Family[];

  /** For a person's or family's node, its position in its list. */
  private readonly positions: Uint32Array;

  constructor(
    readonly tree: Tree,
    readonly options: Partial<InterpretationOptions> = {},
  ) {
    this.dates = new FileDates(tree);
    this.people = tree.records('INDI').map((node, index) => new Person(this, node, index));
    this.families = tree.records('FAM').map((node, index) => new Family(this, node, index));

    this.positions = new Uint32Array(tree.nodeCount);
    for (const { node, index } of this.people) this.positions[node] = index;
    for (const { node, index } of this.families) this.positions[node] = index;

    this.linkPartners();
    this.linkChildren();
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

  /** Families are in the order of the person's FAMS lines, which is the order of the unions. */
  private linkPartners(): void {
    const { tree } = this;
    for (const family of this.families) {
      for (const node of tree.children(family.node)) {
        const tag = tree.tag(node);
        const partner =
          tag === 'HUSB' || tag === 'WIFE' ? this.personAt(tree.target(node)) : undefined;
        if (partner) addPartner(family, partner, tag === 'HUSB');
      }
    }
    for (const person of this.people) {
      for (const node of tree.children(person.node, 'FAMS')) {
        const family = this.familyAt(tree.target(node));
        if (!family || person.partnerIn.includes(family)) continue;
        person.partnerIn.push(family);
        if (!family.partners.includes(person)) addPartner(family, person, person.sex !== 'female');
      }
    }
    for (const family of this.families) {
      for (const { partnerIn } of family.partners) {
        if (!partnerIn.includes(family)) partnerIn.push(family);
      }
    }
  }

  /** Children are in the order of the family's CHIL lines, which is the order of birth. */
  private linkChildren(): void {
    const { tree } = this;
    const addChild = (family: Family | undefined, child: Person | undefined): void => {
      if (!family || !child || child.childIn.some((link) => link.family === family)) return;
      const famc = tree
        .children(child.node, 'FAMC')
        .find((node) => tree.target(node) === family.node);
      const link = { child, family, ...readParentage(tree, famc) };
      family.childLinks.push(link);
      child.childIn.push(link);
    };

    for (const family of this.families) {
      for (const node of tree.children(family.node, 'CHIL')) {
        addChild(family, this.personAt(tree.target(node)));
      }
    }
    for (const person of this.people) {
      for (const node of tree.children(person.node, 'FAMC')) {
        addChild(this.familyAt(tree.target(node)), person);
      }
    }
  }
}

/** A partner whose role is taken gets the other one, as in a family with two HUSB lines. */
function addPartner(family: Family, partner: Person, asHusband: boolean): void {
  if (family.partners.includes(partner)) return;
  family.partners.push(partner);
  if (family.husband === undefined && (asHusband || family.wife !== undefined)) {
    family.husband = partner;
  } else {
    family.wife ??= partner;
  }
}
