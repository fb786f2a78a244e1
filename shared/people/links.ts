import { readParentage } from '../dialects/parentage.ts';
import { addToGroup } from '../group-by.ts';
import type { NodeRef } from '../tree/tree.ts';
import type { Genealogy } from './genealogy.ts';
import { type Membership, Memberships } from './memberships.ts';
import type { ChildLink, Couple, Family, Person } from './person.ts';

const NO_ADOPTIONS: readonly NodeRef[] = [];

/** Finds a record's relatives when it is first asked for them. */
export class Links {
  private cachedPartners: Memberships | undefined;
  private cachedChildren: Memberships | undefined;
  private childLinks: (ChildLink | undefined)[] | undefined;
  private adoptions: Map<string, NodeRef[]> | undefined;

  constructor(private readonly genealogy: Genealogy) {}

  partnerIn(person: Person): Family[] {
    const { partners, genealogy } = this;
    return partners
      .ofPerson(person.index)
      .map((membership) => genealogy.families[partners.familyIndex(membership)]!);
  }

  /** A partner whose role is taken gets the other one, as in a family with two HUSB lines. */
  coupleOf(family: Family): Couple {
    const { tree, people } = this.genealogy;
    let husband: Person | undefined;
    let wife: Person | undefined;
    const partners = this.partners.ofFamily(family.index).map((membership) => {
      const partner = people[this.partners.personIndex(membership)]!;
      const line = this.partners.familyLine(membership);
      const asHusband = line === undefined ? partner.sex !== 'female' : tree.tag(line) === 'HUSB';
      if (husband === undefined && (asHusband || wife !== undefined)) husband = partner;
      else wife ??= partner;
      return partner;
    });
    return { husband, wife, partners };
  }

  childIn(person: Person): ChildLink[] {
    return this.children.ofPerson(person.index).map((membership) => this.childLink(membership));
  }

  childrenOf(family: Family): ChildLink[] {
    return this.children.ofFamily(family.index).map((membership) => this.childLink(membership));
  }

  private get partners(): Memberships {
    return (this.cachedPartners ??= new Memberships(this.genealogy, ['HUSB', 'WIFE'], 'FAMS'));
  }

  private get children(): Memberships {
    return (this.cachedChildren ??= new Memberships(this.genealogy, ['CHIL'], 'FAMC'));
  }

  private childLink(membership: Membership): ChildLink {
    this.childLinks ??= new Array<ChildLink | undefined>(this.children.count);
    return (this.childLinks[membership] ??= this.readChildLink(membership));
  }

  private readChildLink(membership: Membership): ChildLink {
    const { tree, profile, people, families } = this.genealogy;
    const child = people[this.children.personIndex(membership)]!;
    const family = families[this.children.familyIndex(membership)]!;
    const famc = this.children.personLine(membership);
    const chil = this.children.familyLine(membership);
    const adoptions = this.adoptionsInto(family, child);

    const isBare = (line: NodeRef | undefined): boolean =>
      line === undefined || tree.end(line) === line + 1;
    if (isBare(famc) && isBare(chil) && adoptions.length === 0) {
      return { child, family, famc, chil, toHusband: 'birth', toWife: 'birth' };
    }
    const { toHusband, toWife } = readParentage(tree, profile, { famc, chil, adoptions });
    return { child, family, famc, chil, toHusband, toWife };
  }

  private adoptionsInto(family: Family, child: Person): readonly NodeRef[] {
    const { tree } = this.genealogy;
    if (tree.child(child.node, 'ADOP') === undefined) return NO_ADOPTIONS;

    const key = (person?: NodeRef, into?: NodeRef): string => [person, into].join();
    if (this.adoptions === undefined) {
      this.adoptions = new Map();
      for (const event of tree.nodesTagged('ADOP')) {
        for (const famc of tree.children(event, 'FAMC')) {
          addToGroup(this.adoptions, key(tree.parent(event), tree.target(famc)), famc);
        }
      }
    }
    return this.adoptions.get(key(child.node, family.node)) ?? NO_ADOPTIONS;
  }
}
