import type { FileDates } from '../dates/file-dates.ts';
import type { NodeRef, Tree } from '../tree/tree.ts';
import { bestEvent, type LifeEvent, readEvents } from './event.ts';
import { type PersonName, readName } from './name.ts';

export type Sex = 'male' | 'female' | 'unknown';

/** How a child belongs to one parent. */
export type Parentage = 'birth' | 'uncertain' | 'adopted' | 'foster' | 'other';

/** A child's place in a family, stated by CHIL, by FAMC or by both. */
export interface ChildLink {
  readonly child: Person;
  readonly family: Family;
  readonly toHusband: Parentage;
  readonly toWife: Parentage;
}

/** What records read their details from, on first use. */
export interface RecordSource {
  readonly tree: Tree;
  readonly dates: FileDates;
}

abstract class LinkedRecord {
  private cachedEvents: readonly LifeEvent[] | undefined;

  /** @param index The position among the genealogy's people or families, for side arrays. */
  constructor(
    protected readonly source: RecordSource,
    readonly node: NodeRef,
    readonly index: number,
  ) {}

  /** Without `@`; empty for a record that has none. */
  get id(): string {
    return this.source.tree.id(this.node) ?? '';
  }

  get events(): readonly LifeEvent[] {
    return (this.cachedEvents ??= readEvents(this.source.tree, this.source.dates, this.node));
  }
}

export class Person extends LinkedRecord {
  readonly childIn: ChildLink[] = [];
  readonly partnerIn: Family[] = [];
  private cachedNames: readonly PersonName[] | undefined;

  get names(): readonly PersonName[] {
    const { tree } = this.source;
    return (this.cachedNames ??= tree
      .children(this.node, 'NAME')
      .map((node) => readName(tree, node)));
  }

  get name(): PersonName | undefined {
    return this.names[0];
  }

  get sex(): Sex {
    const letter = this.source.tree.childValue(this.node, 'SEX')?.trim()[0]?.toUpperCase();
    if (letter === 'M') return 'male';
    return letter === 'F' ? 'female' : 'unknown';
  }

  get birth(): LifeEvent | undefined {
    return bestEvent(this.events, 'BIRT');
  }

  get death(): LifeEvent | undefined {
    return bestEvent(this.events, 'DEAT');
  }

  get birthOrBaptism(): LifeEvent | undefined {
    return bestEvent(this.events, 'BIRT', 'CHR', 'BAPM');
  }

  get deathOrBurial(): LifeEvent | undefined {
    return bestEvent(this.events, 'DEAT', 'BURI', 'CREM');
  }

  /** The father by birth. */
  get father(): Person | undefined {
    return this.childIn.find(
      (link) => link.toHusband === 'birth' && link.family.husband !== undefined,
    )?.family.husband;
  }

  /** The mother by birth. */
  get mother(): Person | undefined {
    return this.childIn.find((link) => link.toWife === 'birth' && link.family.wife !== undefined)
      ?.family.wife;
  }

  get partners(): Person[] {
    return this.partnerIn.flatMap((family) => family.partners.filter((other) => other !== this));
  }

  /** The children of all this person's families, of any parentage. */
  get children(): Person[] {
    return this.partnerIn.flatMap((family) => family.children);
  }
}

export class Family extends LinkedRecord {
  /** The two roles of GEDCOM, which say nothing certain about sex. */
  husband: Person | undefined;
  wife: Person | undefined;
  /** Everyone linked as a partner: more than two in a faulty file. */
  readonly partners: Person[] = [];
  readonly childLinks: ChildLink[] = [];

  get children(): Person[] {
    return this.childLinks.map((link) => link.child);
  }

  get marriage(): LifeEvent | undefined {
    return bestEvent(this.events, 'MARR');
  }
}
