import { TAG_LABELS } from '../../../shared/language/tag-labels.ts';
import type { Leak } from '../../../shared/results/protection.ts';
import { DistinctValues } from '../../../shared/tree/distinct-values.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { datesIn } from '../mentions/dates-in-text.ts';
import { unescaped } from '../mentions/escapes.ts';
import { EVERYDAY_WORDS } from '../mentions/word-lists.ts';
import type { Needles } from './needles.ts';
import type { Passage } from './passage.ts';
import {
  type FoundName,
  isCapitalised,
  JOINT,
  JOINT_OR_COMMA,
  readText,
  wordsIn,
} from './reading.ts';

export type Hit = Pick<Leak, 'kind' | 'person' | 'text'>;

const PROSE_TAGS = new Set(['NOTE', 'SNOTE', 'TEXT', 'PAGE']);
const NAMING_TAGS = new Set([...PROSE_TAGS, 'FILE', 'WWW']);
const SHORTEST_REPORT_TEXT = 24;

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

  /** @param request The options and the file's name: all else that a report can have been given. */
  constructor(
    private readonly needles: Needles,
    request: string,
  ) {
    const labels = Object.values(TAG_LABELS.texts).flat().join(' ');
    this.labels = new Set([...EVERYDAY_WORDS, ...needles.lexicon.keys(labels)]);
    this.namedByOwner = new Set(
      readText(unescaped(request), JOINT_OR_COMMA, needles).names.map(({ keys }) => keys.join()),
    );
  }

  *inTree(tree: Tree): Generator<[NodeRef, Hit]> {
    const values = new DistinctValues(tree);
    /** Per distinct value, the last tag under which it was searched in vain. */
    const harmlessAs: (string | undefined)[] = [];

    const inLine = (node: NodeRef): Hit | undefined => {
      const tag = tree.tag(node);
      if (tag === 'DATE' && !tree.value(node).includes('(')) return undefined;
      if (tag === 'SEX' && tree.value(node).length === 1) return undefined;
      // Too few names repeat for a memory of them to pay.
      if (tag === 'NAME') return this.inValue(tag, tree.value(node));

      const number = values.numberOf(node);
      if (harmlessAs[number] === tag) return undefined;
      const hit = this.inValue(tag, tree.value(node));
      harmlessAs[number] = hit ? undefined : tag;
      return hit;
    };

    for (const record of tree.records()) {
      const id = tree.id(record) ?? '';
      const isHidden = tree.tag(record) === 'INDI' && id !== '' && this.needles.hiddenIds.has(id);
      const named = /^[A-Z]*\d+$/.test(id) ? undefined : readText(id, JOINT, this.needles).names[0];
      if (named) yield [record, { kind: 'name', person: named.person, text: id }];

      for (let node = record; node < tree.end(record); node++) {
        if (!tree.hasPayload(node) || tree.isPointer(node)) continue;
        const tag = tree.tag(node);
        const hit: Hit | undefined =
          isHidden && (tag === 'DATE' || tag === 'PLAC')
            ? { kind: tag === 'DATE' ? 'date' : 'text', person: id, text: tree.value(node) }
            : inLine(node);
        if (hit) yield [node, hit];
      }
    }
  }

  inPassage({ kind, text: written }: Passage): Hit | undefined {
    const text = unescaped(written).trim();
    const owner = text.length < SHORTEST_REPORT_TEXT ? undefined : this.needles.ownerOfText(text);
    if (owner !== undefined) return { kind: 'text', person: owner, text };

    const { names, literal } = readText(text, JOINT_OR_COMMA, this.needles);
    // A bare host name may be that of a standard or a map, which reports name themselves.
    if (literal && !/^[a-z\d.-]+\.[a-z]+\/?$/i.test(literal.text)) return literal;

    const name = names.find((found) => this.isDeliberate(found, text, kind));
    return name && { kind: 'name', person: name.person, text: name.text };
  }

  private inValue(tag: string, value: string): Hit | undefined {
    const owner = this.needles.ownerOfText(value);
    if (owner !== undefined) return { kind: 'text', person: owner, text: value };

    const text = unescaped(value);
    const isProse = PROSE_TAGS.has(tag);
    const { keys, names, literal } = readText(text, isProse ? JOINT_OR_COMMA : JOINT, this.needles);
    if (names[0]) return { kind: 'name', person: names[0].person, text: names[0].text };
    if (literal) return literal;

    let words: readonly string[] | undefined;
    for (const [at, key] of NAMING_TAGS.has(tag) ? keys.entries() : []) {
      const person = this.needles.loneNames.get(key);
      if (person === undefined) continue;
      const word = (words ??= wordsIn(text))[at]!;
      if (isCapitalised(word)) return { kind: 'name', person, text: word };
    }
    for (const { day, start, end } of isProse ? datesIn(text) : []) {
      const person = this.needles.ownerOfDay(day);
      if (person !== undefined) return { kind: 'date', person, text: text.slice(start, end) };
    }
    for (const key of keys) this.published.add(key);
    return undefined;
  }

  /** Whether a name in a report is more than two words that happen to meet. */
  private isDeliberate(name: FoundName, passage: string, kind: Passage['kind']): boolean {
    const { keys, text, hasMiddleName, isNatural } = name;
    const labelCount = keys.filter((key) => this.labels.has(key)).length;
    if (labelCount > (kind === 'code' ? 0 : 1)) return false;

    const standsAlone =
      isNatural && passage.startsWith(text) && !/\p{L}/u.test(passage.slice(text.length));
    if (keys.some((key) => !this.published.has(key) && !this.labels.has(key))) {
      return name.isCapitalised || standsAlone || kind === 'link' || passage.includes('://');
    }
    const isWhole = kind === 'text' && name.isCapitalised && (standsAlone || hasMiddleName);
    return (isWhole || this.namedByOwner.has(keys.join())) && !this.needles.isMarriedName(...keys);
  }
}
