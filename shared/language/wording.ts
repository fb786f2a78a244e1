import type { GedcomDate } from '../dates/date.ts';
import { bestEvent, type LifeEvent } from '../people/event.ts';
import type { Person } from '../people/person.ts';
import { placeForm, placeLevels } from '../places/levels.ts';
import { formatCount } from '../text/count.ts';
import { remembered } from '../text/remembered.ts';
import type { Tree } from '../tree/tree.ts';
import { Collation } from './collation.ts';
import { DateDisplay } from './date-display.ts';
import { DATE_LABELS } from './date-labels.ts';
import { DisplayOptions } from './display-options.ts';
import {
  defineLabels,
  type Labels,
  type LabelTable,
  type LabelValues,
  translated,
} from './labels.ts';
import type { Language, Localized } from './language.ts';
import { Pattern } from './pattern.ts';
import { SYMBOL_OF_TAG, SYMBOL_SETS, SYMBOL_WORDS, type SymbolName } from './symbols.ts';
import { TAG_LABELS } from './tag-labels.ts';
import { VALUE_LABELS } from './value-labels.ts';

const NAME_LABELS = defineLabels('name', {
  unknown: ['Unknown', 'Unbekannt', 'Inconnu(e)', 'Desconhecido(a)'],
});

/** For whole numbers, which spares a usual job the start-up time of `Intl.NumberFormat`. */
const THOUSANDS: Localized = { en: ',', de: '.', fr: '\u202f', pt: '.' };

/** The tables that `Wording` itself reads. */
export const WORDING_LABELS = [NAME_LABELS, DATE_LABELS, SYMBOL_WORDS, TAG_LABELS, VALUE_LABELS];

export interface WordingOptions {
  readonly language: Language;
  readonly display?: DisplayOptions;
  readonly interpret?: Parameters<typeof placeForm>[1];
  /** The user's own texts, by `<scope>.<key>`. */
  readonly labels?: Readonly<Record<string, string>>;
}

export interface NameParts {
  readonly title?: string;
  readonly prefix?: string;
  readonly given: string;
  readonly surnamePrefix?: string;
  readonly surname: string;
  readonly suffix?: string;
}

