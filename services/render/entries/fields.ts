import { addressesOf } from '../../../shared/dialects/addresses.ts';
import { miscellaneousOf } from '../../../shared/dialects/facts.ts';
import { marriedNameOf } from '../../../shared/dialects/names.ts';
import { extraDetailsOf, extraFactsOf } from '../../../shared/dialects/reported.ts';
import { TAG_GROUPS } from '../../../shared/dialects/tag-groups.ts';
import { LDS_RITE_TAGS } from '../../../shared/people/event.ts';
import { type Family, Person } from '../../../shared/people/person.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { isEmpty, joined, webAddress } from '../document/inline.ts';
import type { Apparatus } from './apparatus.ts';
import { Associates } from './associates.ts';
import { EventFacts } from './event-facts.ts';
import { EventText } from './event-text.ts';
import { type Fact, factIfAny } from './fact.ts';
import { FieldFinder } from './field-finder.ts';
import { sortDay } from './kin-order.ts';
import type { Names } from './names.ts';
import type { Press } from './press.ts';
import { Relatives } from './relatives.ts';
import type { Role } from './role-options.ts';

const SEX_ICONS = { male: '♂\ufe0e', female: '♀\ufe0e' } as const;

/** Reads the fields that a role asks for. */
export class Fields {
  readonly relatives: Relatives;
  private readonly associates: Associates;
  private readonly texts: EventText;
  private readonly finder: FieldFinder;

  constructor(
    private readonly press: Press,
    private readonly names: Names,
    private readonly apparatus: Apparatus,
  ) {
    this.relatives = new Relatives(press, names, (person, role) => this.facts(person, role));
    this.finder = new FieldFinder(press);
    this.associates = new Associates(press, names);
    this.texts = new EventText(press, apparatus, this.associates);
  }

  /** The facts of a record, line by line. The first line is there even if it is empty. */
  lines(record: Person | Family, role: Role): Fact[][] {
    let line: Fact[] = [];
    const lines = [line];
    if (role.fields.length === 0) return lines;

    const events = new EventFacts(this.press, this.texts, record, role);
    for (const field of this.finder.fieldsOf(record.node, role)) {
      if (field !== 'break') {
        for (const fact of this.field(field, record, events)) line.push(fact);
      } else if (lines.length === 1 || line.length > 0) {
        lines.push((line = []));
      }
    }
    if (lines.length > 1 && line.length === 0) lines.pop();
    return lines;
  }

  /** The same facts in one row. */
  facts(record: Person | Family, role: Role): Fact[] {
    const [facts, ...lines] = this.lines(record, role);
    for (const line of lines) for (const fact of line) facts!.push(fact);
    return facts!;
  }

  private field(field: string, record: Person | Family, events: EventFacts): Fact[] {
    const own = record instanceof Person ? this.personal(field, record, events) : undefined;
    return own ?? this.common(field, record) ?? events.of(field);
  }

  private personal(field: string, person: Person, events: EventFacts): Fact[] | undefined {
    const { press, names } = this;
    const { wording, label, options } = press;
    switch (field) {
      case 'sex': {
        const { sex } = person;
        if (sex === 'unknown') return [];
        const text = options.names.sex === 'icon' ? SEX_ICONS[sex] : label(sex);
        return [{ label: wording.tag('SEX'), text, form: 'bare' }];
      }
      case 'callName':
        return factIfAny(wording.tag('_RUFNAME'), names.separateCallName(person));
      case 'nickname':
        return factIfAny(wording.tag('NICK'), person.name?.nickname ?? '');
      case 'marriedName':
        return factIfAny(wording.tag('_MARNM'), marriedNameOf(person) ?? '');
      case 'otherNames':
        return options.names.otherNames === 'field'
          ? factIfAny(label('otherNames'), joined(names.others(person), ' / '))
          : [];
      case 'lastSeen':
        return this.lastSeen(person);
      case 'parents':
        return this.relatives.parents(person);
      case 'associateOf':
        return this.involvements(person, events.isDetailed(field));
      case 'extras':
        return this.personalExtras(person);
      default:
        return undefined;
    }
  }

