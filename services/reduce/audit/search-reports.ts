import { TAG_LABELS } from '../../../shared/language/tag-labels.ts';
import { type Word, type Words, WordSet } from '../words/lexicon.ts';
import { PairMap } from '../words/pair-map.ts';
import { EVERYDAY_WORDS } from '../words/word-lists.ts';
import { datesAmong } from './dates-among.ts';
import { type FoundName, JOINT_OR_COMMA } from './full-names.ts';
import { type Hit, literalIn } from './hit.ts';
import type { Needles } from './needles.ts';
import type { PassageKind, Visit } from './passages.ts';
import { Reading } from './reading.ts';
import type { TreeSearch } from './search-tree.ts';
import { MAX_WORDS_TO_YEAR } from './sieve.ts';
import { GAZETTEER_SOURCE } from './towns.ts';

const SHORTEST_TEXT = 24;

/**
 * Looks for the needles in anything but a tree. A report sets values beside each other and beside
 * its own labels, so a match counts only where it cannot have come together by chance.
 */
export class ReportSearch {
  /** Whether a report so far gives credit to the gazetteer. */
  showsTowns = false;

  private readonly credit: Word;
  private readonly labels = new WordSet();
  private readonly namedByOwner: readonly FoundName[];
  private readonly writtenByOwner = new WordSet();
  private readonly pairsByOwner = new PairMap();
  private knowsBirthdays = false;

  /**
   * @param request The options and the file's name: all else that a report can have been given.
   */
  constructor(
    private readonly needles: Needles,
    private readonly trees: TreeSearch,
    request: string,
  ) {
    const { lexicon, fullNames } = needles;
    const labels = [...EVERYDAY_WORDS, ...Object.values(TAG_LABELS.texts).flat()];
    this.labels.addAll(lexicon.wordsOf(labels.join(' ')));

    this.credit = lexicon.wordOf(GAZETTEER_SOURCE);
    needles.sieve.addSequence([this.credit]);

    const reading = Reading.of(lexicon, request);
    this.namedByOwner = fullNames.foundIn(reading, JOINT_OR_COMMA);
    reading.words.forEach((word, at, words) => {
      if (reading.isCapitalised(at)) this.writtenByOwner.add(word);
      if (at > 0) this.pairsByOwner.set(words[at - 1]!.number, word.number, 0);
    });
  }

  visitor(report: (hit: Hit) => void): Visit {
    const { lexicon, sieve } = this.needles;
    return (kind, bytes, start, end) => {
      // An audit of trees alone is spared the reading of them.
      if (kind === 'text' && !this.knowsBirthdays) {
        this.needles.birthdays.addTo(sieve);
        this.knowsBirthdays = true;
      }
      if (!sieve.letsThrough(bytes, start, end)) return;
      for (const hit of this.hitsIn(new Reading(lexicon, bytes, start, end), kind)) report(hit);
    };
  }

  /** Of full names all count, since some may turn out to be towns. Otherwise one hit is enough. */
  private hitsIn(reading: Reading, kind: PassageKind): Hit[] {
    this.showsTowns ||= reading.words.includes(this.credit);
    const certain = this.wholeText(reading) ?? this.literalIn(reading);
    if (certain) return [certain];

    const names = this.fullNamesIn(reading, kind);
    if (names.length > 0 || kind !== 'text') return names;
    const hint = this.loneNameIn(reading) ?? this.birthIn(reading);
    return hint ? [hint] : [];
  }

  private wholeText({ text }: Reading): Hit | undefined {
    const person = text.length < SHORTEST_TEXT ? undefined : this.needles.texts.ownerOf(text);
    return person === undefined ? undefined : { kind: 'text', person, text };
  }

  /** A bare host name may be that of a standard or a map, which reports name themselves. */
  private literalIn(reading: Reading): Hit | undefined {
    const hit = literalIn(reading, this.needles);
    return hit && /^[a-z\d.-]+\.[a-z]+\/?$/i.test(hit.text) ? undefined : hit;
  }

  private fullNamesIn(reading: Reading, kind: PassageKind): Hit[] {
    return this.needles.fullNames
      .foundIn(reading, JOINT_OR_COMMA)
      .filter((name) => this.isDeliberate(name, reading.text, kind))
      .map((name) => ({
        kind: 'name',
        person: name.person,
        text: name.text,
        around: this.isNamedByOwner(name) ? undefined : reading.text,
      }));
  }

  /** Whether a name in a report is more than two words that happen to meet. */
  private isDeliberate(name: FoundName, passage: string, kind: PassageKind): boolean {
    const { given, surname, text, hasMiddleName, isNatural, isCapitalised } = name;
    const labelCount = [given, surname].filter((word) => this.labels.has(word)).length;
    if (labelCount > (kind === 'code' ? 0 : 1)) return false;

    const standsAlone =
      isNatural && passage.startsWith(text) && !/\p{L}/u.test(passage.slice(text.length));
    if ([given, surname].some((word) => !this.trees.hasPublished(word) && !this.labels.has(word))) {
      return isCapitalised || standsAlone || kind === 'link' || passage.includes('://');
    }
    const isWhole = kind === 'text' && isCapitalised && (standsAlone || hasMiddleName);
    return (isWhole || this.isNamedByOwner(name)) && !this.needles.isMarriedName(given, surname);
  }

  private isNamedByOwner({ given, surname }: FoundName): boolean {
    return this.namedByOwner.some((name) => name.given === given && name.surname === surname);
  }

  /**
   * A given name that nobody else has may still be a word of the report's own, or a town. It is not
   * if it comes from the options, or if the year of the person's birth follows it.
   */
  private loneNameIn(reading: Reading): Hit | undefined {
    const { words } = reading;
    for (let at = 0; at < words.length; at++) {
      const word = words[at]!;
      const bearer = this.needles.loneBearer(word);
      if (!bearer?.isGivenName || this.trees.hasPublished(word) || this.labels.has(word)) continue;

      const years = this.needles.birthdays.yearsOf(bearer.person);
      const following = words.slice(at + 1, at + 1 + MAX_WORDS_TO_YEAR);
      const isMeant =
        this.repeatsRequest(words, at) || following.some(({ value }) => years.includes(value));
      if (isMeant && reading.isCapitalised(at)) {
        const around = words.length === 1 ? reading.text : undefined;
        return { kind: 'name', person: bearer.person, text: reading.written(at), around };
      }
    }
    return undefined;
  }

  /** Whether the owner wrote a word, and wrote it beside the same word unless it stands alone. */
  private repeatsRequest(words: Words, at: number): boolean {
    const isPair = (first: Word | undefined, second: Word | undefined): boolean =>
      !!first && !!second && this.pairsByOwner.get(first.number, second.number) !== undefined;
    const word = words[at]!;
    return (
      this.writtenByOwner.has(word) &&
      (words.length === 1 || isPair(words[at - 1], word) || isPair(word, words[at + 1]))
    );
  }

  /** A report works dates out, so a birthday counts only after the person's first name. */
  private birthIn(reading: Reading): Hit | undefined {
    const { birthdays } = this.needles;
    const { words } = reading;
    for (const { day, first, last, year } of datesAmong(words)) {
      for (let at = Math.max(0, year - MAX_WORDS_TO_YEAR); at < first; at++) {
        const person = birthdays.bornOn(words[at]!, day);
        if (person !== undefined) return { kind: 'date', person, text: reading.written(at, last) };
      }
    }
    return undefined;
  }
}
