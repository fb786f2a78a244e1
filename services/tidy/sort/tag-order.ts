import {
  ATTRIBUTE_TAGS,
  FAMILY_EVENT_TAGS,
  LDS_RITE_TAGS,
  PERSON_EVENT_TAGS,
} from '../../../shared/people/event.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { sortedBy, type SortKey } from '../ordering.ts';
import type { SortOptions } from './options.ts';
import {
  CONTACT_TAGS,
  EVENT_SUBTAGS,
  FIXED_TAGS,
  hasFixedPlace,
  LOCATION_TAGS,
  NAME_SUBTAGS,
  SOURCE_TAGS,
} from './tag-lists.ts';

type TagKey = (tag: string) => SortKey;

const STAMPS = ['CREA', 'CHAN'];

const nameKey: TagKey = (tag) => [
  NAME_SUBTAGS.includes(tag) ? NAME_SUBTAGS.indexOf(tag) : Infinity,
];

/** Orders the lines below a record or a fact by their tags. */
export class TagOrder {
  private readonly ofRecords = new Map<string, TagKey>();
  private readonly ofFacts = new Map<string, TagKey>();

  constructor(
    private readonly tree: Tree,
    options: SortOptions,
  ) {
    if (options.tags !== 'keep') {
      for (const [type, listed] of [
        ['INDI', options.personTags],
        ['FAM', options.familyTags],
      ] as const) {
        const { head, tail } = FIXED_TAGS[type];
        const middle = options.tags === 'listed' ? listed : tagsAsFound(tree, type);
        this.ofRecords.set(type, keyFrom([...head, ...middle], tail));
      }
      this.ofRecords.set('SOUR', keyFrom(SOURCE_TAGS, STAMPS));
      this.ofRecords.set('_LOC', keyFrom(LOCATION_TAGS, STAMPS));
    }
    if (options.subtags) {
      const eventKey = keyFrom(EVENT_SUBTAGS, []);
      for (const tags of [
        PERSON_EVENT_TAGS,
        ATTRIBUTE_TAGS,
        FAMILY_EVENT_TAGS,
        LDS_RITE_TAGS,
        options.subtagsOf,
      ]) {
        for (const tag of tags) this.ofFacts.set(tag, eventKey);
      }
      this.ofFacts.set('NAME', nameKey);
    }
  }

  inRecord(record: NodeRef, lines: NodeRef[]): NodeRef[] {
    return this.sorted(lines, this.ofRecords.get(this.tree.tag(record)));
  }

  /** The lines below a level-1 line of a person or family; nothing if they stay as they are. */
  inFact(fact: NodeRef): NodeRef[] | undefined {
    const keyOf = this.ofFacts.get(this.tree.tag(fact));
    return keyOf && this.sorted(this.tree.children(fact), keyOf);
  }

  private sorted(lines: NodeRef[], keyOf: TagKey | undefined): NodeRef[] {
    return keyOf ? sortedBy(lines, (line) => keyOf(this.tree.tag(line))) : lines;
  }
}

/** The listed tags, then the others alphabetically with custom tags last, then the tail. */
function keyFrom(listed: readonly string[], tail: readonly string[]): TagKey {
  const keys = new Map<string, SortKey>();
  const keyOf = (tag: string): SortKey => {
    if (tail.includes(tag)) return [3, tail.indexOf(tag)];
    if (listed.includes(tag)) return [0, listed.indexOf(tag)];
    return [tag.startsWith('_') ? 2 : 1, tag];
  };
  return (tag) => {
    if (!keys.has(tag)) keys.set(tag, keyOf(CONTACT_TAGS.includes(tag) ? 'ADDR' : tag));
    return keys.get(tag)!;
  };
}

function tagsAsFound(tree: Tree, type: string): string[] {
  const found = new Set<string>();
  for (const record of tree.records(type)) {
    for (const line of tree.children(record)) found.add(tree.tag(line));
  }
  return [...found].filter((tag) => !hasFixedPlace(tag));
}
