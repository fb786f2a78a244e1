import type { Family, Person } from '../../shared/people/person.ts';
import type { Workspace } from '../worker/workspace.ts';
import { numbersOf } from './proband.ts';
import { eventLine } from './summaries.ts';

/** What a box or a label can show of a record. */
export type PersonField =
  | 'name'
  | 'everyday'
  | 'years'
  | 'birth'
  | 'birthPlace'
  | 'death'
  | 'deathPlace'
  | 'occupation'
  | 'number'
  | 'id';

export type FamilyField = 'marriage' | 'marriagePlace' | 'divorce' | 'familyId';

export function personField(workspace: Workspace, person: Person, field: PersonField): string {
  const { wording, tree } = workspace;
  switch (field) {
    case 'name':
      return wording.name(person.name);
    case 'everyday':
      return wording.everydayName(person);
    case 'years':
      return wording.lifeSpan(person);
    case 'birth':
      return eventLine(workspace, wording.lifeStart(person), false);
    case 'birthPlace':
      return wording.place(wording.lifeStart(person)?.place);
    case 'death':
      return eventLine(workspace, wording.lifeEnd(person), false);
    case 'deathPlace':
      return wording.place(wording.lifeEnd(person)?.place);
    case 'occupation':
      return tree.childValue(person.node, 'OCCU') ?? '';
    case 'number':
      return numbersOf(workspace).get(person) ?? '';
    case 'id':
      return person.id;
  }
}

export function familyField(workspace: Workspace, family: Family, field: FamilyField): string {
  switch (field) {
    case 'marriage':
      return eventLine(workspace, family.marriage, false);
    case 'marriagePlace':
      return workspace.wording.place(family.marriage?.place);
    case 'divorce':
      return eventLine(
        workspace,
        family.events.find(({ tag }) => tag === 'DIV'),
        false,
      );
    case 'familyId':
      return family.id;
  }
}
