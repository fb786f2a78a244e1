import { inParallel } from '../../shared/in-parallel.ts';
import type { Log } from '../../shared/ports/log.ts';
import type { Queue } from '../../shared/ports/queue.ts';
import type { Reminder } from '../../shared/records/agenda.ts';

/**
 * Attends to reminders as they are sent, one at a time for each subject. It keeps nothing and
 * retries nothing: whatever fails or is cut off by a crash is still on the agenda.
 */
export class LocalQueue implements Queue<Reminder> {
  private readonly latest = new Map<string, Promise<void>>();

  constructor(
    private readonly attend: (reminder: Reminder) => Promise<void>,
    private readonly log: Log,
  ) {}

  async send(reminders: readonly Reminder[]): Promise<void> {
    await inParallel(reminders, 4, async (reminder) => {
      const subject = JSON.stringify({ ...reminder, dueAt: undefined });
      const turn = (this.latest.get(subject) ?? Promise.resolve())
        .then(() => this.attend(reminder))
        .catch((error: unknown) =>
          this.log.fault('reminder failed', error, { about: reminder.about }),
        );
      this.latest.set(subject, turn);
      await turn;
      if (this.latest.get(subject) === turn) this.latest.delete(subject);
    });
  }
}
