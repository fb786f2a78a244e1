import { addToGroup } from '../../../shared/group-by.ts';
import type { Genealogy } from '../../../shared/people/genealogy.ts';
import type { Person } from '../../../shared/people/person.ts';
import { DistinctValues } from '../../../shared/tree/distinct-values.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { MILESTONE_TAGS } from '../decide/trusted-dates.ts';
import type { Scope } from '../edit/scope.ts';
import { enclosing, isPersonOrFamily } from '../edit/shared-records.ts';
import { Circle } from './circle.ts';
import { findMentions, type Mention, type TextKind } from './find-mentions.ts';
import { isBorrowedName, isNameLine } from './name-words.ts';
import { redact } from './redact.ts';
import type { Secrets } from './secrets.ts';

const NOTE_TAGS = new Set(['NOTE', 'SNOTE', 'TEXT']);
const PLACE_TAGS = new Set(['PLAC', '_PLAC', '_LOC', 'CITY', 'STAE', 'CTRY']);
const PLACE_NAME_TAGS = new Set(['NAME', 'ABBR', 'FONE', 'ROMN', 'TRAN']);
const LABEL_TAGS = new Set(
  'OCCU RELI NATI CAST EDUC CAUS TYPE ROLE RELA LANG FORM MEDI PEDI STAT'.split(' '),
);
const TITLE_TAGS = new Set(['TITL', 'ABBR', 'NAME']);
const VITAL_TAGS = new Set(Object.values(MILESTONE_TAGS).flat());

const EMAIL_ADDRESS = /(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,5}/g;

/** A record that more people cite is not about any one of them. */
const MAX_OWNERS = 12;

const SUBJECTS = { name: 'name', date: 'date', contact: 'contact details' } as const;

/** Takes the names, dates and contact details of protected people out of all that stays. */
export function withholdMentions(scope: Scope, secrets: Secrets): void {
  const { genealogy, edits } = scope;
  const { tree } = genealogy;
  const ownersOf = ownerFinder(genealogy);
  const values = new DistinctValues(tree);
  /** The values of the file that are harmless in any record, by their numbers. */
  const harmless = { prose: new Set<number>(), label: new Set<number>(), place: new Set<number>() };
  const { header } = tree;

  for (const record of tree.records()) {
    // These two are written anew.
    if (record === header || tree.tag(record) === 'SUBM') continue;
    let circle: Circle | undefined;
    let timesAsked = 0;
    const circleOfRecord = (): Circle => {
      timesAsked++;
      return (circle ??= new Circle(scope, secrets, ownersOf(record)));
    };

    for (let node = record; node < tree.end(record); node++) {
      if (!edits.isKept(node) || !tree.hasPayload(node) || tree.isPointer(node)) continue;
      if (
        tree.tag(node) === 'DATE' &&
        !secrets.isGuarded(record) &&
        isSecretDay(genealogy, node, secrets, circleOfRecord)
      ) {
        edits.notice(
          node,
          'mention',
          'DATE is that of a birth or marriage of someone who is protected.',
        );
        edits.drop(tree.level(node) > 1 ? tree.parent(node)! : node);
        continue;
      }
      const kind = kindOf(genealogy, node);
      if (kind === undefined) continue;
      const number = edits.hasNewValue(node) ? undefined : values.numberOf(node);
      if (number !== undefined && harmless[kind].has(number)) continue;

      const text = edits.value(node);
      const askedBefore = timesAsked;
      const mentions = findMentions(text, kind, secrets, circleOfRecord);
      const addresses = emailAddressesIn(text);
      const found = NOTE_TAGS.has(tree.tag(node)) ? mentions.concat(addresses) : mentions;
      if (found.length > 0) withhold(scope, node, found);
      else if (number !== undefined && timesAsked === askedBefore && addresses.length === 0)
        harmless[kind].add(number);
    }
  }
}

/** An event such as "Birth of a daughter". A twin's birth or a death in childbed is one's own. */
function isSecretDay(
  { tree, dates }: Genealogy,
  node: NodeRef,
  secrets: Secrets,
  circle: () => Circle,
): boolean {
  const event = tree.parent(node) ?? node;
  const isOwn = VITAL_TAGS.has(tree.tag(event)) && tree.tag(event) !== 'MARR';
  const isOfUnion = tree.tag(tree.parent(event) ?? event) === 'FAM' && tree.tag(event) === 'MARR';
  if (isOwn || isOfUnion) return false;
  const date = dates.at(node);
  if (!('at' in date) || date.at.day === undefined) return false;
  return secrets.days.has(date.at.earliest) && circle().isSecret(date.at.earliest) === true;
}

