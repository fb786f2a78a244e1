import { isPerson } from '../../../shared/kinship/path.ts';
import { ancestorsOf, descendantsOf, type Walk, walkFrom } from '../../../shared/kinship/walk.ts';
import type { Person } from '../../../shared/people/person.ts';
import type { RecordKey } from '../../worker/protocol.ts';
import type { Workspace } from '../../worker/workspace.ts';
import { linkTo, type RecordLink } from '../summaries.ts';

export type ScopeKind =
  'everyone' | 'close' | 'ancestors' | 'descendants' | 'result' | 'resultDescendants';

/** Whom the network, the map and the statistics are about. */
export interface Scope {
  readonly kind: ScopeKind;
  /** The person or family whose relatives are meant. */
  readonly of?: RecordKey;
  /** The records of a search. */
  readonly result?: Uint32Array;
}

export interface Circle {
  readonly people: ReadonlySet<Person>;
  /** For ancestors or descendants, their generations. */
  readonly lineage?: Walk;
}

export function circleOf(
  workspace: Workspace,
  { kind, of, result = new Uint32Array() }: Scope,
): Circle {
  const { genealogy } = workspace;
  if (kind === 'everyone') return { people: new Set(genealogy.people) };

  const records = kind.startsWith('result')
    ? Array.from(result, (node) => genealogy.personAt(node) ?? genealogy.familyAt(node))
    : [workspace.personOrFamilyAt(of)];
  const start = records.flatMap((record) =>
    record ? (isPerson(record) ? [record] : record.partners) : [],
  );
  if (kind === 'result') return { people: new Set(start) };
  if (kind === 'close') return { people: new Set(walkFrom(start, nextOfKin, 2).keys()) };

  const lineage: Walk =
    kind === 'ancestors'
      ? new Map(start.flatMap((person) => [...ancestorsOf(person)]))
      : descendantsOf(start);
  return { people: new Set(lineage.keys()), lineage };
}

function nextOfKin({ childIn, partnerIn }: Person): Person[] {
  const families = [...childIn.map(({ family }) => family), ...partnerIn];
  return families.flatMap(({ partners, children }) => [...partners, ...children]);
}

/** The first of some records that is a person or a family. */
export function firstKin(
  workspace: Workspace,
  { keys }: { keys: readonly (RecordKey | undefined)[] },
): RecordLink | null {
  const record = keys.map((key) => workspace.personOrFamilyAt(key)).find(Boolean);
  return record ? linkTo(workspace, record.node) : null;
}
