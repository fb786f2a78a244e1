import { isDenied } from '../../../shared/people/event.ts';
import type { Memberships } from '../../../shared/people/memberships.ts';
import type { ChildLink, Family, Person } from '../../../shared/people/person.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { Milestone } from '../decide/verdict.ts';
import { selectsPart } from '../options/select.ts';
import { MEMBER_TAGS } from '../select/link-check.ts';
import { BareLines } from './bare-lines.ts';
import { maskFact, maskOf, stricter } from './mask.ts';
import { isProtected, isProtectedFamily, type Scope, verdictOf } from './scope.ts';
import { unionKindTest } from './union-kinds.ts';

const PARENTAGE_TAGS = new Set(['_FREL', '_MREL', 'PEDI']);

type FactTest = (fact: NodeRef) => boolean;

const NO_FACTS: FactTest = () => false;

/** Drops the families that are none any more, and the details that concern someone who is not shown. */
export function treatFamilies(scope: Scope, keepsEmptyFamilies: boolean): void {
  const treatment = new FamilyTreatment(scope, keepsEmptyFamilies);
  const isAffected = affectedFamilies(scope);
  scope.genealogy.families.forEach((family) => {
    if (isAffected[family.index] === 1) treatment.treat(family);
  });
}

/** Per family, 0 if it stays as it is: it has two members, and all are there and published. */
function affectedFamilies(scope: Scope): Uint8Array {
  const { people, families, unions, childhoods } = scope.genealogy;
  const affected = new Uint8Array(families.length);
  if (scope.options.data.families === 'minimal') return affected.fill(1);

  const [partners, children] = [unions.memberships, childhoods.memberships];
  families.forEach(({ index }) => {
    affected[index] = Number(partners.ofFamily.count(index) + children.ofFamily.count(index) < 2);
  });
  const mark = (memberships: Memberships): void => {
    for (let one = 0; one < memberships.count; one++) {
      const member = people[memberships.personIndex(one)]!;
      if (isProtected(scope, member) || !scope.edits.isKept(member.node)) {
        affected[memberships.familyIndex(one)] = 1;
      }
    }
  };
  mark(partners);
  mark(children);
  return affected;
}

class FamilyTreatment {
  private readonly bare: BareLines;
  private readonly isUnionKind: (type: NodeRef) => boolean;
  /**
   * In a copy of the whole tree, a family that never had more than one member stays as it is: it
   * may be a marriage to someone unknown.
   */
  private readonly needsTwoMembers: boolean;

  constructor(
    private readonly scope: Scope,
    private readonly keepsEmptyFamilies: boolean,
  ) {
    const { select, data } = scope.options;
    this.bare = new BareLines(scope);
    this.isUnionKind = unionKindTest(scope);
    this.needsTwoMembers = selectsPart(select) || data.families === 'minimal';
  }

  treat(family: Family): void {
    const { scope } = this;
    const { edits, options } = scope;
    const { partners, childLinks } = family;
    let [writtenPartners, writtenChildren] = [0, 0];
    for (const { node } of partners) if (edits.isKept(node)) writtenPartners++;
    for (const { child } of childLinks) if (edits.isKept(child.node)) writtenChildren++;

    const written = writtenPartners + writtenChildren;
    const isWhole = written === partners.length + childLinks.length;
    const isRemnant = written < 2 && (!isWhole || this.needsTwoMembers);
    const isDropped =
      (written === 0 && (isRemnant || !this.keepsEmptyFamilies)) ||
      (isRemnant && !options.select.oneMemberFamilies) ||
      (writtenPartners === 0 && this.isRemovedByBoth(partners)) ||
      (options.privacy.dropAnonymousFamilies && this.isAnonymous(family));
    if (isDropped) {
      edits.drop(family.node);
    } else if (
      isRemnant ||
      writtenPartners < partners.length ||
      options.data.families === 'minimal'
    ) {
      this.keepLinksAnd(family, NO_FACTS);
    } else if (isProtectedFamily(scope, family)) {
      this.keepLinksAnd(family, this.protectedFacts(family));
    }

    for (const { child, chil } of childLinks) {
      if (chil !== undefined && isProtected(scope, child)) edits.keepOnly(chil);
    }
    if (!isDropped && childLinks.some(({ child }) => isProtected(scope, child)))
      this.bareVoidLinks(family);
    if (!isWhole) this.mendAfterLosses(family);
  }

