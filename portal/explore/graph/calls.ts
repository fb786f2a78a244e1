import { associationsOf } from '../../../shared/dialects/associations.ts';
import { describeRelationship } from '../../../shared/kinship/describe.ts';
import { isPerson, type PathNode, shortestPath } from '../../../shared/kinship/path.ts';
import { relationshipOf } from '../../../shared/kinship/relationship.ts';
import { parentsOf, walkFrom } from '../../../shared/kinship/walk.ts';
import type { Family, Person } from '../../../shared/people/person.ts';
import type { RecordKey } from '../../worker/protocol.ts';
import type { Workspace } from '../../worker/workspace.ts';
import { probandsOf } from '../proband.ts';
import { circleOf, type Scope } from '../scope/calls.ts';
import { cut, linksTo, type RecordLink } from '../summaries.ts';
import { type FamilyField, familyField, type PersonField, personField } from '../record-fields.ts';
import { EDGE_ROLES, type EdgeRole, type Network, NODE_ROLES, type NodeRole } from './network.ts';
import { startingLayout } from './starting-layout.ts';

const LONGEST_LABEL = 60;

export function network(workspace: Workspace, { scope }: { scope: Scope }): Network {
  const { genealogy } = workspace;
  const { people } = circleOf(workspace, scope);
  const families = genealogy.families.filter(
    ({ partners, children }) =>
      scope.kind === 'everyone' ||
      [...partners, ...children].filter((member) => people.has(member)).length > 1,
  );
  const records: PathNode[] = [...people, ...families];
  const numbers = new Map(records.map((record, number) => [record, number]));

  const probands = new Set(probandsOf(workspace));
  const line = walkFrom(probands, (person) => parentsOf(person));
  const isOnLine = (family: Family, member: Person): boolean =>
    line.has(member) &&
    family.children.some((child) => {
      const parents = parentsOf(child).filter((parent) => family.partners.includes(parent));
      return line.has(child) && (child === member ? parents.length > 0 : parents.includes(member));
    });
  const roleOf = (record: PathNode): NodeRole => {
    if (isPerson(record))
      return probands.has(record) ? 'proband' : line.has(record) ? 'ancestor' : 'person';
    return record.partners.some((partner) => isOnLine(record, partner))
      ? 'ancestorFamily'
      : 'family';
  };

  const edges: number[] = [];
  const edgeRoles: number[] = [];
  const connect = (from: PathNode, to: PathNode | undefined, role: EdgeRole): void => {
    if (to === undefined || to === from || !numbers.has(from) || !numbers.has(to)) return;
    edges.push(numbers.get(from)!, numbers.get(to)!);
    edgeRoles.push(EDGE_ROLES.indexOf(role));
  };
  for (const family of families) {
    for (const partner of family.partners)
      connect(partner, family, isOnLine(family, partner) ? 'line' : 'spouse');
    for (const child of family.children)
      connect(family, child, isOnLine(family, child) ? 'line' : 'child');
  }
  const kinEdges = edgeRoles.length;
  const layout = startingLayout(records.length, Uint32Array.from(edges));
  for (const record of records) {
    for (const { person, family } of associationsOf(genealogy, record))
      connect(record, person ?? family, 'association');
  }

  return {
    records: Uint32Array.from(records, ({ node }) => node),
    keys: records.map(({ node }) => workspace.keyOf(node)),
    people: people.size,
    roles: Uint8Array.from(records, (record) => NODE_ROLES.indexOf(roleOf(record))),
    ...layout,
    edges: Uint32Array.from(edges),
    kinEdges,
    edgeRoles: Uint8Array.from(edgeRoles),
  };
}

export interface LabelQuery {
  readonly records: Uint32Array;
  readonly personFields: readonly PersonField[];
  readonly familyFields: readonly FamilyField[];
}

export function networkLabels(
  workspace: Workspace,
  { records, personFields, familyFields }: LabelQuery,
): string[] {
  const { genealogy } = workspace;
  return Array.from(records, (node) => {
    const person = genealogy.personAt(node);
    const parts = person
      ? personFields.map((field) => personField(workspace, person, field))
      : familyFields.map((field) => familyField(workspace, genealogy.familyAt(node)!, field));
    return cut(parts.filter(Boolean).join(' · '), LONGEST_LABEL);
  });
}

export interface KinPath {
  /** People and families in turn. */
  readonly keys: readonly RecordKey[];
  readonly people: readonly RecordLink[];
  /** What the last person is to the first. */
  readonly relationship: string | undefined;
}

/** `null` if the two are not connected. */
export function kinPath(
  workspace: Workspace,
  ends: { from?: RecordKey; to?: RecordKey },
): KinPath | null {
  const from = workspace.personOrFamilyAt(ends.from);
  const to = workspace.personOrFamilyAt(ends.to);
  const path = from && to && shortestPath(from, to);
  if (!path) return null;

  const relationship =
    from !== to && isPerson(from) && isPerson(to) ? relationshipOf(from, to) : undefined;
  return {
    keys: path.map(({ node }) => workspace.keyOf(node)),
    people: linksTo(workspace, path.filter(isPerson)),
    relationship: relationship && describeRelationship(relationship, workspace.wording.language),
  };
}
