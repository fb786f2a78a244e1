import { parseDate } from '../../../shared/dates/parse.ts';
import type { NodeRef } from '../../../shared/tree/tree.ts';
import { datesIn, hasWords, mayHaveYear } from '../words/dates-in-text.ts';
import { type Word, WordSet } from '../words/lexicon.ts';
import { SAINTS } from '../words/word-lists.ts';
import { JOINT, JOINT_OR_COMMA } from './full-names.ts';
import { type Hit, literalIn } from './hit.ts';
import type { LineVisitor } from './lines.ts';
import type { Needles } from './needles.ts';
import { Reading } from './reading.ts';

/** In `prose` a name or a date is telling by itself, in a `link` a name is. */
type ValueKind = 'prose' | 'link' | 'date' | 'place';

const KINDS = new Map<string, ValueKind>([
  ['NOTE', 'prose'],
  ['SNOTE', 'prose'],
  ['TEXT', 'prose'],
  ['PAGE', 'prose'],
  ['FILE', 'link'],
  ['WWW', 'link'],
  ['DATE', 'date'],
  ['PLAC', 'place'],
]);

type Scan = (visitor: LineVisitor) => void;

/** Looks for the needles in trees. There every value stands alone, so any match is a leak. */
export class TreeSearch {
  private readonly published = new WordSet();
  private readonly unlisted: Scan[] = [];

  constructor(private readonly needles: Needles) {}

  /** @param report Takes each hit with its place: its line, or failing that its tag. */
  search(scan: Scan, report: (hit: Hit, place: string) => void): void {
    const { lexicon, sieve, hiddenIds } = this.needles;
    const placeOf = (tag: string, line: number): string => (line > 0 ? `line ${line}` : tag);
    /** The person whose mere placeholder the current record must be. */
    let hidden: NodeRef | undefined;

    scan({
      record: (tag, bytes, start, end, line) => {
        hidden = tag === 'INDI' ? hiddenIds.find(bytes, start, end) : undefined;
        if (!sieve.letsThrough(bytes, start, end)) return;
        const hit = this.fullNameIn(new Reading(lexicon, bytes, start, end), JOINT);
        if (hit) report(hit, placeOf(tag, line));
      },
      value: (tag, bytes, start, end, line) => {
        const kind = KINDS.get(tag);
        const person = kind === 'date' || kind === 'place' ? hidden : undefined;
        const isSuspect =
          person !== undefined ||
          sieve.letsThrough(bytes, start, end) ||
          (kind === 'prose' && mayHaveYear(bytes, start, end));
        if (!isSuspect) return;
        const hit = this.inValue(new Reading(lexicon, bytes, start, end), kind, person);
        if (hit) report(hit, placeOf(tag, line));
      },
    });
    this.unlisted.push(scan);
  }

  /** Whether a tree so far has a word outside its dates, so that a report may use it in any way. */
  hasPublished(word: Word): boolean {
    const { lexicon } = this.needles;
    for (const scan of this.unlisted.splice(0)) {
      scan({
        record: () => undefined,
        value: (tag, bytes, start, end) => {
          if (tag === 'DATE' || end - start < 2) return;
          this.published.addAll(new Reading(lexicon, bytes, start, end).words);
        },
      });
    }
    return this.published.has(word);
  }

  private inValue(
    reading: Reading,
    kind: ValueKind | undefined,
    hidden: NodeRef | undefined,
  ): Hit | undefined {
    const text = reading.source;
    if (hidden !== undefined)
      return { kind: kind === 'date' ? 'date' : 'text', person: hidden, text };
    // ABT JAN 1900 is not about Jan Abt.
    if (kind === 'date' && !hasWords(parseDate(text))) return undefined;
    const owner = this.needles.texts.ownerOf(text);
    if (owner !== undefined) return { kind: 'text', person: owner, text };

    return (
      this.fullNameIn(reading, kind === 'prose' ? JOINT_OR_COMMA : JOINT) ??
      literalIn(reading, this.needles) ??
      (kind === 'prose' || kind === 'link' ? this.loneNameIn(reading) : undefined) ??
      (kind === 'prose' ? this.birthdayIn(reading) : undefined)
    );
  }

  private fullNameIn(reading: Reading, joint: RegExp): Hit | undefined {
    const [name] = this.needles.fullNames.foundIn(reading, joint);
    return name && { kind: 'name', person: name.person, text: name.text };
  }

  private loneNameIn(reading: Reading): Hit | undefined {
    const { words } = reading;
    for (let at = 0; at < words.length; at++) {
      const bearer = this.needles.loneBearer(words[at]!);
      if (bearer && reading.isCapitalised(at) && !SAINTS.has(words[at - 1]?.key ?? '')) {
        return { kind: 'name', person: bearer.person, text: reading.written(at) };
      }
    }
    return undefined;
  }

  private birthdayIn({ text }: Reading): Hit | undefined {
    for (const { day, start, end } of datesIn(text)) {
      const person = this.needles.birthdays.ownerOf(day);
      if (person !== undefined) return { kind: 'date', person, text: text.slice(start, end) };
    }
    return undefined;
  }
}