  /** The unlisted parent or sibling of someone who is protected may be alive too. */
  private bareVoidLinks({ node }: Family): void {
    const { edits } = this.scope;
    const { tree } = edits;
    for (let line = node + 1; line < tree.end(node); line = tree.end(line)) {
      const isVoid = tree.isPointer(line) && tree.target(line) === undefined;
      if (isVoid && MEMBER_TAGS.has(tree.tag(line))) edits.keepOnly(line);
    }
  }

  private isRemovedByBoth(partners: readonly Person[]): boolean {
    const verdicts = partners.map((partner) => verdictOf(this.scope, partner));
    return (
      verdicts.length > 1 &&
      verdicts.every(({ outcome, byConsent }) => byConsent && outcome === 'suppressed')
    );
  }

  private isAnonymous({ partners, children }: Family): boolean {
    const { scope } = this;
    return [...partners, ...children].every(
      (member) =>
        !scope.edits.isKept(member.node) || verdictOf(scope, member).outcome === 'anonymised',
    );
  }

  private keepLinksAnd(family: Family, stays: FactTest): void {
    const { edits } = this.scope;
    const { tree } = edits;
    const detailed = new Set<NodeRef>();
    for (const link of family.childLinks) if (this.keepsParentage(link)) detailed.add(link.chil!);

    edits.setValue(family.node, '');
    edits.keepOnly(family.node, (line) => {
      if (!detailed.has(line)) return this.bare.keeps(line) || stays(line);
      edits.keepOnly(
        line,
        (kind) => PARENTAGE_TAGS.has(tree.tag(kind)) && tree.end(kind) === kind + 1,
      );
      return true;
    });
  }

  /** How a published child belongs to the family is the child's own data. */
  private keepsParentage({ child, chil, toHusband, toWife }: ChildLink): boolean {
    const hasDetails = chil !== undefined && this.scope.edits.tree.end(chil) > chil + 1;
    return (
      hasDetails && !isProtected(this.scope, child) && toHusband !== 'other' && toWife !== 'other'
    );
  }

  /** A family shows no more than its most protected partner allows. */
  private protectedFacts({ partners }: Family): FactTest {
    const { scope } = this;
    const verdicts = partners
      .filter((partner) => isProtected(scope, partner))
      .map((partner) => verdictOf(scope, partner));
    if (verdicts.length === 0 || verdicts.some((verdict) => !maskOf(scope, verdict))) {
      return this.keepsBareUnion;
    }
    const mask = verdicts.map((verdict) => maskOf(scope, verdict)!).reduce(stricter);
    const isOpen = verdicts.every(({ ruling }) => ruling.openMilestones?.includes('marriage'));
    const open: Milestone[] = isOpen ? ['marriage'] : [];
    return (fact) => maskFact(scope, fact, mask, open);
  }

  /** Of a placeholder's marriage or divorce, only that it happened and its kind stay. */
  private readonly keepsBareUnion: FactTest = (fact) => {
    const { edits } = this.scope;
    const { tree } = edits;
    const isUnionEvent = tree.tag(fact) === 'MARR' || tree.tag(fact) === 'DIV';
    if (!isUnionEvent || tree.isPointer(fact) || isDenied(tree, fact)) return false;
    edits.setValue(fact, 'Y');
    edits.keepOnly(
      fact,
      (line) => tree.tag(line) === 'TYPE' && tree.end(line) === line + 1 && this.isUnionKind(line),
    );
    return true;
  };

  private mendAfterLosses({ node, husband, wife, partners, childLinks }: Family): void {
    const { edits } = this.scope;
    const dropUnder = (holders: readonly (NodeRef | undefined)[], tag: string): void => {
      for (const holder of holders) {
        if (holder !== undefined) edits.keepOnly(holder, (line) => edits.tree.tag(line) !== tag);
      }
    };
    for (const { chil, famc } of childLinks) {
      if (husband && !edits.isKept(husband.node)) dropUnder([chil, famc], '_FREL');
      if (wife && !edits.isKept(wife.node)) dropUnder([chil, famc], '_MREL');
    }
    // The number of children would tell of those who are suppressed.
    if (childLinks.some(({ child }) => verdictOf(this.scope, child).outcome === 'suppressed')) {
      dropUnder([node, ...partners.map((partner) => partner.node)], 'NCHI');
    }
  }
}