  private common(field: string, record: Person | Family): Fact[] | undefined {
    switch (field) {
      case 'id':
        return factIfAny(this.press.label('id'), this.press.recordId(record.id));
      case 'notes':
        return this.notes(record);
      case 'sources':
        return this.sources(record);
      case 'address':
        return this.addresses(record);
      case 'associates':
        return this.associates.at(record.node);
      case 'extras':
        return this.extras(record);
      case 'externalIds':
        return this.externalIds(record);
      default:
        return undefined;
    }
  }

  private notes(record: Person | Family): Fact[] {
    const label = this.press.wording.tag('NOTE');
    const name = mainNameOf(record);
    const notes = this.apparatus.notesOf(record.node);
    return notes
      .concat(name === undefined ? [] : this.apparatus.notesOf(name))
      .map((text) => ({ label, text, form: 'note' }));
  }

  private sources(record: Person | Family): Fact[] {
    const text = this.apparatus.citationsOf(record.node, mainNameOf(record));
    return isEmpty(text) ? [] : [{ label: this.press.label('sources'), text, form: 'attached' }];
  }

  private addresses(record: Person | Family): Fact[] {
    const { tree, wording } = this.press;
    return addressesOf(record)
      .filter(({ node }) => tree.parent(node) === record.node)
      .flatMap(({ node }) => factIfAny(wording.tag('ADDR'), this.apparatus.texts.address(node)));
  }

  private extras({ node }: Person | Family): Fact[] {
    const { tree, genealogy } = this.press;
    return extraFactsOf(tree, genealogy.profile, node).map((line) => this.texts.extra(line));
  }

  private personalExtras(person: Person): Fact[] {
    const { press } = this;
    const { profile } = press.genealogy;
    const ofName = person.name ? extraDetailsOf(press.tree, profile, person.name.node) : [];
    const miscellaneous = press.mayHold(profile.miscellaneous) ? miscellaneousOf(person) : [];
    return [
      ...ofName.map((line) => this.texts.extra(line)),
      ...miscellaneous.flatMap(({ label, value }) => factIfAny(label, value)),
      ...this.extras(person),
    ];
  }

  private externalIds({ node }: Person | Family): Fact[] {
    const { tree, wording, options } = this.press;
    return tree.children(node, 'EXID').map((line) => {
      const [id, type = ''] = [tree.value(line), tree.childValue(line, 'TYPE')];
      const url = options.events.identifierLinks ? webAddress(type) : undefined;
      if (url === undefined)
        return { label: wording.value('EXID', type) || wording.tag('EXID'), text: id };
      const address = `${url.replace(/\/?$/, /[=#]$/.test(url) ? '' : '/')}${encodeURIComponent(id)}`;
      return { label: wording.tag('EXID'), text: { text: address, url: address }, form: 'bare' };
    });
  }

  private involvements(person: Person, isDetailed: boolean): Fact[] {
    const { label, options } = this.press;
    return this.associates.involvements(person).map(({ role, text, event }) => {
      const occasion =
        event !== undefined && isDetailed ? this.texts.dateAndPlace(event, person) : '';
      return {
        label: label('associateOf', { role }),
        text: joined([text, occasion], options.style.withinFields),
      };
    });
  }

  /** The latest date outside the main events, for someone without a date of death or burial. */
  private lastSeen(person: Person): Fact[] {
    if (sortDay(person.deathOrBurial) !== undefined) return [];
    const [latest] = [person, ...person.partnerIn]
      .flatMap(({ events }) => events)
      .filter(({ tag }) => !TAG_GROUPS.vitals.includes(tag) && !LDS_RITE_TAGS.has(tag))
      .filter((event) => sortDay(event) !== undefined)
      .sort((a, b) => sortDay(b)! - sortDay(a)!);
    return factIfAny(this.press.label('lastSeen'), this.press.wording.date(latest?.date));
  }
}

/** What is said of the main name is said of the person. */
function mainNameOf(record: Person | Family): NodeRef | undefined {
  return record instanceof Person ? record.name?.node : undefined;
}
