import { JobArtifacts } from '../jobs/job-artifacts.ts';
import { AREAS } from '../jobs/paths.ts';
import type { ArtifactStore } from '../ports/artifact-store.ts';
import type { Queue } from '../ports/queue.ts';
import type { Reminder } from '../records/agenda.ts';
import type { Records } from '../records/records.ts';
import type { Limits } from './limits.ts';

/** What the API and intake share of their runtime. */
export interface Lifecycle extends Records {
  readonly store: ArtifactStore;
  /** The intake queue. */
  readonly reminders: Queue<Reminder>;
  readonly limits: Limits;
  readonly now: () => Date;
}

export function artifactsOf({ store }: Lifecycle, jobId: string): JobArtifacts {
  return new JobArtifacts(store, jobId, { reads: AREAS, writes: AREAS });
}
