import { typeOf } from '../../../shared/filter/tag-path.ts';
import { DistinctValues } from '../../../shared/tree/distinct-values.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { ByTag } from '../by-tag.ts';
import { DATE_TAGS, isUsualDate, readDate, VITAL_TAGS } from '../decide/event-dates.ts';
import type { Scope } from '../edit/scope.ts';
import { hasWords } from '../words/dates-in-text.ts';
import { isNameLine, NAME_LINES } from '../words/name-lines.ts';
import { Circle, isNearestSecret } from './circle.ts';
import { findMentions, type Mention } from './find-mentions.ts';
import { Owners } from './owners.ts';
import type { Secrets } from './secrets.ts';
import type { TextKind } from './text-words.ts';
import { NOTE_TAGS, withholdLine } from './withhold-line.ts';

const PLACE_TAGS = new Set(['PLAC', '_PLAC', '_LOC', 'CITY', 'STAE', 'CTRY']);
const PLACE_NAME_TAGS = new Set(['NAME', 'ABBR', 'FONE', 'ROMN', 'TRAN']);
const LABEL_TAGS = new Set(
  'OCCU RELI NATI CAST EDUC CAUS TYPE ROLE RELA LANG FORM MEDI PEDI STAT'.split(' '),
);

const BIRTH_TYPE = /\b(?:birth|born|geburt|geboren|naissance|nascimento)\b/i;

const EMAIL_ADDRESS =
  /(?<![\w.+/-])[\w.+-]{1,64}@(?!\dx\.)[\w-]{1,63}(?:\.[\w-]{1,63}){0,4}\.[a-z]{2,24}\b/gi;

/** What a tag says of its value. The last four kinds depend on more than the tag. */
type LineKind = TextKind | 'date' | 'sex' | 'name' | 'title';

/** Takes the names, dates and contact details of protected people out of all that stays. */
export function withholdMentions(scope: Scope, secrets: Secrets): void {
  const { tree } = scope.edits;
  const { header } = tree;
  const search = new MentionSearch(scope, secrets);
  tree.records().forEach((record) => {
    // These two are written anew.
    if (record !== header && tree.tag(record) !== 'SUBM') search.searchRecord(record);
  });
}

