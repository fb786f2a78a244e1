import type { Lifecycle } from '../../shared/lifecycle/context.ts';
import { JOB_LISTS } from '../../shared/records/jobs.ts';

/** What one sweep hands on at most. The rest stays on the agenda for the next. */
const JOBS_PER_SWEEP = 5000;

/**
 * Queues the reminders that have come due. Collections get only the places that running scheduled
 * jobs leave free. Their entries stay first on the agenda until they are served, so a sweep that
 * overtakes the queue names the same ones again and the bound holds.
 */
export async function sweep({
  agenda,
  jobs,
  reminders,
  limits,
  now,
}: Omit<Lifecycle, 'store'>): Promise<void> {
  const running = await jobs.idsIn(JOB_LISTS.scheduled, limits.scheduledRuns);
  const free = limits.scheduledRuns - running.length;
  if (free > 0) await reminders.send(await agenda.due('collection', now(), free));
  await reminders.send(await agenda.due('job', now(), JOBS_PER_SWEEP));
}
