import { Adjacency, Pairs } from '../../../shared/pairs.ts';
import type { Person } from '../../../shared/people/person.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { maskOf } from '../edit/mask.ts';
import { type Scope, verdictOf } from '../edit/scope.ts';
import { type Lexicon, perWord, type Word, type Words, WordSet } from '../words/lexicon.ts';
import { isBorrowedName } from '../words/name-lines.ts';
import { Phrases } from '../words/phrases.ts';
import { nominativesOf, plainNominativesOf } from './inflection.ts';
import { NameReader, type NameWords } from './name-words.ts';

/** What a word is in the names of a tree. */
export interface Usage {
  /** Of a protected person. */
  isGiven: boolean;
  isSurname: boolean;
  /** It is also in the name or place of a published person. */
  isPublic: boolean;
  /** It is in such a place. */
  readonly isPlace: boolean;
  /** The owner allows it, even beside a protected person's record. */
  readonly isAllowed: boolean;
  /** The surnames with which this given name means only protected people. */
  readonly surnames: Set<Word>;
  /** The surnames with which this given name can mean no protected person, but only a published one. */
  readonly publicSurnames: Set<Word>;
}

/**
 * The names that would identify a protected person, less those that published people share. A word
 * is worked out from its bearers when a text first has it, since most names occur in no text.
 */
export class SecretNames {
  /** The name lines that may hold someone else's name, such as "Wife of Tom". */
  readonly borrowedLines = new Set<NodeRef>();

  private readonly reader: NameReader;
  /** By person index. */
  private readonly names: (NameWords | undefined)[];
  /** With the doubtful lines too. */
  private readonly hiddenNames = new Map<Person, NameWords>();
  private readonly phrases = new Phrases<true>();
  private readonly placeWords = new WordSet();
  private readonly allowed: readonly Words[];
  /** From the number of a word to the indexes of the people who have it in a name. */
  private readonly bearers: Adjacency;
  private readonly borneWordCount: number;

  /** @param openPlaces The places of published people. */
  constructor(
    private readonly scope: Scope,
    private readonly lexicon: Lexicon,
    openPlaces: readonly string[],
  ) {
    const { tree, people } = scope.genealogy;
    this.reader = new NameReader(tree, lexicon);
    this.names = people.map(() => undefined);
    const pairs = new Pairs(people.length * 3);
    people.forEach((person) => this.index(person, pairs));
    this.borneWordCount = lexicon.size;
    this.bearers = new Adjacency(lexicon.size, pairs.list());

    this.allowed = scope.options.privacy.publicWords.map((text) => lexicon.wordsOf(text));
    for (const place of openPlaces) this.placeWords.addAll(lexicon.wordsOf(place));
    for (const submitter of tree.records('SUBM')) this.addSubmitter(submitter);
  }

  hidesName(person: Person): boolean {
    const verdict = verdictOf(this.scope, person);
    return verdict.outcome !== 'published' && maskOf(this.scope, verdict)?.givenNames !== 'keep';
  }

  nameOf(person: Person): NameWords {
    return (this.names[person.index] ??= this.reader.read(person.node));
  }

  readonly usageOf = perWord((word) => this.workOut(word));

  /** A word, and unless somebody has it as it stands, the names of which it may be another case. */
  readingsOf(word: Word, inflect = nominativesOf): Word[] {
    const { isGiven, isSurname, isPublic } = this.usageOf(word);
    return isGiven || isSurname || isPublic ? [word] : [word, ...inflect(word, this.lexicon)];
  }

  /** The given names of protected people that a word may be, if a surname follows. */
  readonly givenNamesIn = perWord((word) =>
    this.readingsOf(word).filter((name) => this.usageOf(name).isGiven),
  );

  /** The names of protected people that a word may be where it stands alone. */
  readonly loneNamesIn = perWord((word) =>
    this.readingsOf(word, plainNominativesOf).filter((name) => {
      const { isGiven, isSurname } = this.usageOf(name);
      return isGiven || isSurname;
    }),
  );

  isFullName(given: Word, surname: Word): boolean {
    return this.usageOf(given).surnames.has(surname);
  }

  /** Whether a word is a given name and a surname run together, in either order. */
  readonly isJoinedName = perWord((word) =>
    this.lexicon
      .halvesOf(word)
      .some(([head, tail]) => this.isFullName(head, tail) || this.isFullName(tail, head)),
  );

