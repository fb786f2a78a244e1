import { TAG_LABELS } from '../../../shared/language/tag-labels.ts';
import type { Leak } from '../../../shared/results/protection.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { datesIn } from '../mentions/dates-in-text.ts';
import { unescaped } from '../mentions/escapes.ts';
import { EVERYDAY_WORDS } from '../mentions/word-lists.ts';
import { wordPatternFor } from '../mentions/words.ts';
import type { Needles } from './needles.ts';
import type { Passage } from './passage.ts';

export type Hit = Pick<Leak, 'kind' | 'person' | 'text'>;

const PROSE_TAGS = new Set(['NOTE', 'SNOTE', 'TEXT', 'PAGE']);
const NAMING_TAGS = new Set([...PROSE_TAGS, 'FILE', 'WWW']);
const JOINT = /^(?:[\s/_+-]{1,3}|\.)$/;
const JOINT_OR_COMMA = /^(?:[\s/_+,-]{1,3}|\.)$/;
const SHORTEST_REPORT_TEXT = 24;

/** A memory of passages already searched saves most of the work, and must not outgrow its use. */
const MAX_REMEMBERED = 500_000;

interface Pair {
  readonly person: string;
  readonly text: string;
  readonly keys: readonly [string, string];
  readonly isGivenFirst: boolean;
  readonly isCapitalised: boolean;
}

/**
 * Looks for the needles. In a tree every value stands alone, so any match is a leak. A report sets
 * values beside each other and beside its own labels, so there a name counts only where it cannot
 * have come together by chance.
 */
export class Search {
  /** The words of the published tree, which a report may combine in any way. */
  private readonly published = new Set<string>();
  private readonly labels: ReadonlySet<string>;
  private readonly namedByOwner: ReadonlySet<string>;
  private readonly harmless = new Map<string, Set<string>>();

  /** @param request The options and the file's name: all else that a report can have been given. */
  constructor(
    private readonly needles: Needles,
    request: string,
  ) {
    const labels = Object.values(TAG_LABELS.texts).flat().join(' ');
    this.labels = new Set([...EVERYDAY_WORDS, ...needles.lexicon.keys(labels)]);
    this.namedByOwner = new Set(
      this.read(unescaped(request), JOINT_OR_COMMA).pairs.map(({ keys }) => keys.join()),
    );
  }

  *inTree(tree: Tree): Generator<[NodeRef, Hit]> {
    for (const record of tree.records()) {
      const id = tree.id(record) ?? '';
      const isHidden = tree.tag(record) === 'INDI' && id !== '' && this.needles.hiddenIds.has(id);
      const [named] = /^[A-Z]*\d+$/.test(id) ? [] : this.read(id, JOINT).pairs;
      if (named) yield [record, { kind: 'name', person: named.person, text: id }];

      for (let node = record; node < tree.end(record); node++) {
        if (!tree.hasPayload(node) || tree.isPointer(node)) continue;
        const tag = tree.tag(node);
        const text = tree.value(node);
        if (isHidden && (tag === 'DATE' || tag === 'PLAC')) {
          yield [node, { kind: tag === 'DATE' ? 'date' : 'text', person: id, text }];
        } else if (tag !== 'DATE' || text.includes('(')) {
          const search = (): Hit | undefined => this.inValue(tag, text);
          const hit = tag === 'NAME' ? search() : this.unlessHarmless(tag, text, search);
          if (hit) yield [node, hit];
        }
      }
    }
  }

  inPassage(passage: Passage): Hit | undefined {
    return this.unlessHarmless(passage.kind, passage.text, () => this.inReport(passage));
  }

