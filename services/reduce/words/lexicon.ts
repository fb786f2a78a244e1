import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { PairMap } from './pair-map.ts';
import { isUnspaced, wordKey, wordPatternFor } from './spelling.ts';
import { EVERYDAY_WORDS, NOT_NAMES, PARTICLES } from './word-lists.ts';

/** A word in all its spellings. Within one lexicon, equal words are the same object. */
export interface Word {
  /** Counts from 0, for tables. */
  readonly number: number;
  readonly key: string;
  /** The number that it starts with, as in `3rd`, up to 9999; or else 0. */
  readonly value: number;
  /** Not a title, a particle, a placeholder, a number or a single letter. */
  readonly isName: boolean;
  /** Standing alone, it more often means something else than a person. */
  readonly isEveryday: boolean;
  readonly isParticle: boolean;
  readonly isUnspaced: boolean;
}

export type Words = readonly Word[];

/** Per byte, 1 unless it is an ASCII character that parts words. */
const IN_RUN = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte >= 0x80 || /[A-Za-z0-9]/.test(String.fromCharCode(byte))),
);

/** Random, so that no file can be made to collide. The words do not depend on them. */
const HIGH_SEED = (Math.random() * 2 ** 32) | 0;
const LOW_SEED = (Math.random() * 2 ** 32) | 0;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** Splits texts into words, and works each out once: a tree has far fewer different words than words. */
export class Lexicon {
  private readonly byKey = new Map<string, Word>();
  private readonly bySpelling = new Map<string, Word>();
  /** The words of each run of bytes that was met, and its position here by its 64-bit hash. */
  private readonly runs: Words[] = [];
  private readonly runsByHash = new PairMap();

  /** How many different words there were so far. */
  get size(): number {
    return this.byKey.size;
  }

  wordOf(spelling: string): Word {
    let word = this.bySpelling.get(spelling);
    if (!word) this.bySpelling.set(spelling, (word = this.withKey(wordKey(spelling))));
    return word;
  }

  /** Nothing if no text so far had the word. */
  find(key: string): Word | undefined {
    return this.byKey.get(key);
  }

  /** The same for the start of a longer word, in whose key Zoe has lost her e. */
  findAsStart(key: string): Word[] {
    const keys = /[aou]$/.test(key) ? [key, `${key}e`] : [key];
    return keys.flatMap((whole) => this.byKey.get(whole) ?? []);
  }

  /** The pairs of known words that make this one. The key of "annaevans" has lost an e too. */
  halvesOf({ key }: Word): [head: Word, tail: Word][] {
    const halves: [Word, Word][] = [];
    for (let split = 2; split < key.length - 1; split++) {
      for (const head of this.findAsStart(key.slice(0, split))) {
        const rest = key.slice(split);
        for (const tailKey of /[aou]$/.test(head.key) ? [rest, `e${rest}`] : [rest]) {
          const tail = this.byKey.get(tailKey);
          if (tail) halves.push([head, tail]);
        }
      }
    }
    return halves;
  }

  wordsOf(text: string): Word[] {
    return (text.match(wordPatternFor(text)) ?? []).map((spelling) => this.wordOf(spelling));
  }

  wordsAt(tree: Tree, node: NodeRef): Word[] {
    const { values, valueStarts } = tree.columns;
    return tree.isPointer(node)
      ? []
      : this.wordsIn(values, valueStarts[node]!, valueStarts[node + 1]!);
  }

  /** The words in a span of UTF-8, without making a string of it: a book has millions of words. */
  wordsIn(bytes: Uint8Array, start: number, end: number): Word[] {
    const words: Word[] = [];
    for (let at = start; at < end; at++) {
      const first = at;
      let high = HIGH_SEED;
      let low = LOW_SEED;
      for (; at < end && IN_RUN[bytes[at]!] === 1; at++) {
        high = Math.imul(high ^ bytes[at]!, 0x01000193);
        low = Math.imul(low ^ bytes[at]!, 0x85ebca6b);
        low ^= low >>> 13;
      }
      if (at === first) continue;
      const position = this.runsByHash.get(high, low) ?? this.addRun(bytes, first, at, high, low);
      const run = this.runs[position]!;
      for (let next = 0; next < run.length; next++) words.push(run[next]!);
    }
    return words;
  }

  private addRun(bytes: Uint8Array, start: number, end: number, high: number, low: number): number {
    this.runsByHash.set(high, low, this.runs.length);
    return this.runs.push(this.wordsOf(utf8.decode(bytes.subarray(start, end)))) - 1;
  }

  private withKey(key: string): Word {
    let word = this.byKey.get(key);
    if (!word) this.byKey.set(key, (word = describe(key, this.byKey.size)));
    return word;
  }
}

function describe(key: string, number: number): Word {
  const isNoName = NOT_NAMES.has(key);
  return {
    number,
    key,
    value: Number(/^\d{1,4}(?!\d)/.exec(key)?.[0] ?? 0),
    isName: key.length > 1 && !isNoName && /\D/.test(key),
    isEveryday: isNoName || EVERYDAY_WORDS.has(key),
    isParticle: PARTICLES.has(key),
    isUnspaced: isUnspaced(key),
  };
}

/** The same function, working each word of one lexicon out once. */
export function perWord<Result>(workOut: (word: Word) => Result): (word: Word) => Result {
  const results: (Result | undefined)[] = [];
  return (word) => {
    while (results.length <= word.number) results.push(undefined);
    return (results[word.number] ??= workOut(word));
  };
}

/** A set of the words of one lexicon, quick enough to be asked about every word of a book. */
export class WordSet {
  private flags = new Uint8Array(1024);

  has({ number }: Word): boolean {
    return number < this.flags.length && this.flags[number] === 1;
  }

  add({ number }: Word): void {
    if (number >= this.flags.length) {
      const larger = new Uint8Array(number * 2);
      larger.set(this.flags);
      this.flags = larger;
    }
    this.flags[number] = 1;
  }

  addAll(words: Words): void {
    for (const word of words) this.add(word);
  }
}
