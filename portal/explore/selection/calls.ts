import { describeRelationship } from '../../../shared/kinship/describe.ts';
import { relationshipOf } from '../../../shared/kinship/relationship.ts';
import type { ChildLink, Family, Person } from '../../../shared/people/person.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { RecordKey } from '../../worker/protocol.ts';
import type { Workspace } from '../../worker/workspace.ts';
import { numbersOf, probandsOf } from '../proband.ts';
import { cut, eventLine, linksTo, linkTo, recordText, type RecordLink } from '../summaries.ts';

const LONGEST_NOTE = 2000;

export interface TreeOutline {
  readonly people: number;
  readonly families: number;
  readonly proband: RecordLink | undefined;
  /** Whom views show while nobody is selected. */
  readonly first: RecordKey | undefined;
}

export function treeOutline(workspace: Workspace): TreeOutline {
  const { people, families } = workspace.genealogy;
  const [proband] = probandsOf(workspace);
  const first =
    proband ??
    people.find(({ childIn, children }) => childIn.length > 0 && children.length > 0) ??
    people[0];
  return {
    people: people.length,
    families: families.length,
    proband: proband && linkTo(workspace, proband.node),
    first: first && workspace.keyOf(first.node),
  };
}

export interface Fact {
  readonly label: string;
  readonly lines: readonly string[];
}

export interface FamilyGroup {
  readonly key: RecordKey;
  /** How the person belongs to these parents, or the couple's marriage. */
  readonly remark: string;
  readonly partners: readonly RecordLink[];
  readonly children: readonly RecordLink[];
}

/** What the panel beside every view says about the selected record. */
export interface Card {
  readonly link: RecordLink;
  readonly kind: string;
  readonly number?: string;
  /** What the person is to the proband. */
  readonly relationship?: string;
  readonly facts: readonly Fact[];
  readonly childIn: readonly FamilyGroup[];
  readonly partnerIn: readonly FamilyGroup[];
  readonly notes: readonly string[];
}

/** `null` if the tree has no such record. */
export function card(workspace: Workspace, { key }: { key: RecordKey }): Card | null {
  const { tree, genealogy, wording } = workspace;
  const record = workspace.recordAt(key);
  if (record === undefined) return null;

  const base = {
    link: linkTo(workspace, record),
    kind: wording.tag(tree.tag(record)),
    facts: [],
    childIn: [],
    partnerIn: [],
    notes: notesOf(workspace, record),
  };
  const family = genealogy.familyAt(record);
  if (family) {
    const members = { ...groupOf(workspace, family), remark: '' };
    return { ...base, facts: factsOf(workspace, family), partnerIn: [members] };
  }
  const person = genealogy.personAt(record);
  if (!person) {
    const text = recordText(workspace, record);
    const isWhole = text === '' || text === base.link.name;
    return isWhole ? base : { ...base, notes: [cut(text, LONGEST_NOTE), ...base.notes] };
  }

  const otherNames = person.names.slice(1).map((name) => wording.name(name));
  return {
    ...base,
    number: numbersOf(workspace).get(person),
    relationship: relationshipToProband(workspace, person),
    facts: [
      ...(otherNames.length > 0 ? [{ label: wording.tag('NAME'), lines: otherNames }] : []),
      ...factsOf(workspace, person),
    ],
    childIn: person.childIn.map((link) => ({
      ...groupOf(workspace, link.family, person),
      remark: parentageOf(workspace, link),
    })),
    partnerIn: person.partnerIn.map((union) => groupOf(workspace, union, person)),
  };
}

function factsOf({ tree, wording }: Workspace, { events }: Person | Family): Fact[] {
  // Some programs write `DIV N` into every family that was not divorced.
  const happened = events.filter(({ node }) => tree.value(node).trim() !== 'N');
  return happened.map(({ node, tag, date, place }) => {
    const value = tree.value(node).trim();
    const type = tag === 'EVEN' || tag === 'FACT' ? tree.childValue(node, 'TYPE') : undefined;
    const lines = [value === 'Y' ? '' : cut(value, 300), wording.date(date), wording.place(place)];
    return { label: cut(type?.trim() ?? '') || wording.tag(tag), lines: lines.filter(Boolean) };
  });
}

function groupOf(workspace: Workspace, family: Family, except?: Person): FamilyGroup {
  const others = (people: readonly Person[]): RecordLink[] =>
    linksTo(
      workspace,
      people.filter((person) => person !== except),
    );
  return {
    key: workspace.keyOf(family.node),
    remark: eventLine(workspace, family.marriage),
    partners: others(family.partners),
    children: others(family.children),
  };
}

function parentageOf({ wording }: Workspace, { toHusband, toWife }: ChildLink): string {
  const kinds = [...new Set([toHusband, toWife])];
  if (kinds.every((kind) => kind === 'birth')) return '';
  return kinds.map((kind) => wording.value('PEDI', kind)).join(' / ');
}

function relationshipToProband(workspace: Workspace, person: Person): string | undefined {
  const [proband] = probandsOf(workspace);
  const relationship = proband && proband !== person ? relationshipOf(proband, person) : undefined;
  // A longer chain of in-laws tells a reader nothing.
  if (relationship === undefined || relationship.steps.length > 3) return undefined;
  return describeRelationship(relationship, workspace.wording.language);
}

export function notesOf({ tree }: Workspace, holder: NodeRef): string[] {
  return [...tree.children(holder, 'NOTE'), ...tree.children(holder, 'SNOTE')]
    .map((node) => cut(tree.value(tree.target(node) ?? node).trim(), LONGEST_NOTE))
    .filter(Boolean);
}
