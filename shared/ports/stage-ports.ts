import type { StageName } from '../jobs/functions.ts';
import type { JobOutcome, ResultMessage } from '../jobs/job.ts';
import type { ArtifactStore } from './artifact-store.ts';

export type StageState = 'running' | 'done';

/** Where the course of a job is recorded. Repeating a call changes nothing. */
export interface JobLedger {
  progress(jobId: string, stage: StageName, state: StageState): Promise<void>;
  end(jobId: string, outcome: JobOutcome): Promise<void>;
}

export interface Queue<Message> {
  send(message: Message): Promise<void>;
}

/** All that a stage knows of the runtime around it. */
export interface StagePorts {
  readonly store: ArtifactStore;
  readonly ledger: JobLedger;
  readonly results: Queue<ResultMessage>;
}
