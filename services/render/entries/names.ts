import { callNameOf } from '../../../shared/dialects/names.ts';
import { select } from '../../../shared/dialects/selector.ts';
import { Pattern } from '../../../shared/language/pattern.ts';
import { type PersonName, readName } from '../../../shared/people/name.ts';
import type { Family, Person } from '../../../shared/people/person.ts';
import { type Inline, joined, styled } from '../document/inline.ts';
import type { Press } from './press.ts';

/** Where programs put further names, other than in a NAME. An ALIA may instead point to a person. */
const ALIASES = ['NAME._AKA|_AKAN', '_AKA|_AKAN|ALIA'];

/** The names of people in entries. */
export class Names {
  private readonly pattern: Pattern;
  private readonly headPattern: Pattern;

  constructor(private readonly press: Press) {
    this.pattern = new Pattern(press.wording.display.name);
    this.headPattern = new Pattern(press.options.names.head ?? press.wording.display.name);
  }

  /** The name of an entry's head or of a partner, which stands out. */
  main(person: Person, isHead: boolean): Inline {
    const { style, otherNames } = this.press.options.names;
    const text = this.written(person, isHead ? this.headPattern : this.pattern, true, true);
    const name = style === 'plain' ? text : styled(style === 'bold' ? 'name' : 'emphasis', text);
    const others = otherNames === 'brackets' ? this.others(person) : [];
    return others.length > 0 ? [name, ' (', joined(others, ' / '), ')'] : name;
  }

  plain(person: Person): Inline {
    return this.written(person, this.pattern, true);
  }

  /** A relative's name with the links to their entries. */
  referred(person: Person): Inline {
    return [this.plain(person), this.press.referencesTo(person)];
  }

  child(child: Person, { husband, wife }: Family): Inline {
    const rule = this.press.options.names.childSurnames;
    const { surname = '', given = '' } = child.name ?? {};
    const differs = surname !== '' && surname !== (husband ?? wife)?.name?.surname;
    const showsSurname = given === '' || rule === 'always' || (rule === 'different' && differs);
    return this.written(child, this.pattern, showsSurname);
  }

  /** The names after the first, but for those that other fields show. */
  others({ names, node: record }: Person): string[] {
    const { tree, wording, genealogy } = this.press;
    const hasAliases = genealogy.profile.alternativeNames && this.press.mayHold(ALIASES);
    const aliases = hasAliases ? select(tree, record, ALIASES) : [];
    if (names.length < 2 && aliases.length === 0) return [];
    const isOther = ({ node }: PersonName): boolean =>
      !/^(married|rufname)$/i.test(tree.childValue(node, 'TYPE') ?? '');
    const texts = names
      .slice(1)
      .filter(isOther)
      .concat(
        aliases
          .filter((line) => tree.value(line).trim() !== '')
          .map((line) => readName(tree, line)),
      )
      .map((name) => wording.name(name));
    return [...new Set(texts)].filter((text) => text !== wording.name(names[0]));
  }

  /** The call name, unless the given names show it. */
  separateCallName(person: Person): string {
    const { callName: rule } = this.press.options.names;
    const callName = rule === 'styled' ? '' : this.callName(person);
    return rule === 'either' && positionIn(person.name?.given ?? '', callName) >= 0 ? '' : callName;
  }

  private callName(person: Person): string {
    const isStated = this.press.mayHold(this.press.genealogy.profile.callName);
    return (isStated ? callNameOf(person) : person.name?.markedCallName) ?? '';
  }

  private written(person: Person, pattern: Pattern, showsSurname: boolean, isMain = false): Inline {
    const { wording, options } = this.press;
    const { name } = person;
    if (name === undefined || name.given + name.surname === '') return wording.name(name);

    const partOf = (field: string): string => {
      if (field !== 'surname') return wording.namePart(name, field);
      return showsSurname ? wording.namePart(name, field) || options.names.missingSurname : '';
    };
    const callName = options.names.callName === 'field' ? '' : this.callName(person);
    if (!isMain && callName === '' && name.title === '') return pattern.fill(partOf);

    const parts = pattern.pieces(partOf, (text, field): Inline => {
      if (field === 'surname') return styled('surname', text);
      return field === 'given' ? withCallName(text, callName) : text;
    });
    return name.title === '' ? parts : [name.title, ' ', parts];
  }
}

function withCallName(given: string, callName: string): Inline {
  const start = positionIn(given, callName);
  if (start < 0) return given;
  return [
    given.slice(0, start),
    styled('underline', callName),
    given.slice(start + callName.length),
  ];
}

/** Where a call name stands among the given names as a whole word, or else -1. */
function positionIn(given: string, callName: string): number {
  if (callName === '') return -1;
  const spaced = (text: string): string => ` ${text.replaceAll('-', ' ')} `;
  return spaced(given).indexOf(spaced(callName));
}
