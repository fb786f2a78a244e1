import type { NodeRef, Tree } from '../tree/tree.ts';
import type { Genealogy } from './genealogy.ts';

/** One person's place in one family, as a number. */
export type Membership = number;

const NONE = -1;

/**
 * Who belongs to which family in one role, partner or child, whichever side states it and however
 * often. It is built in linear time and holds only numbers, so a million people cost little.
 */
export class Memberships {
  count = 0;

  private readonly people: Int32Array;
  private readonly families: Int32Array;
  private readonly familyLines: Int32Array;
  private readonly personLines: Int32Array;
  /** Linked lists, newest first: where each starts, and what follows each membership. */
  private readonly lastOfPerson: Int32Array;
  private readonly lastOfFamily: Int32Array;
  private readonly earlierOfPerson: Int32Array;
  private readonly earlierOfFamily: Int32Array;

  /**
   * @param familyTags The tags by which a family points to its members.
   * @param personTag The tag by which a member points back.
   */
  constructor(genealogy: Genealogy, familyTags: readonly string[], personTag: string) {
    const { tree, people, families } = genealogy;
    const forward = pointersTagged(tree, familyTags);
    const backward = pointersTagged(tree, [personTag]);
    const capacity = forward.length + backward.length;
    this.people = new Int32Array(capacity);
    this.families = new Int32Array(capacity);
    this.familyLines = new Int32Array(capacity);
    this.personLines = new Int32Array(capacity);
    this.earlierOfPerson = new Int32Array(capacity);
    this.earlierOfFamily = new Int32Array(capacity);
    this.lastOfPerson = new Int32Array(people.length).fill(NONE);
    this.lastOfFamily = new Int32Array(families.length).fill(NONE);

    this.readFamilyLines(genealogy, forward);
    this.readPersonLines(genealogy, backward);
  }

  /** In the order of the family's lines, then those that only the person states. */
  ofFamily(index: number): Membership[] {
    return walk(this.lastOfFamily[index]!, this.earlierOfFamily);
  }

  /** In the order of the person's lines, then those that only the family states. */
  ofPerson(index: number): Membership[] {
    const memberships = walk(this.lastOfPerson[index]!, this.earlierOfPerson);
    if (memberships.length < 2) return memberships;
    const rank = (membership: Membership): number =>
      this.personLine(membership) ?? Number.MAX_SAFE_INTEGER;
    return memberships.sort((a, b) => rank(a) - rank(b));
  }

  personIndex(membership: Membership): number {
    return this.people[membership]!;
  }

  familyIndex(membership: Membership): number {
    return this.families[membership]!;
  }

  /** The HUSB, WIFE or CHIL line. */
  familyLine(membership: Membership): NodeRef | undefined {
    const line = this.familyLines[membership]!;
    return line === NONE ? undefined : line;
  }

  /** The FAMS or FAMC line. */
  personLine(membership: Membership): NodeRef | undefined {
    const line = this.personLines[membership]!;
    return line === NONE ? undefined : line;
  }

  private readFamilyLines(genealogy: Genealogy, lines: Int32Array): void {
    const { tree } = genealogy;
    for (const line of lines) {
      const family = genealogy.familyAt(tree.parent(line));
      const person = genealogy.personAt(tree.target(line));
      if (!family || !person) continue;
      // A family's lines come together, so a repeat is the person's newest membership.
      const newest = this.lastOfPerson[person.index]!;
      if (newest === NONE || this.families[newest] !== family.index)
        this.add(person.index, family.index, line);
    }
  }

  private readPersonLines(genealogy: Genealogy, lines: Int32Array): void {
    const { tree } = genealogy;
    /** Per family, the membership of the person whose lines are being read, or of an earlier one. */
    const known = new Int32Array(genealogy.families.length).fill(NONE);
    let current = NONE;
    for (const line of lines) {
      const person = genealogy.personAt(tree.parent(line));
      const family = genealogy.familyAt(tree.target(line));
      if (!family || !person) continue;
      if (person.index !== current) {
        current = person.index;
        for (
          let own = this.lastOfPerson[current]!;
          own !== NONE;
          own = this.earlierOfPerson[own]!
        ) {
          known[this.families[own]!] = own;
        }
      }
      let membership = known[family.index]!;
      if (membership === NONE || this.people[membership] !== current) {
        membership = known[family.index] = this.add(current, family.index, NONE);
      }
      if (this.personLines[membership] === NONE) this.personLines[membership] = line;
    }
  }

  private add(person: number, family: number, familyLine: NodeRef): Membership {
    const membership = this.count++;
    this.people[membership] = person;
    this.families[membership] = family;
    this.familyLines[membership] = familyLine;
    this.personLines[membership] = NONE;
    this.earlierOfPerson[membership] = this.lastOfPerson[person]!;
    this.earlierOfFamily[membership] = this.lastOfFamily[family]!;
    this.lastOfPerson[person] = this.lastOfFamily[family] = membership;
    return membership;
  }
}

function pointersTagged(tree: Tree, tags: readonly string[]): Int32Array {
  const lines = new Int32Array(
    tags.map((tag) => tree.nodesTagged(tag)).reduce((a, b) => a.concat(b)),
  );
  return tags.length > 1 ? lines.sort() : lines;
}

function walk(last: Membership, earlier: Int32Array): Membership[] {
  let count = 0;
  for (let membership = last; membership !== NONE; membership = earlier[membership]!) count++;
  const memberships = new Array<Membership>(count);
  for (let membership = last; membership !== NONE; membership = earlier[membership]!)
    memberships[--count] = membership;
  return memberships;
}
