import type { ChildLink, Family, Person } from '../../../shared/people/person.ts';
import { letters, roman } from '../../../shared/text/numerals.ts';
import { type Block, type ListItem, paragraph } from '../document/document.ts';
import { type Inline, isEmpty, joined, lengthOf, styled } from '../document/inline.ts';
import type { Apparatus } from './apparatus.ts';
import type { Article } from './directory.ts';
import { type Fact, runningText } from './fact.ts';
import { Fields } from './fields.ts';
import type { MediaShelf } from './media.ts';
import { Names } from './names.ts';
import type { Press } from './press.ts';
import type { Role } from './role-options.ts';

/** A first line, and what follows below it. */
export interface Passage {
  readonly text: Inline;
  readonly blocks: Block[];
}

/** The pieces that every layout builds its entries from. */
export class Composer {
  readonly names: Names;
  readonly fields: Fields;
  /** Media that wait for the end of the entry. */
  private deferred: Block[] = [];

  constructor(
    readonly press: Press,
    apparatus: Apparatus,
    private readonly shelf: MediaShelf,
  ) {
    this.names = new Names(press);
    this.fields = new Fields(press, this.names, apparatus);
  }

  entry(article: Article, layOut: () => Block[]): Block {
    const { press } = this;
    const { number, caption, head, isRepeat } = article;
    this.deferred = [];
    const blocks =
      isRepeat && head
        ? [
            paragraph([
              this.names.plain(head),
              `, ${press.label('see')}`,
              press.references(press.directory.references(head)),
            ]),
          ]
        : layOut();
    return {
      kind: 'entry',
      anchor: press.directory.target(article).anchor!,
      number,
      blocks: [...(caption ? [paragraph(caption, 'note')] : []), ...blocks, ...this.deferred],
    };
  }

  /** The role of a relative: that of a head if the options say so and no entry tells more. */
  roleOf(person: Person, role: 'partner' | 'child'): Role {
    const { options, directory } = this.press;
    const isElsewhere =
      role === 'partner'
        ? directory.entryOf(person) !== undefined
        : directory.references(person).length > 0;
    if (isElsewhere || !options.inFull.includes(role)) return options.roles[role];
    const { fields, detailed } = options.roles.person;
    const hasParents = role === 'partner' && options.roles.partner.fields.includes('parents');
    return {
      detailed,
      fields: hasParents ? fields : fields.filter((field) => field !== 'parents'),
    };
  }

  /** A record as running text, a paragraph to a line. */
  passage(record: Person | Family, role: Role, name: Inline = '', after: Inline = ''): Passage {
    const lines = this.fields.lines(record, role).flatMap((line, at) => this.wrapped(line, at === 0 && !isEmpty(name)));
    const isAtEvent = this.press.options.media.placement === 'event';
    const blocks: Block[] = [];
    for (const [at, line] of lines.entries()) {
      if (at > 0) blocks.push(paragraph(runningText(this.press, '', line)));
      if (isAtEvent) blocks.push(...this.media([], role, line));
    }
    blocks.push(...this.media([record], role, isAtEvent ? [] : lines.flat()));
    return { text: [runningText(this.press, name, lines[0]!), after], blocks };
  }

  /** The pictures of some records and of the events among their facts. */
  media(records: readonly (Person | Family)[], role: Role, facts: readonly Fact[]): Block[] {
    const { media, events } = this.press.options;
    if (!role.fields.includes('media') || !this.press.mayHold(MEDIA_LINES)) return [];
    const ofEvents = events.details.includes('media')
      ? facts.flatMap(({ node }) => node ?? [])
      : [];
    const blocks = this.shelf.blocks([...records.map(({ node }) => node), ...ofEvents]);
    if (media.placement !== 'end') return blocks;
    this.deferred.push(...blocks);
    return [];
  }

