import { z } from 'zod';
import { Instant, Name } from '../api/common.ts';
import { JobId } from '../jobs/job.ts';
import type { ItemKey, Table } from '../ports/table.ts';
import { allItems } from './documents.ts';

export const AGENDA_PREFIX = 'agenda#';

/**
 * A request to look at something and do whatever its state calls for. It says nothing of that
 * state, so a reminder that comes twice, late or out of order is harmless. `dueAt` is present if
 * it comes from the agenda.
 */
export const Reminder = z.discriminatedUnion('about', [
  z.object({ about: z.literal('job'), id: JobId, dueAt: Instant.optional() }),
  z.object({ about: z.literal('collection'), tenant: Name, name: Name, dueAt: Instant.optional() }),
  z.object({ about: z.literal('inbox'), key: z.string() }),
]);

export type Reminder = z.output<typeof Reminder>;

export type AgendaEntry = Exclude<Reminder, { about: 'inbox' }> & { readonly dueAt: string };

/**
 * Reminders in order of time. One is entered before the write that it follows up, so a crash
 * leaves at worst a needless reminder, and never a job that nobody looks at.
 */
export class Agenda {
  constructor(private readonly table: Table) {}

  async add(entry: AgendaEntry): Promise<void> {
    await this.table.put([{ ...keyOf(entry), data: entry }]);
  }

  async remove(entry: AgendaEntry): Promise<void> {
    await this.table.remove([keyOf(entry)]);
  }

  /** The longest overdue first. */
  async due(about: AgendaEntry['about'], now: Date, limit?: number): Promise<Reminder[]> {
    const before = new Date(now.getTime() + 1).toISOString();
    const items = await allItems(this.table, { pk: AGENDA_PREFIX + about, before, limit });
    return items.map(({ data }) => Reminder.parse(data));
  }
}

function keyOf(entry: AgendaEntry): ItemKey {
  const subject = entry.about === 'job' ? entry.id : `${entry.tenant}#${entry.name}`;
  return { pk: AGENDA_PREFIX + entry.about, sk: `${entry.dueAt}#${subject}` };
}
