import { type Association, associationsOf } from '../../../shared/dialects/associations.ts';
import { factsOf } from '../../../shared/dialects/facts.ts';
import { addToGroup, groupBy } from '../../../shared/group-by.ts';
import { type Family, Person } from '../../../shared/people/person.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { type Inline, joined } from '../document/inline.ts';
import type { Names } from './names.ts';
import type { Press } from './press.ts';

/** An association as seen from the associate. */
export interface Involvement {
  readonly role: string;
  readonly text: Inline;
  readonly event: NodeRef | undefined;
}

/** Godparents, witnesses and the like, from both sides. */
export class Associates {
  /** By the event they stand under, or else by the record. */
  private readonly byHolder = new Map<NodeRef, Association[]>();
  private readonly byAssociate = new Map<
    Person,
    { association: Association; of: Person | Family }[]
  >();

  constructor(
    private readonly press: Press,
    private readonly names: Names,
  ) {
    const { genealogy } = press;
    if (!press.mayHold(genealogy.profile.associations)) return;
    for (const record of [...genealogy.people, ...genealogy.families]) {
      for (const association of associationsOf(genealogy, record)) {
        addToGroup(this.byHolder, association.event ?? record.node, association);
        if (association.person)
          addToGroup(this.byAssociate, association.person, { association, of: record });
      }
    }
  }

  /** The associates of an event or record, by role. */
  at(node: NodeRef): { label: string; text: Inline }[] {
    const associations = this.byHolder.get(node);
    if (associations === undefined) return [];
    const { label } = this.press;
    return [...groupBy(associations, (association) => this.role(association))]
      .filter(([role]) => role !== '')
      .map(([role, group]) => ({
        label: role,
        text: joined(
          group.map((one) => this.named(one)),
          label('and'),
        ),
      }));
  }

  involvements(person: Person): Involvement[] {
    return (this.byAssociate.get(person) ?? []).flatMap(({ association, of }) => {
      const role = this.role(association);
      return role === '' ? [] : { role, text: this.referred(of), event: association.event };
    });
  }

  private role({ kind, role }: Association): string {
    const { wording } = this.press;
    return kind === 'alias' ? wording.tag('ALIA') : wording.value('ROLE', role || 'OTHER');
  }

  private referred(record: Person | Family): Inline {
    const people = record instanceof Person ? [record] : record.partners;
    return joined(
      people.map((person) => this.names.referred(person)),
      ' & ',
    );
  }

  private named({ person, family, name }: Association): Inline {
    const { wording, options } = this.press;
    const record = person ?? family;
    if (record === undefined) return name ?? '';
    if (person === undefined || !options.events.associateFacts) return this.referred(record);

    const born = wording.date(person.birth?.date);
    const facts = joined(
      [
        born && `${wording.symbol('birth')} ${born}`,
        factsOf(person, 'occupation')[0]?.value ?? '',
        wording.place(factsOf(person, 'livingPlace')[0]?.value),
      ],
      options.style.withinFields,
    );
    return [this.referred(person), facts.length > 0 ? [' (', facts, ')'] : ''];
  }
}
