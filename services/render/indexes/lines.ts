import { marriedNameOf } from '../../../shared/dialects/names.ts';
import { type NameParts, surnameOf } from '../../../shared/language/wording.ts';
import { type Family, Person } from '../../../shared/people/person.ts';
import { type Inline, styled } from '../document/inline.ts';
import type { Article } from '../entries/directory.ts';
import type { Press } from '../entries/press.ts';
import type { IndexKind, Remark } from './kinds.ts';

/** Most postings are a person alone, which spares a large book millions of objects. */
export type Posting = Person | (Remark & { readonly person: Person });

/** The term above some lines, and the part of their names that it already says. */
interface Heading {
  readonly part: IndexKind['repeats'];
  readonly text: string;
}

interface Line {
  readonly name: string;
  readonly details: string;
  articles: readonly Article[];
}

export function personOf(posting: Posting): Person {
  return posting instanceof Person ? posting : posting.person;
}

export function remarkOf(posting: Posting): Remark {
  return posting instanceof Person ? NO_REMARK : posting;
}

const NO_REMARK: Remark = {};

/** The lines of an index. */
export class IndexLines {
  /** By person index. A person is in several indexes, and under many terms. */
  private readonly details: (string | undefined)[];

  constructor(private readonly press: Press) {
    this.details = new Array<string | undefined>(press.genealogy.people.length);
  }

  /** A term with a link to each entry, in the order of the book. */
  term(term: string, postings: readonly Posting[]): Inline {
    const found = new Set<Article>();
    for (const posting of postings)
      for (const article of this.articlesOf(posting)) found.add(article);
    const articles = [...found];
    const { directory } = this.press;
    return [
      term,
      this.press.references(articles.sort((a, b) => directory.position(a) - directory.position(b))),
    ];
  }

  /** A line for each person. Identical lines merge and keep every link. */
  people(postings: readonly Posting[], omitted?: Heading): Inline[] {
    return this.merged(postings, omitted).map(({ name, details, articles }) => [
      name,
      details && styled('muted', ` ${details}`),
      this.press.references(articles),
    ]);
  }

  /** How many lines `people` gives. Only neighbours with one name can merge, so few are worded. */
  count(postings: readonly Posting[]): number {
    return postings.filter((posting, at) => {
      const before = postings[at - 1];
      const isNamesake =
        before !== undefined && personOf(before).name?.given === personOf(posting).name?.given;
      return !isNamesake || this.merged([before, posting]).length === 2;
    }).length;
  }

  private merged(postings: readonly Posting[], omitted?: Heading): Line[] {
    const lines: Line[] = [];
    for (const posting of postings) {
      const line = this.line(posting, omitted);
      const last = lines.at(-1);
      if (last?.name === line.name && last.details === line.details) {
        last.articles = [...new Set([...last.articles, ...line.articles])];
      } else {
        lines.push(line);
      }
    }
    return lines;
  }

  private line(posting: Posting, omitted: Heading | undefined): Line {
    const { wording } = this.press;
    const person = personOf(posting);
    const { family, before, after } = remarkOf(posting);
    const { name: parts, index } = person;

    let name = wording.name(parts && omitted ? without(parts, omitted) : parts);
    let details = (this.details[index] ??= this.detailsOf(person));
    if (family)
      [name, details] = [`${name} & ${this.partnerNames(person, family)}`, this.marriage(family)];
    if (before !== undefined) name = `${before} ${name}`;
    if (after !== undefined) details = details === '' ? after : `${details}, ${after}`;
    return { name, details, articles: this.articlesOf(posting) };
  }

  private detailsOf(person: Person): string {
    const { wording, options } = this.press;
    const lifeSpan = wording.lifeSpan(person);
    if (options.indexes.extras.length === 0) return lifeSpan;
    const signed = (symbol: string, text: string | undefined): string =>
      text ? `${symbol} ${text}` : '';
    const married = wording.symbol('marriage');

    const extras = options.indexes.extras.flatMap((extra) => {
      switch (extra) {
        case 'id':
          return this.press.recordId(person.id);
        case 'marriedName':
          return signed(married, marriedNameOf(person));
        case 'marriagePlace':
          return person.partnerIn.map(({ marriage }) =>
            signed(married, wording.place(marriage?.place)),
          );
        case 'partners':
          return person.partners.map(({ name }) => signed('&', wording.name(name)));
        case 'places':
          return [person.birthOrBaptism, person.deathOrBurial].map((event) =>
            event ? signed(wording.eventSymbol(event.tag), wording.place(event.place)) : '',
          );
      }
    });
    return [lifeSpan, ...extras].filter(Boolean).join(options.style.betweenFields);
  }

  private partnerNames(person: Person, { partners }: Family): string {
    const { wording, label } = this.press;
    const names = partners
      .filter((partner) => partner !== person)
      .map(({ name }) => wording.name(name));
    return names.join(label('and')) || label('unknown');
  }

  private marriage({ marriage }: Family): string {
    const { wording, options } = this.press;
    const place = options.indexes.extras.includes('marriagePlace')
      ? wording.place(marriage?.place)
      : '';
    const text = `${wording.dates.year(marriage?.date)} ${place}`.trim();
    return text && `${wording.symbol('marriage')} ${text}`;
  }

  private articlesOf(posting: Posting): readonly Article[] {
    const { directory } = this.press;
    const { family } = remarkOf(posting);
    const entry = family && directory.entryOfFamily(family);
    return entry ? [entry] : directory.homes(personOf(posting));
  }
}

function without(name: NameParts, { part, text }: Heading): NameParts {
  const { title, prefix, given, surnamePrefix, surname, suffix } = name;
  if (part === 'surname' && surnameOf(name) === text)
    return { title, prefix, given, surname: '', suffix };
  return part === 'given' && given === text
    ? { title, prefix, given: '', surnamePrefix, surname, suffix }
    : name;
}