  private inValue(tag: string, value: string): Hit | undefined {
    const owner = this.needles.ownerOfText(value);
    if (owner !== undefined) return { kind: 'text', person: owner, text: value };

    const text = unescaped(value);
    const isProse = PROSE_TAGS.has(tag);
    const { words, keys, pairs, literal } = this.read(text, isProse ? JOINT_OR_COMMA : JOINT);
    if (pairs[0]) return { kind: 'name', person: pairs[0].person, text: pairs[0].text };
    if (literal) return literal;

    for (const [at, key] of NAMING_TAGS.has(tag) ? keys.entries() : []) {
      const person = this.needles.loneNames.get(key);
      if (person !== undefined && isCapitalised(words[at]!))
        return { kind: 'name', person, text: words[at]! };
    }
    for (const { day, start, end } of isProse ? datesIn(text) : []) {
      const person = this.needles.ownerOfDay(day);
      if (person !== undefined) return { kind: 'date', person, text: text.slice(start, end) };
    }
    for (const key of keys) this.published.add(key);
    return undefined;
  }

  private inReport({ kind, text: written }: Passage): Hit | undefined {
    const text = unescaped(written).trim();
    const owner = text.length < SHORTEST_REPORT_TEXT ? undefined : this.needles.ownerOfText(text);
    if (owner !== undefined) return { kind: 'text', person: owner, text };

    const { pairs, literal } = this.read(text, JOINT_OR_COMMA);
    // A bare host name may be that of a standard or a map, which reports name themselves.
    if (literal && !/^[a-z\d.-]+\.[a-z]+\/?$/i.test(literal.text)) return literal;

    const isLink = kind === 'link' || text.includes('://');
    const pair = pairs.find(({ keys, text: name, isGivenFirst, isCapitalised }) => {
      const labelCount = keys.filter((key) => this.labels.has(key)).length;
      if (labelCount > (kind === 'code' ? 0 : 1)) return false;
      if (this.namedByOwner.has(keys.join())) return !this.needles.isMarriedName(...keys);
      const standsAlone = name === text && isGivenFirst && /^[^\s,]+ [^\s,]+$/.test(text);
      const isForeign = keys.some((key) => !this.published.has(key) && !this.labels.has(key));
      if (isForeign) return isCapitalised || isLink || standsAlone;
      return (
        standsAlone && isCapitalised && kind === 'text' && !this.needles.isMarriedName(...keys)
      );
    });
    return pair && { kind: 'name', person: pair.person, text: pair.text };
  }

  private read(
    text: string,
    joint: RegExp,
  ): { words: string[]; keys: string[]; pairs: Pair[]; literal?: Hit } {
    const { lexicon, fullNames, literals } = this.needles;
    const words: string[] = text.match(wordPatternFor(text)) ?? [];
    const keys = words.map((word) => lexicon.key(word));
    const pairs: Pair[] = [];
    let literal: Hit | undefined;
    let lowerCase: string | undefined;

    let previousStart = 0;
    let previousEnd = 0;
    keys.forEach((key, at) => {
      const start = text.indexOf(words[at]!, previousEnd);
      const end = start + words[at]!.length;
      const candidate = literals.at(keys, at)?.value;
      if (candidate && (lowerCase ??= text.toLowerCase()).includes(candidate.text.toLowerCase())) {
        literal = candidate;
      }

      const before = keys[at - 1] ?? '';
      const givenFirst = fullNames.get(before)?.get(key);
      const person = givenFirst ?? fullNames.get(key)?.get(before);
      if (person !== undefined && joint.test(text.slice(previousEnd, start))) {
        pairs.push({
          person,
          text: text.slice(previousStart, end),
          keys: givenFirst === undefined ? [key, before] : [before, key],
          isGivenFirst: givenFirst !== undefined,
          isCapitalised: isCapitalised(words[at - 1]!) && isCapitalised(words[at]!),
        });
      }
      previousStart = start;
      previousEnd = end;
    });
    return { words, keys, pairs, literal };
  }

  private unlessHarmless(
    context: string,
    text: string,
    search: () => Hit | undefined,
  ): Hit | undefined {
    let known = this.harmless.get(context);
    if (known?.has(text)) return undefined;
    const hit = search();
    if (hit) return hit;
    if (!known || known.size === MAX_REMEMBERED) this.harmless.set(context, (known = new Set()));
    known.add(text);
    return undefined;
  }
}

/** Words of a script without capitals count too. */
function isCapitalised(word: string): boolean {
  return !/^\p{Ll}/u.test(word);
}
