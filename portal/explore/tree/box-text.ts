import { unionOf } from '../../../shared/dialects/union.ts';
import type { Family, Person } from '../../../shared/people/person.ts';
import type { Workspace } from '../../worker/workspace.ts';
import { personField } from '../record-fields.ts';
import { eventLine, familyName } from '../summaries.ts';

export function personTooltip(workspace: Workspace, person: Person): string {
  const { wording } = workspace;
  const life = [wording.lifeStart(person), wording.lifeEnd(person)].map((event) =>
    eventLine(workspace, event),
  );
  const occupation = personField(workspace, person, 'occupation');
  return [wording.name(person.name), ...life, occupation].filter(Boolean).join('\n');
}

export function familyTooltip(workspace: Workspace, family: Family): string {
  const events = family.events.map((event) => eventLine(workspace, event));
  return [familyName(workspace, family), ...events].filter(Boolean).join('\n');
}

export type Bond = 'married' | 'divorced' | 'other';

export function bondOf(family: Family): Bond {
  const { kind, end } = unionOf(family);
  if (kind !== 'married') return 'other';
  return end === undefined ? 'married' : 'divorced';
}
