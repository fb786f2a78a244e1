import { ATTRIBUTE_TAGS, isDenied } from '../../../shared/people/event.ts';
import type { Person } from '../../../shared/people/person.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { MILESTONE_TAGS, VITAL_TAGS } from '../decide/event-dates.ts';
import type { Milestone, Verdict } from '../decide/verdict.ts';
import type { Mask } from '../options/privacy.ts';
import { isEventTag } from './lines.ts';
import type { Scope } from './scope.ts';
import { yearOnly } from './year-only.ts';

const BASIC_TAGS = new Set([...VITAL_TAGS, 'DIV']);
const NUMBER_TAGS = new Set(['SSN', 'IDNO']);

const BY_CONSENT: Mask = {
  givenNames: 'initial',
  dates: 'year',
  places: 'remove',
  basicData: true,
};

/** What a partly protected person keeps; nothing for any other. */
export function maskOf({ options }: Scope, { outcome }: Verdict): Mask | undefined {
  if (outcome === 'reduced') return BY_CONSENT;
  return outcome === 'masked' ? options.privacy.mask : undefined;
}

/** The mask that lets through only what both do. */
export function stricter(a: Mask, b: Mask): Mask {
  const later = <Value>(order: readonly Value[], x: Value, y: Value): Value =>
    order.indexOf(x) > order.indexOf(y) ? x : y;
  return {
    ...a,
    ...b,
    dates: later(['keep', 'year', 'remove'] as const, a.dates, b.dates),
    places: later(['keep', 'replace', 'remove'] as const, a.places, b.places),
    basicData: a.basicData || b.basicData,
  };
}

export function maskNames({ edits, options }: Scope, person: Person, mask: Mask): void {
  person.names.forEach(({ node, given, surnamePrefix, surname }, position) => {
    edits.keepOnly(node);
    // Without slashes, nothing says which words are the given names.
    const lastName = `${surnamePrefix} ${surname}`.trim();
    if (position > 0 && lastName === '' && mask.givenNames !== 'keep') return edits.drop(node);

    const initial = /\p{L}/u.exec(given)?.[0];
    const forenames = {
      keep: given,
      initial: initial === undefined ? '' : `${initial}.`,
      replace: position > 0 ? '' : (mask.givenText ?? options.privacy.replacement),
    }[mask.givenNames];
    edits.setValue(node, (lastName === '' ? forenames : `${forenames} /${lastName}/`).trim());
  });
}

/** Cuts a level-1 line down to what a mask allows, and says whether anything of it may stay. */
export function maskFact(
  { edits, options }: Scope,
  fact: NodeRef,
  mask: Mask,
  open: readonly Milestone[],
): boolean {
  const { tree } = edits;
  const tag = tree.tag(fact);
  const isAttribute = ATTRIBUTE_TAGS.has(tag) && !NUMBER_TAGS.has(tag);
  if (mask.basicData ? !BASIC_TAGS.has(tag) : !isAttribute && !isEventTag(tag)) return false;
  if (tree.isPointer(fact) || isDenied(tree, fact)) return false;
  if (!isAttribute && tree.value(fact) !== 'Y') edits.setValue(fact, '');

  const isOpen = open.some((milestone) => MILESTONE_TAGS[milestone].includes(tag));
  const { dates, places } = isOpen ? { dates: 'keep', places: 'keep' } : mask;
  const masked = (detail: NodeRef): string | undefined => {
    const text = edits.value(detail);
    switch (tree.tag(detail)) {
      case 'TYPE':
        return !mask.basicData || tag === 'MARR' || tag === 'DIV' ? text : undefined;
      case 'DATE':
        if (dates === 'year') return yearOnly(text);
        return dates === 'keep' ? text : undefined;
      case 'PLAC':
        if (places === 'replace') return mask.placeText ?? options.privacy.replacement;
        return places === 'keep' ? text : undefined;
      default:
        return undefined;
    }
  };
  edits.keepOnly(fact, (detail) => {
    const text = tree.isPointer(detail) ? undefined : masked(detail);
    if (text === undefined) return false;
    edits.setValue(detail, text);
    edits.keepOnly(detail);
    return true;
  });
  return true;
}
