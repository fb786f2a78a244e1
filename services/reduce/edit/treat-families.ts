import type { Family, Person } from '../../../shared/people/person.ts';
import { fold } from '../../../shared/text/fold.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { Milestone } from '../decide/verdict.ts';
import { maskFact, maskOf, stricter } from './mask.ts';
import { isProtected, isProtectedFamily, type Scope, verdictOf } from './scope.ts';
import { staysBare } from './treat-people.ts';

/** TYPE is free text, so under a placeholder only the words for a kind of union stay. */
const UNION_KIND =
  /^(civil|religious|reli|church|common[ _-]law|customary|partners(hip)?|civil (union|partnership)|unmarried|unknown|standesamtlich|kirchlich|zivil|gemeinschaft|lebensgemeinschaft|religieux|pacs|religioso|(civil|religious|church) (marriage|wedding|divorce))$/;

const PARENTAGE_TAGS = new Set(['_FREL', '_MREL', 'PEDI']);

/** Drops the families that are none any more, and the details that concern someone who is not shown. */
export function treatFamilies(scope: Scope, keepsEmptyFamilies: boolean): void {
  const { genealogy, edits, options } = scope;
  const isWritten = ({ node }: Person): boolean => edits.isKept(node);

  for (const family of genealogy.families) {
    const members = [...family.partners, ...family.children];
    const written = members.filter(isWritten);
    const isRemnant = written.length < 2 && written.length < members.length;
    const isDropped =
      (written.length === 0 && (isRemnant || !keepsEmptyFamilies)) ||
      (isRemnant && !options.select.oneMemberFamilies) ||
      isUnwanted(scope, family, written);

    if (isDropped) {
      edits.drop(family.node);
    } else if (
      isRemnant ||
      options.data.families === 'minimal' ||
      !family.partners.every(isWritten)
    ) {
      keepLinksAnd(scope, family, () => false);
    } else if (isProtectedFamily(scope, family)) {
      keepLinksAnd(scope, family, protectedFacts(scope, family));
    }
    if (!isDropped) mendChildLinks(scope, family);
  }
}

function isUnwanted(scope: Scope, { partners }: Family, written: readonly Person[]): boolean {
  const askedForRemoval = (partner: Person): boolean => {
    const { outcome, byConsent } = verdictOf(scope, partner);
    return byConsent && outcome === 'suppressed';
  };
  const isPlaceholder = (person: Person): boolean =>
    verdictOf(scope, person).outcome === 'anonymised';
  return (
    (partners.length > 1 && partners.every(askedForRemoval)) ||
    (scope.options.privacy.dropAnonymousFamilies && written.every(isPlaceholder))
  );
}

function keepLinksAnd(scope: Scope, family: Family, stays: (fact: NodeRef) => boolean): void {
  const { edits } = scope;
  const { tree } = edits;
  // How a published child belongs to the family is the child's own data.
  const ofPublishedChildren = new Set(
    family.childLinks
      .filter(
        (link) =>
          !isProtected(scope, link.child) && link.toHusband !== 'other' && link.toWife !== 'other',
      )
      .map(({ chil }) => chil),
  );
  edits.setValue(family.node, '');
  edits.keepOnly(family.node, (node) => {
    if (!ofPublishedChildren.has(node)) return staysBare(scope, node) || stays(node);
    edits.keepOnly(
      node,
      (line) => PARENTAGE_TAGS.has(tree.tag(line)) && tree.end(line) === line + 1,
    );
    return true;
  });
}

/** A family shows no more than its most protected partner allows. */
function protectedFacts(scope: Scope, family: Family): (fact: NodeRef) => boolean {
  const { edits } = scope;
  const { tree } = edits;
  const verdicts = family.partners
    .filter((partner) => isProtected(scope, partner))
    .map((partner) => verdictOf(scope, partner));
  const masks = verdicts.flatMap((verdict) => maskOf(scope, verdict) ?? []);

  if (masks.length > 0 && masks.length === verdicts.length) {
    const isOpen = verdicts.every(({ ruling }) => ruling.openMilestones?.includes('marriage'));
    const open: Milestone[] = isOpen ? ['marriage'] : [];
    return (fact) => maskFact(scope, fact, masks.reduce(stricter), open);
  }
  return (fact) => {
    const isUnionEvent = tree.tag(fact) === 'MARR' || tree.tag(fact) === 'DIV';
    if (!isUnionEvent || tree.isPointer(fact) || /^n$/i.test(tree.value(fact))) return false;
    edits.setValue(fact, 'Y');
    edits.keepOnly(
      fact,
      (line) =>
        tree.tag(line) === 'TYPE' &&
        tree.end(line) === line + 1 &&
        UNION_KIND.test(fold(tree.value(line))),
    );
    return true;
  };
}

function mendChildLinks(scope: Scope, { node, husband, wife, partners, childLinks }: Family): void {
  const { edits } = scope;
  const dropUnder = (holders: readonly (NodeRef | undefined)[], tag: string): void => {
    for (const holder of holders) {
      if (holder !== undefined) edits.keepOnly(holder, (line) => edits.tree.tag(line) !== tag);
    }
  };

  for (const { child, chil, famc } of childLinks) {
    if (chil !== undefined && isProtected(scope, child)) edits.keepOnly(chil);
    if (husband && !edits.isKept(husband.node)) dropUnder([chil, famc], '_FREL');
    if (wife && !edits.isKept(wife.node)) dropUnder([chil, famc], '_MREL');
  }
  // The number of children would tell of those who are suppressed.
  if (childLinks.some(({ child }) => verdictOf(scope, child).outcome === 'suppressed')) {
    dropUnder([node, ...partners.map((partner) => partner.node)], 'NCHI');
  }
}
