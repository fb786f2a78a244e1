import { addToGroup } from '../../../shared/group-by.ts';
import type { NodeRef, Tree } from '../../../shared/tree/tree.ts';
import { type Chronology, undatedDay } from '../chronology.ts';
import { sortAt, type SortKey } from '../ordering.ts';
import type { SortOptions } from './options.ts';
import { UNDATED_TAGS } from './tag-lists.ts';

/** Orders the repeated lines of a person or family by date. */
export class DateOrder {
  constructor(
    private readonly tree: Tree,
    private readonly chronology: Chronology,
    private readonly options: SortOptions,
  ) {}

  birthDay(person: NodeRef | undefined): number {
    const tags = this.options.baptismForBirth ? ['BIRT', 'CHR', 'BAPM'] : ['BIRT'];
    return this.chronology.dayOfRecord(person, tags) ?? undatedDay(this.options.undated);
  }

  marriageDay(family: NodeRef | undefined): number {
    return this.chronology.dayOfRecord(family, ['MARR']) ?? undatedDay(this.options.undated);
  }

  /** The record's lines, in which those of one tag have changed places only with each other. */
  inRecord(record: NodeRef): NodeRef[] {
    const lines = this.tree.children(record);
    const positions = new Map<string, number[]>();
    lines.forEach((line, position) => {
      addToGroup(positions, this.tree.tag(line), position);
    });
    for (const [tag, repeats] of positions) {
      const keyOf = repeats.length > 1 ? this.keyFor(tag) : undefined;
      if (keyOf) sortAt(lines, repeats, keyOf);
    }
    return lines;
  }

  private keyFor(tag: string): ((line: NodeRef) => SortKey) | undefined {
    const { tree, options } = this;
    if (tag === 'CHIL' && options.children) return (line) => [this.birthDay(tree.target(line))];
    if (tag === 'FAMS' && options.unions) return (line) => [this.marriageDay(tree.target(line))];
    if (!options.events || UNDATED_TAGS.has(tag)) return undefined;

    // Kinds of EVEN and FACT keep the order in which each first appears.
    const kinds = new Map<string | undefined, number>();
    return (line) => {
      const kind =
        tag === 'EVEN' || tag === 'FACT' ? tree.childValue(line, 'TYPE')?.trim() : undefined;
      if (!kinds.has(kind)) kinds.set(kind, kinds.size);
      return [kinds.get(kind)!, this.chronology.dayOfEvent(line) ?? -Infinity];
    };
  }
}