/** The surname with its particle, as "van Eck". */
export function surnameOf(name: NameParts | undefined): string {
  if (!name?.surnamePrefix) return name?.surname ?? '';
  const space = /['’-]$/.test(name.surnamePrefix) ? '' : ' ';
  return `${name.surnamePrefix}${space}${name.surname}`.trim();
}

/** All that turns data into words for a reader: labels, names, dates, places and their order. */
export class Wording {
  readonly language: Language;
  readonly display: DisplayOptions;
  readonly dates: DateDisplay;
  readonly collation: Collation;

  private readonly overrides: ReadonlyMap<string, string>;
  private readonly namePattern: Pattern;
  private readonly personPattern: Pattern;
  private readonly numberFormats = new Map<number, Intl.NumberFormat>();
  /** A label's own text and the names of its holes, in turn. */
  private readonly piecesOf = remembered((text: string) => text.split(/\{(\w+)\}/));
  private readonly levelNames: readonly string[];
  /** By person index, for the people of `tree`. Indexes, the search and the start page all ask. */
  private lifeSpans: (string | undefined)[] | undefined;

  /** @param tree Gives the names of place levels, and everyday names. */
  constructor(
    { language, display = DisplayOptions.parse({}), labels = {}, interpret }: WordingOptions,
    private readonly tree?: Tree,
  ) {
    this.language = language;
    this.display = display;
    this.overrides = new Map(Object.entries(labels));
    this.dates = this.datesIn(display.date);
    this.collation = new Collation(language, display.sorting);
    this.namePattern = new Pattern(display.name);
    this.personPattern = new Pattern(display.person);
    this.levelNames = (tree && placeForm(tree, interpret)) ?? [];
  }

  /** A table's labels. A number that is filled in gets the language's digit grouping: pass years as text. */
  labels<Key extends string>({ scope, texts }: LabelTable<Key>): Labels<Key> {
    const textOf = remembered(
      (key) =>
        this.overrides.get(`${scope}.${key}`) ?? translated(texts[key as Key], this.language),
    );
    return (key, values) => (values === undefined ? textOf(key) : this.fill(textOf(key), values));
  }

  /** The name of a tag. `_EMAIL` reads as `EMAIL`, and a tag that nobody knows as itself. */
  readonly tag = remembered((tag: string): string => {
    const bare = tag.replace(/^_/, '');
    return (
      this.lookUp(TAG_LABELS, tag) ??
      this.lookUp(TAG_LABELS, bare) ??
      bare.charAt(0) + bare.slice(1).toLowerCase().replaceAll('_', ' ')
    );
  });

  /** A tag's value in words, as `WITN` under `ROLE`. Empty if the user has hidden it. */
  value(tag: string, value: string): string {
    return (
      this.lookUp(VALUE_LABELS, `${tag}.${value}`) ??
      this.lookUp(VALUE_LABELS, `${tag}.${value.toUpperCase()}`) ??
      value
    );
  }

  symbol(name: SymbolName): string {
    const { symbols, symbolSet } = this.display;
    return (
      symbols[name] ??
      (symbolSet === 'words' ? this.lookUp(SYMBOL_WORDS, name)! : SYMBOL_SETS[symbolSet][name])
    );
  }

  /** An event's sign, or its name if it has none. */
  readonly eventSymbol = remembered((tag: string): string => {
    const name = SYMBOL_OF_TAG.get(tag);
    return name === undefined ? this.tag(tag) : this.symbol(name);
  });

  number(value: number, decimals = 0): string {
    if (decimals === 0 && Number.isSafeInteger(value)) {
      return formatCount(value).replaceAll(',', THOUSANDS[this.language]);
    }
    let format = this.numberFormats.get(decimals);
    if (format === undefined) {
      const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
      this.numberFormats.set(decimals, (format = new Intl.NumberFormat(this.language, digits)));
    }
    return format.format(value);
  }

  date(date: GedcomDate | undefined): string {
    return this.dates.text(date);
  }

  /** Dates in another style than the user's, such as `YYYY`. */
  datesIn(style: string): DateDisplay {
    return new DateDisplay(this.labels(DATE_LABELS), style);
  }

  /** A place without its empty levels. */
  place(place: string | undefined): string {
    if (place === undefined) return '';
    const { place: style } = this.display;
    return placeLevels(place)
      .map((name, level) => {
        const label = style === 'levels' && name !== '' ? this.levelNames[level] : '';
        return label ? `${label}: ${name}` : name;
      })
      .filter((part) => part !== '')
      .join(style === 'tight' ? ',' : ', ');
  }

  /** A name in the user's order, or in that of a pattern. Never empty. */
  name(name: NameParts | undefined, pattern = this.namePattern): string {
    const text = name === undefined ? '' : pattern.fill((field) => this.namePart(name, field));
    if (text === '') return this.lookUp(NAME_LABELS, 'unknown')!;
    return name?.title ? `${name.title} ${text}` : text;
  }

  /** What a field of a name pattern shows. */
  namePart(name: NameParts, field: string): string {
    switch (field) {
      case 'surname':
        return this.display.capitalSurnames ? surnameOf(name).toUpperCase() : surnameOf(name);
      case 'given':
        return name.given;
      case 'prefix':
        return name.prefix ?? '';
      default:
        return name.suffix ?? '';
    }
  }

  /** The given name in everyday use, or else all of them. */
  everydayName({ name, node }: Person): string {
    const { everydayNameTag: tag } = this.display;
    const everyday = this.tree?.childValue(name?.node, tag) ?? this.tree?.childValue(node, tag);
    return everyday?.trim() || (name?.given ?? '');
  }

  /** The one label by which every list names a person. */
  person(person: Person): string {
    return this.personPattern.fill((field) => {
      switch (field) {
        case 'name':
          return this.name(person.name);
        case 'everyday':
          return this.everydayName(person);
        case 'id':
          return person.id;
        case 'years':
          return this.lifeSpan(person);
        case 'dates':
          return this.span(person, (date) => this.date(date));
        default:
          return [this.lifeStart(person), this.lifeEnd(person)]
            .flatMap((event) => {
              const date = this.date(event?.date);
              return event && date !== '' ? `${this.eventSymbol(event.tag)} ${date}` : [];
            })
            .join(', ');
      }
    });
  }

  /** "1819–1901", "~1819–" or "–1901"; empty if neither year is known. */
  lifeSpan(person: Person): string {
    const show = (date: GedcomDate | undefined): string => this.dates.year(date);
    if (person.source.tree !== this.tree) return this.span(person, show);
    this.lifeSpans ??= new Array<string | undefined>(this.tree.countTagged('INDI'));
    return (this.lifeSpans[person.index] ??= this.span(person, show));
  }

  /** The birth or, if the user lets it stand in, the baptism. */
  lifeStart(person: Person): LifeEvent | undefined {
    return this.display.baptismForBirth ? person.birthOrBaptism : bestEvent(person.events, 'BIRT');
  }

  /** The death or, if the user lets it stand in, the burial. */
  lifeEnd(person: Person): LifeEvent | undefined {
    return this.display.burialForDeath ? person.deathOrBurial : bestEvent(person.events, 'DEAT');
  }

  private span(person: Person, show: (date: GedcomDate | undefined) => string): string {
    const end = (event: LifeEvent | undefined): string => {
      const text = show(event?.date);
      if (event === undefined || text === '' || event.tag === 'BIRT' || event.tag === 'DEAT') {
        return text;
      }
      return `${this.eventSymbol(event.tag)}${this.display.symbolSet === 'words' ? ' ' : ''}${text}`;
    };
    const from = end(this.lifeStart(person));
    const to = end(this.lifeEnd(person));
    return from === '' && to === '' ? '' : `${from}–${to}`;
  }

  private lookUp({ scope, texts }: LabelTable, key: string): string | undefined {
    const own = this.overrides.size > 0 ? this.overrides.get(`${scope}.${key}`) : undefined;
    return own ?? (Object.hasOwn(texts, key) ? translated(texts[key]!, this.language) : undefined);
  }

  private fill(text: string, values: LabelValues): string {
    const { count } = values;
    const isSingular = count === 1 || (count === 0 && this.language === 'fr');
    const form = count === undefined ? text : text.split('|').at(isSingular ? 0 : -1)!;
    const pieces = this.piecesOf(form);
    let filled = pieces[0]!;
    for (let at = 1; at < pieces.length; at += 2) {
      const name = pieces[at]!;
      const value = Object.hasOwn(values, name) ? values[name]! : `{${name}}`;
      filled +=
        typeof value === 'string' ? value : this.number(value, Number.isInteger(value) ? 0 : 1);
      filled += pieces[at + 1]!;
    }
    return filled;
  }
}
