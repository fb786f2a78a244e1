import type { GedcomDate } from '../../shared/dates/date.ts';
import { intervalOf } from '../../shared/dates/interval.ts';
import type { Genealogy } from '../../shared/people/genealogy.ts';
import type { NodeRef } from '../../shared/tree/tree.ts';
import type { TidyLog } from './log.ts';

/** Puts events on one line of days, whatever their calendar. */
export class Chronology {
  private readonly reported = new Set<NodeRef>();

  constructor(
    private readonly genealogy: Genealogy,
    private readonly preferSortDate: boolean,
    private readonly log: TidyLog,
  ) {}

  dayOfEvent(event: NodeRef): number | undefined {
    const { tree } = this.genealogy;
    const sortDate = this.preferSortDate
      ? (tree.child(event, 'SDATE') ?? tree.child(event, '_SDATE'))
      : undefined;
    return this.dayAt(sortDate) ?? this.dayAt(tree.child(event, 'DATE'));
  }

  /** The day of a record's first dated event, trying the tags in turn. */
  dayOfRecord(record: NodeRef | undefined, tags: readonly string[]): number | undefined {
    if (record === undefined) return undefined;
    for (const tag of tags) {
      for (const event of this.genealogy.tree.children(record, tag)) {
        const day = this.dayOfEvent(event);
        if (day !== undefined) return day;
      }
    }
    return undefined;
  }

  /** The day that a date line sorts by. An invalid date has none, and is logged. */
  dayAt(node: NodeRef | undefined): number | undefined {
    if (node === undefined) return undefined;
    const date = this.genealogy.dates.at(node);
    if (date.kind !== 'invalid') return sortDay(date);

    if (date.problem !== 'empty' && !this.reported.has(node)) {
      this.reported.add(node);
      const message = `"${date.text}" is no valid date, so it counts as undated.`;
      this.log.add('invalid-date', message, this.genealogy.tree.line(node));
    }
    return undefined;
  }
}

/** Where something undated goes. */
export function undatedDay(position: 'first' | 'last'): number {
  return position === 'first' ? -Infinity : Infinity;
}

/** "Before" comes just ahead of its date, and "after" just behind it. */
function sortDay(date: GedcomDate): number | undefined {
  if (date.kind === 'before') return date.at.earliest - 0.5;
  if (date.kind === 'after') return date.at.latest + 0.5;
  return date.kind === 'to' ? date.at.earliest : intervalOf(date)?.earliest;
}