class MentionSearch {
  private readonly tree: Tree;
  private readonly kinds: ByTag<LineKind>;
  private readonly isVital: ByTag<boolean>;
  private readonly owners: Owners;
  private readonly values: DistinctValues;
  /** The values of the file that are harmless in any record, by their numbers. */
  private readonly harmless: Record<TextKind, Set<number>> = {
    prose: new Set(),
    label: new Set(),
    place: new Set(),
  };
  private circle: { readonly record: NodeRef; readonly relatives: Circle } | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly secrets: Secrets,
  ) {
    this.tree = scope.edits.tree;
    this.kinds = new ByTag(this.tree, kindOfTag);
    this.isVital = new ByTag(this.tree, (tag) => VITAL_TAGS.has(tag) && tag !== 'MARR');
    this.owners = new Owners(scope.genealogy);
    this.values = new DistinctValues(this.tree);
  }

  searchRecord(record: NodeRef): void {
    const { tree } = this;
    const { edits } = this.scope;
    for (let node = record; node < tree.end(record); node++) {
      if (!edits.isKept(node) || !tree.hasPayload(node) || tree.isPointer(node)) continue;
      if (this.kinds.of(node) === 'date' && this.isSecretDay(node, record)) {
        edits.notice(node, 'mention', 'DATE is that of an event of someone who is protected.');
        edits.drop(tree.level(node) > 1 ? tree.parent(node)! : node);
        continue;
      }
      const kind = this.kindOf(node);
      if (kind === undefined) continue;
      const number = edits.hasNewValue(node) ? undefined : this.values.numberOf(node);
      if (number !== undefined && this.harmless[kind].has(number)) continue;
      if (this.searchLine(node, kind) && number !== undefined) this.harmless[kind].add(number);
    }
  }

  /** Says whether the value would be harmless in any other record too. */
  private searchLine(node: NodeRef, kind: TextKind): boolean {
    const record = this.tree.recordOf(node);
    const text = this.scope.edits.value(node);
    let dependsOnRecord = text.includes('@');
    const mentions = findMentions(text, kind, this.secrets, () => {
      dependsOnRecord = true;
      return this.circleOf(record);
    });
    const isOfArchive = this.tree.tag(record) === 'REPO' && !NOTE_TAGS.has(this.tree.tag(node));
    const found = isOfArchive ? mentions : mentions.concat(emailAddressesIn(text));
    if (found.length > 0) withholdLine(this.scope, node, found);
    return found.length === 0 && !dependsOnRecord;
  }

  /** An event such as "Birth of a daughter". A twin's birth or a death in childbed is one's own. */
  private isSecretDay(node: NodeRef, record: NodeRef): boolean {
    const { tree, secrets } = this;
    const event = tree.parent(node) ?? node;
    if (this.isVital.of(event) || secrets.records.has(record)) return false;
    if (tree.tag(event) === 'MARR' && tree.tag(record) === 'FAM') return false;

    const date = readDate(tree, this.scope.genealogy.dates, node);
    if (!('at' in date)) return false;
    if (date.at.day === undefined) {
      const isBirth = tree.tag(event) === 'EVEN' && BIRTH_TYPE.test(typeOf(tree, event));
      return isBirth && this.circleOf(record).hasSecretBirthIn(date.at);
    }
    const day = date.at.earliest;
    return (
      secrets.isPersonalDay(day) &&
      isNearestSecret(this.circleOf(record).bearersOfDay(day)) === true
    );
  }

  /** Nothing for a line that is not searched: a person's own name, and a date without words. */
  private kindOf(node: NodeRef): TextKind | undefined {
    const { tree } = this;
    const kind = this.kinds.of(node);
    switch (kind) {
      case 'date':
        if (isUsualDate(tree.value(node))) return undefined;
        return hasWords(this.scope.genealogy.dates.at(node)) ? 'prose' : undefined;
      case 'sex':
        return tree.value(node).length === 1 ? undefined : 'prose';
      case 'name':
        if (!isNameLine(tree, node)) return this.namesPlace(node) ? 'place' : 'prose';
        return this.secrets.names.borrowedLines.has(node) ? 'prose' : undefined;
      case 'title':
        if (this.namesPlace(node)) return 'place';
        return tree.tag(tree.parent(node) ?? node) === 'INDI' ? 'label' : 'prose';
      default:
        return kind;
    }
  }

  private namesPlace(node: NodeRef): boolean {
    const { tree } = this;
    return (
      PLACE_NAME_TAGS.has(tree.tag(node)) && PLACE_TAGS.has(tree.tag(tree.parent(node) ?? node))
    );
  }

  private circleOf(record: NodeRef): Circle {
    if (this.circle?.record !== record) {
      const relatives = new Circle(this.scope, this.secrets, this.owners.of(record));
      this.circle = { record, relatives };
    }
    return this.circle.relatives;
  }
}

function kindOfTag(tag: string): LineKind {
  if (DATE_TAGS.has(tag)) return 'date';
  if (tag === 'SEX') return 'sex';
  if (tag === 'TITL' || tag === 'ABBR') return 'title';
  if (NAME_LINES.has(tag)) return 'name';
  if (PLACE_TAGS.has(tag)) return 'place';
  return LABEL_TAGS.has(tag) ? 'label' : 'prose';
}

/** Whoever has one is alive, in the tree or not. `photo@2x.png` is none. */
function emailAddressesIn(text: string): Mention[] {
  if (!text.includes('@')) return [];
  return Array.from(text.matchAll(EMAIL_ADDRESS), ({ 0: address, index }) => ({
    start: index,
    end: index + address.length,
    of: 'contact',
    isFaint: true,
  }));
}
