import type { Draft, RecordChange } from './draft.ts';
import { linked } from './links.ts';
import { pointersIn } from './pointers.ts';

/** Who descends from whom in a draft, by links of any kind that either side states. */
export class Ancestry {
  /** For a person, the families that they are a child of; for a family, its partners. */
  private readonly above = new Map<string, readonly string[]>();

  constructor(private readonly draft: Draft) {}

  /** Whether one of `sought` stands above a person or family, at any distance. */
  reaches(start: string, sought: ReadonlySet<string>): boolean {
    const seen = new Set(this.aboveOf(start));
    // The loop also reaches what it adds.
    for (const id of seen) {
      if (sought.has(id)) return true;
      for (const next of this.aboveOf(id)) seen.add(next);
    }
    return false;
  }

  /** Must be told of changes to the draft, since it remembers links. */
  forget(changes: readonly RecordChange[]): void {
    for (const { key, before, after } of changes) {
      this.above.delete(key);
      for (const record of [before, after]) {
        for (const id of record ? pointersIn(record) : []) this.above.delete(id);
      }
    }
  }

  private aboveOf(id: string): readonly string[] {
    let above = this.above.get(id);
    if (above === undefined) {
      const { draft } = this;
      const record = draft.get(id);
      const isFamily = record?.tag === 'FAM';
      const stated = isFamily ? linked(record, 'HUSB', 'WIFE') : linked(record, 'FAMC');
      const claimed = draft
        .referrers(id)
        .filter((other) => linked(draft.get(other), isFamily ? 'FAMS' : 'CHIL').includes(id));
      this.above.set(id, (above = [...new Set([...stated, ...claimed])]));
    }
    return above;
  }
}
