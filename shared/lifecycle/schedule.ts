import { Cron } from 'croner';
import type { Schedule } from '../api/collections.ts';
import { InputError, messageOf } from '../errors.ts';

/** The first time after `now` that a schedule names, if there is one. */
export function nextRunOf({ cron, timeZone }: Schedule, now: Date): string | undefined {
  return new Cron(cron, { timezone: timeZone }).nextRun(now)?.toISOString();
}

export function checkSchedule(schedule: Schedule, now: Date): void {
  const refuse = (reason: string): InputError =>
    new InputError('invalid-schedule', `The schedule is invalid: ${reason}`);

  const fields = schedule.cron.trim().split(/\s+/);
  if (fields.length !== 5)
    throw refuse('give minute, hour, day, month and weekday, as in "0 3 * * *".');
  if (!/^\d+$/.test(fields[0]!))
    throw refuse('name one minute, since it may run at most once an hour.');

  let next;
  try {
    next = nextRunOf(schedule, now);
  } catch (error) {
    throw refuse(messageOf(error));
  }
  if (next === undefined) throw refuse('it never comes due.');
}
