import { INBOX } from '../../shared/jobs/inbox.ts';
import { isSafePath } from '../../shared/jobs/paths.ts';
import type { Lifecycle } from '../../shared/lifecycle/context.ts';

/** Names that programs give a file while they are still writing it. */
const UNFINISHED = /\/\.[^/]*$|\.(part|partial|tmp|crdownload)$/i;

/** Stands in for S3's events. A file counts as dropped once it is the same at two looks. */
export class InboxWatcher {
  private seen = new Map<string, { version: string; announced: boolean }>();

  constructor(private readonly context: Pick<Lifecycle, 'store' | 'reminders'>) {}

  async look(): Promise<void> {
    const { store, reminders } = this.context;
    const before = this.seen;
    this.seen = new Map();
    for (const key of await store.list(INBOX)) {
      const file = isSafePath(key) && !UNFINISHED.test(key) ? await store.describe(key) : undefined;
      if (!file) continue;
      const last = before.get(key);
      const settled = last?.version === file.version;
      this.seen.set(key, { version: file.version, announced: settled });
      if (settled && !last.announced) await reminders.send([{ about: 'inbox', key }]);
    }
  }

  /** Makes files that could not be admitted count as new. */
  retry(): void {
    for (const file of this.seen.values()) file.announced = false;
  }
}