/** Nothing for a line that is not searched: a person's own name, and a date without words. */
function kindOf({ tree, dates }: Genealogy, node: NodeRef): TextKind | undefined {
  const tag = tree.tag(node);
  if (tag === 'SEX' && tree.value(node).length === 1) return undefined;
  if (tag === 'DATE') {
    if (/^[\d ]*(?:[A-Z]{3} )?\d+$/.test(tree.value(node))) return undefined;
    const date = dates.at(node);
    const hasWords = date.kind === 'invalid' || ('phrase' in date && date.phrase !== undefined);
    return hasWords ? 'prose' : undefined;
  }
  if (isNameLine(tree, node)) return isBorrowedName(tree.value(node)) ? 'prose' : undefined;
  if (NOTE_TAGS.has(tag)) return 'prose';

  const above = tree.tag(tree.parent(node) ?? node);
  if (PLACE_TAGS.has(tag) || (PLACE_TAGS.has(above) && PLACE_NAME_TAGS.has(tag))) return 'place';
  return LABEL_TAGS.has(tag) || (tag === 'TITL' && above === 'INDI') ? 'label' : 'prose';
}

/** Whoever has one is alive, in the tree or not. */
function emailAddressesIn(text: string): Mention[] {
  if (!text.includes('@')) return [];
  return Array.from(text.matchAll(EMAIL_ADDRESS), ({ 0: address, index }) => ({
    start: index,
    end: index + address.length,
    of: 'contact',
    isFaint: true,
  }));
}

function withhold({ edits, options }: Scope, node: NodeRef, mentions: readonly Mention[]): void {
  const { tree } = edits;
  const tag = tree.tag(node);
  const telling = mentions.find(({ isFaint }) => !isFaint);
  const subject = SUBJECTS[(telling ?? mentions[0]!).of];
  edits.notice(node, 'mention', `${tag} gives the ${subject} of someone who is protected.`);

  const media = enclosing(tree, node, 'OBJE');
  if (media !== undefined) return edits.drop(media);

  const isName = isNameLine(tree, node);
  if (isName || NOTE_TAGS.has(tag) || (!telling && tag !== 'DATE')) {
    const { privacy } = options;
    const rest = redact(
      edits.value(node),
      mentions,
      isName ? { ...privacy, mentions: 'words' } : privacy,
    );
    if (rest !== undefined) return edits.setValue(node, rest);
  }

  const parent = tree.parent(node);
  if (isPersonOrFamily(tree, node) || VITAL_TAGS.has(tag)) {
    edits.setValue(node, tag === 'DEAT' ? 'Y' : '');
  } else if (parent !== undefined && tag === 'PAGE') {
    edits.keepOnly(parent);
  } else {
    edits.drop(parent !== undefined && describes(tree, node, parent) ? parent : node);
  }
}

/** Whether a line says what the structure above it is, so that all of that is about the person. */
function describes(tree: Tree, node: NodeRef, parent: NodeRef): boolean {
  const above = tree.tag(parent);
  if (tree.tag(node) === 'TYPE') return above === 'EVEN' || above === 'FACT';
  return TITLE_TAGS.has(tree.tag(node)) && !isPersonOrFamily(tree, parent) && above !== '_LOC';
}

/** The people whom a record is about: for a note, source or picture, the few who cite it. */
function ownerFinder(genealogy: Genealogy): (record: NodeRef) => Person[] {
  const { tree } = genealogy;
  let citers: Map<NodeRef, NodeRef[]> | undefined;

  const findCiters = (): Map<NodeRef, NodeRef[]> => {
    const found = new Map<NodeRef, NodeRef[]>();
    for (let node = 0; node < tree.nodeCount; node++) {
      const target = tree.target(node);
      if (target === undefined || isPersonOrFamily(tree, target)) continue;
      const citer = tree.recordOf(node);
      if (found.get(target)?.at(-1) !== citer) addToGroup(found, target, citer);
    }
    return found;
  };

  return (record) => {
    const owners: Person[] = [];
    const records = new Set([record]);
    for (const current of records) {
      if (records.size > MAX_OWNERS + 1) return [];
      const person = genealogy.personAt(current);
      const family = genealogy.familyAt(current);
      if (person) owners.push(person);
      else if (family)
        owners.push(
          ...(family.partners.length > 0 ? family.partners : family.children).slice(0, MAX_OWNERS),
        );
      else for (const citer of (citers ??= findCiters()).get(current) ?? []) records.add(citer);
    }
    return owners;
  };
}
