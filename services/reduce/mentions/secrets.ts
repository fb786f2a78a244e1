import type { Day } from '../../../shared/dates/calendars.ts';
import type { Person } from '../../../shared/people/person.ts';
import { groupByValue } from '../../../shared/tree/distinct-values.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { exactDays } from '../decide/event-dates.ts';
import { MILESTONE_TAGS } from '../decide/trusted-dates.ts';
import { maskOf } from '../edit/mask.ts';
import { isProtected, type Scope, verdictOf } from '../edit/scope.ts';
import { contactDetailsIn, SIGNIFICANT_DIGITS, streetsIn } from './contact-details.ts';
import { isName, type NameWords, nameWordsOf } from './name-words.ts';
import { Phrases } from './phrases.ts';
import { Lexicon } from './words.ts';

const PERSONAL_DAY_TAGS = new Set([...MILESTONE_TAGS.birth, 'MARR', 'DIV']);

/** What would identify a protected person, less what published people share with them. */
export class Secrets {
  readonly lexicon = new Lexicon();
  readonly givenNames = new Set<string>();
  readonly surnames = new Set<string>();
  /** The words in the names and places of published people. */
  readonly publicWords = new Set<string>();
  /** The words that the owner allows, even beside a protected person's record. */
  readonly allowedWords = new Set<string>();
  readonly phrases = new Phrases<'name' | 'contact'>();
  /** The last digits of telephone and identity numbers. */
  readonly numbers = new Set<string>();
  readonly days = new Set<Day>();

  private readonly guarded: ReadonlySet<NodeRef>;
  private readonly givenBySurname = new Map<string, Set<string>>();
  private readonly names: (NameWords | undefined)[];

  constructor(
    private readonly scope: Scope,
    protectedRecords: readonly NodeRef[],
  ) {
    this.guarded = new Set(protectedRecords);
    const { people } = scope.genealogy;
    this.names = new Array<NameWords | undefined>(people.length);
    for (const person of people) if (this.hidesName(person)) this.addName(person);
    const submitters = scope.edits.tree.records('SUBM');
    for (const submitter of submitters) this.addSubmitter(submitter);
    for (const person of people) if (!this.hidesName(person)) this.releaseName(person);
    for (const text of scope.options.privacy.publicWords) this.allow(text);

    for (const person of people) {
      if (isProtected(scope, person)) for (const day of personalDays(person)) this.days.add(day);
    }
    for (const record of [...protectedRecords, ...submitters]) {
      this.addContacts(record);
    }
    this.addPlaces();
  }

  /** Whether a record is a protected person or their family. */
  isGuarded(record: NodeRef): boolean {
    return this.guarded.has(record);
  }

  hidesName(person: Person): boolean {
    const verdict = verdictOf(this.scope, person);
    return verdict.outcome !== 'published' && maskOf(this.scope, verdict)?.givenNames !== 'keep';
  }

  nameOf(person: Person): NameWords {
    return (this.names[person.index] ??= nameWordsOf(person, this.lexicon));
  }

  isFullName(given: string, surname: string): boolean {
    return this.givenBySurname.get(surname)?.has(given) ?? false;
  }

  /** Notes often call people by the surname of a partner, or of a father, that their record lacks. */
  private addName(person: Person): void {
    const { given, surnames, phrases } = this.nameOf(person);
    const { father, partners } = person;
    const kin = surnames.length === 0 && father ? [father, ...partners] : partners;
    this.addPairs(given, surnames);
    for (const relative of kin) this.addPairs(given, this.nameOf(relative).surnames);
    for (const word of given) this.givenNames.add(word);
    for (const phrase of phrases) this.phrases.add(phrase, 'name');

    const isSurnameShown = maskOf(this.scope, verdictOf(this.scope, person)) !== undefined;
    for (const word of surnames) (isSurnameShown ? this.publicWords : this.surnames).add(word);
  }

  private addPairs(given: readonly string[], surnames: readonly string[]): void {
    for (const surname of surnames) {
      const known = this.givenBySurname.get(surname) ?? new Set();
      for (const word of given) known.add(word);
      this.givenBySurname.set(surname, known);
    }
  }

  /** A submitter may be a company or a program, so only the whole name counts. */
  private addSubmitter(submitter: NodeRef): void {
    const words = this.lexicon.keys(this.scope.edits.tree.childValue(submitter, 'NAME') ?? '');
    if (words.filter(isName).length > 1) this.phrases.add(words, 'name');
  }

  private releaseName(person: Person): void {
    const { given, surnames, phrases } =
      this.names[person.index] ?? nameWordsOf(person, this.lexicon);
    for (const word of given) this.publicWords.add(word);
    for (const surname of surnames) {
      this.publicWords.add(surname);
      const secret = this.givenBySurname.get(surname);
      if (secret) for (const word of given) secret.delete(word);
    }
    for (const phrase of phrases) this.phrases.removeWithin(phrase);
    this.phrases.removeWithin(given.concat(surnames));
  }

  private allow(text: string): void {
    const words = this.lexicon.keys(text);
    this.phrases.removeWithin(words);
    for (const word of words) {
      this.publicWords.add(word);
      this.allowedWords.add(word);
      for (const other of words) this.givenBySurname.get(word)?.delete(other);
    }
  }

  private addContacts(record: NodeRef): void {
    for (const { kind, text } of contactDetailsIn(this.scope.edits.tree, record)) {
      if (this.scope.options.privacy.publicWords.includes(text)) continue;
      this.phrases.add(this.lexicon.keys(text), 'contact');
      if (kind === 'number') this.numbers.add(text.replace(/\D/g, '').slice(-SIGNIFICANT_DIGITS));
    }
  }

  /** A house in a protected person's PLAC is a secret too, unless published people were there. */
  private addPlaces(): void {
    const { tree } = this.scope.edits;
    const open = new Set<string>();
    const guarded = new Set<string>();
    const isGuarded = (node: NodeRef): boolean => this.isGuarded(tree.recordOf(node));
    for (const [place, nodes] of groupByValue(tree, tree.nodesTagged('PLAC'))) {
      (nodes.every(isGuarded) ? guarded : open).add(place);
    }
    for (const place of open)
      for (const word of this.lexicon.keys(place)) this.publicWords.add(word);

    const openStreets = new Set([...open].flatMap(streetsIn));
    for (const street of [...guarded].flatMap(streetsIn)) {
      if (!openStreets.has(street)) this.phrases.add(this.lexicon.keys(street), 'contact');
    }
  }
}

/** The exact days of a person's birth, baptism, marriages and divorces. */
export function personalDays(person: Person): Day[] {
  return exactDays([person, ...person.partnerIn], PERSONAL_DAY_TAGS);
}