  /** How many words the name has that starts here and identifies only as a whole. */
  wholeNameAt(words: Words, at: number): number | undefined {
    this.usageOf(words[at]!);
    return this.phrases.at(words, at)?.length;
  }

  private index({ node, index }: Person, pairs: Pairs): void {
    const { tree } = this.scope.edits;
    const { reader } = this;
    for (let line = reader.nextLine(node, node); line >= 0; line = reader.nextLine(node, line)) {
      let isPlain = true;
      for (const word of this.lexicon.wordsAt(tree, line)) {
        pairs.add(word.number, index);
        isPlain &&= word.isName;
      }
      if (!isPlain && isBorrowedName(tree.value(line))) this.borrowedLines.add(line);
    }
  }

  /** A submitter may be a company or a program, so only the whole name counts. */
  private addSubmitter(submitter: NodeRef): void {
    const words = this.lexicon.wordsOf(this.scope.edits.tree.childValue(submitter, 'NAME') ?? '');
    if (words.filter(({ isName }) => isName).length > 1) this.phrases.add(words, true);
  }

  private workOut(word: Word): Usage {
    const allowances = this.allowed.filter((words) => words.includes(word));
    const usage: Usage = {
      isGiven: false,
      isSurname: false,
      isPublic: allowances.length > 0 || this.placeWords.has(word),
      isPlace: this.placeWords.has(word),
      isAllowed: allowances.length > 0,
      surnames: new Set(),
      publicSurnames: new Set(),
    };
    const { people } = this.scope.genealogy;
    const indexes = word.number < this.borneWordCount ? this.bearers.of(word.number) : [];
    const bearers = [...new Set(indexes)].map((index) => people[index]!);

    const hidden = bearers.filter((person) => this.hidesName(person));
    for (const person of hidden) this.addHidden(person, word, usage);
    const ofFathers = hidden.flatMap(({ father }) => (father ? this.nameOf(father).surnames : []));
    const doubtful = [...usage.surnames, ...ofFathers];

    const startsSecret = usage.isGiven || this.phrases.mayStartWith(word);
    for (const person of bearers) {
      if (usage.isPublic && !startsSecret) break;
      if (!this.hidesName(person)) this.release(this.nameOf(person), word, usage);
    }
    for (const words of allowances)
      this.release({ given: words, surnames: words, phrases: [] }, word, usage);
    for (const surname of doubtful) usage.publicSurnames.delete(surname);
    return usage;
  }

  private addHidden(person: Person, word: Word, usage: Usage): void {
    const name = this.hiddenNames.get(person) ?? this.reader.read(person.node, true);
    this.hiddenNames.set(person, name);
    const { given, surnames, phrases } = name;
    for (const phrase of phrases) if (phrase[0] === word) this.phrases.add(phrase, true);
    if (surnames.includes(word)) {
      usage[this.showsSurname(person, word) ? 'isPublic' : 'isSurname'] = true;
    }
    if (!given.includes(word)) return;

    // Notes often call people by the surname of a partner, or of a father, that their record lacks.
    const father = surnames.length === 0 ? person.father : undefined;
    const kin = father ? [father, ...person.partners] : person.partners;
    const ofKin = kin.flatMap((relative) => this.nameOf(relative).surnames);
    usage.isGiven = true;
    for (const surname of surnames.concat(ofKin)) usage.surnames.add(surname);
  }

  /** A mask leaves what stands between the slashes of a NAME, but no other surname. */
  private showsSurname(person: Person, word: Word): boolean {
    if (!maskOf(this.scope, verdictOf(this.scope, person))) return false;
    return person.names.some(({ surname }) => this.lexicon.wordsOf(surname).includes(word));
  }

  private release({ given, surnames, phrases }: NameWords, word: Word, usage: Usage): void {
    usage.isPublic ||= given.includes(word) || surnames.includes(word);
    for (const surname of given.includes(word) ? surnames : []) {
      usage.surnames.delete(surname);
      usage.publicSurnames.add(surname);
    }
    for (const phrase of phrases) this.phrases.removeWithin(phrase);
    this.phrases.removeWithin(given.concat(surnames));
  }
}
