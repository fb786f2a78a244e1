import { stepsOf } from '../../../shared/dialects/selector.ts';
import { TAG_GROUPS } from '../../../shared/dialects/tag-groups.ts';
import { addToGroup } from '../../../shared/group-by.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import type { Press } from './press.ts';
import type { Role } from './role-options.ts';

const { attributes, events, familyEvents, ordinances } = TAG_GROUPS;

/** Of a role's fields, those that a record may have something for. Most records have few. */
export class FieldFinder {
  private readonly plans = new Map<Role, { always: Uint8Array; byTag: Map<string, number[]> }>();

  constructor(private readonly press: Press) {}

  fieldsOf(record: NodeRef, role: Role): string[] {
    const { tree } = this.press;
    const { always, byTag } = this.plans.get(role) ?? this.plan(role);
    const isFound = always.slice();
    for (let line = record + 1; line < tree.end(record); line = tree.end(line)) {
      const positions = byTag.get(tree.tag(line));
      if (positions) for (const position of positions) isFound[position] = 1;
    }
    return role.fields.filter((_, position) => isFound[position] === 1);
  }

  private plan(role: Role): { always: Uint8Array; byTag: Map<string, number[]> } {
    const plan = { always: new Uint8Array(role.fields.length), byTag: new Map<string, number[]>() };
    for (const [position, field] of role.fields.entries()) {
      const selectors = this.selectorsOf(field);
      if (selectors === undefined) plan.always[position] = 1;
      for (const selector of selectors ?? []) {
        if (!this.press.mayHold([selector])) continue;
        for (const tag of stepsOf(selector)[0]!.tags) addToGroup(plan.byTag, tag, position);
      }
    }
    this.plans.set(role, plan);
    return plan;
  }

  /** The lines that a field can come from; nothing if it needs none of the record's own. */
  private selectorsOf(field: string): readonly string[] | undefined {
    const { profile } = this.press.genealogy;
    const extras = [...profile.extraFacts.map(({ select }) => select), ...profile.miscellaneous];
    const selectors = new Map(
      Object.entries({
        callName: profile.callNameMarkers.length > 0 ? ['NAME'] : profile.callName,
        nickname: ['NAME.NICK'],
        marriedName: profile.marriedNameFallback === 'off' ? profile.marriedName : undefined,
        title: ['TITL'],
        occupation: ['OCCU', ...profile.occupation],
        birth: ['BIRT|CHR|BAPM'],
        baptism: ['CHR|BAPM'],
        death: ['DEAT|BURI|CREM'],
        burial: ['BURI|CREM'],
        divorce: ['DIV|ANUL', ...profile.unionEnd],
        religion: ['RELI'],
        education: ['EDUC'],
        residence: ['RESI', ...profile.livingPlace],
        citizenship: profile.citizenship,
        farmName: profile.farmName,
        cardNumber: profile.cardNumber,
        attributes: attributes.filter((tag) => tag !== 'OCCU'),
        events: [...events, ...familyEvents],
        ordinances,
        extras: profile.extraDetails.length > 0 ? undefined : extras,
        associates: profile.associations,
        notes: ['NOTE|SNOTE', 'NAME.NOTE|SNOTE'],
        sources: ['SOUR', 'NAME.SOUR'],
      }),
    );
    return selectors.get(field);
  }
}