  /** A partner's other partners, with the entries of those unions. */
  otherUnions(partner: Person, family: Family): Fact[] {
    const { press } = this;
    const { options, order, directory } = press;
    if (!options.otherUnions || partner.partnerIn.length < 2) return [];
    const others = order.unions(partner).flatMap((union) => {
      const entry = directory.entryOfFamily(union);
      const names = union.partners
        .filter((one) => one !== partner)
        .map((one) => this.names.plain(one));
      if (union === family || (names.length === 0 && !entry)) return [];
      const name = names.length > 0 ? joined(names, press.label('and')) : press.label('unknown');
      return [[name, press.references(entry ? [entry] : [])]];
    });
    const text = joined(others, options.style.betweenFields);
    return others.length > 0 ? [{ label: press.label('otherUnions'), text }] : [];
  }

  /** A family's children, counted from `first`. */
  children(family: Family, first = 1): ListItem[] {
    const { tree, options, order, label } = this.press;
    const items = order
      .children(family)
      .map((link) => ({ at: link.chil ?? Infinity, item: this.child(link) }));

    if (options.allChildren && options.fileOrder.includes('children')) {
      for (const at of tree.children(family.node, 'CHIL')) {
        const isVoid = tree.pointer(at) === 'VOID';
        const text = styled('muted', tree.childValue(at, 'PHRASE') ?? label('unknown'));
        if (isVoid) items.push({ at, item: { text, blocks: [] } });
      }
      items.sort((a, b) => (a.at === b.at ? 0 : a.at - b.at));
    }
    return items.map(({ item }, at) => ({
      marker: this.childMark(first + at),
      text: item.text,
      blocks: item.blocks,
    }));
  }

  /** A line that would be a wall of text becomes a line for each fact. The name keeps a short first one. */
  private wrapped(line: Fact[], followsName: boolean): Fact[][] {
    const { longestLine } = this.press.options.style;
    const length = line.reduce((sum, { text }) => sum + lengthOf(text), 0);
    if (longestLine === 0 || length <= longestLine) return [line];

    const lines: Fact[][] = [[]];
    for (const fact of line) {
      const last = lines.at(-1)!;
      const isFirst = lines.length === 1 && last.every(({ form }) => form === 'attached');
      const suitsName = fact.form === 'bare' && lengthOf(fact.text) < longestLine / 3;
      if (fact.form === 'attached' || (isFirst && (!followsName || suitsName))) last.push(fact);
      else lines.push([fact]);
    }
    return lines;
  }

  private child({ child, family, toHusband, toWife }: ChildLink): Passage {
    const { press, fields } = this;
    const { directory, options } = press;
    const references = directory.references(child);
    const terms = new Set([
      family.husband && fields.parentage(toHusband),
      family.wife && fields.parentage(toWife),
    ]);
    const term = [...terms].filter(Boolean).join(', ');
    const name = [this.names.child(child, family), term && styled('muted', ` (${term})`)];

    const { childrensUnions } = options;
    const showsUnions =
      childrensUnions === 'all' || (childrensUnions === 'unnumbered' && references.length === 0);
    const unions = (showsUnions ? press.order.unions(child) : []).map((union) => {
      const marriage = runningText(
        press,
        '',
        fields.lines(union, { fields: ['union'], detailed: false })[0]!,
      );
      const partners = union.partners
        .filter((one) => one !== child)
        .map((one) => this.names.plain(one));
      return [options.style.betweenFields, joined([isEmpty(marriage) ? '&' : marriage, ...partners], ' ')];
    });
    return this.passage(child, this.roleOf(child, 'child'), name, [
      unions,
      press.references(references),
    ]);
  }

  private childMark(number: number): string {
    switch (this.press.options.style.childNumbers) {
      case '1':
        return `${number})`;
      case 'a':
        return `${letters(number)})`;
      case 'A':
        return `${letters(number).toUpperCase()})`;
      case 'I':
        return `${roman(number)})`;
    }
  }
}

const MEDIA_LINES = ['OBJE'];

export function paragraphsOf({ text, blocks }: Passage): Block[] {
  return isEmpty(text) ? blocks : [paragraph(text), ...blocks];
}

export function listOf(items: readonly ListItem[]): Block[] {
  return items.length > 0 ? [{ kind: 'list', items }] : [];
}
