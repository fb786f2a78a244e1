import type { Reminder } from '../../shared/records/agenda.ts';
import { attendCollection } from './attend-collection.ts';
import { attendJob } from './attend-job.ts';
import type { Intake } from './context.ts';
import { admitFromInbox } from './inbox.ts';

/** Does what a reminder's subject needs now. One from the agenda is replaced there by the next. */
export async function attend(context: Intake, reminder: Reminder): Promise<void> {
  if (reminder.about === 'inbox') return admitFromInbox(context, reminder.key);

  const next =
    reminder.about === 'job'
      ? await attendJob(context, reminder.id)
      : await attendCollection(context, reminder);
  const { dueAt } = reminder;
  if (dueAt === undefined || dueAt === next) return;
  if (next !== undefined) await context.agenda.add({ ...reminder, dueAt: next });
  await context.agenda.remove({ ...reminder, dueAt });
}
