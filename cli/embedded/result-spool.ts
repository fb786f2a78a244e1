import { stat } from 'node:fs/promises';
import {
  type FolderStore,
  undefinedIfMissing,
} from '../../shared/adapters/embedded/folder-store.ts';
import type { ResultMessage } from '../../shared/api/jobs.ts';
import { DAY_MS } from '../../shared/lifecycle/times.ts';
import type { Queue } from '../../shared/ports/queue.ts';

const FOLDER = 'results/';

/** As long as SQS keeps a message. */
const KEPT_MS = 14 * DAY_MS;

/** The results queue as a folder with a file a job. A consumer deletes each file that it has read. */
export class ResultSpool implements Queue<ResultMessage> {
  constructor(private readonly store: FolderStore) {}

  async send(messages: readonly ResultMessage[]): Promise<void> {
    for (const message of messages) {
      await this.store.put(
        `${FOLDER}${message.jobId}.json`,
        Buffer.from(`${JSON.stringify(message)}\n`),
      );
    }
  }

  async dropUnread(now: Date): Promise<void> {
    for (const key of await this.store.list(FOLDER)) {
      const file = await stat(this.store.fileOf(key)).catch(undefinedIfMissing);
      if (file && file.mtimeMs < now.getTime() - KEPT_MS) await this.store.remove(key);
    }
  }
}
