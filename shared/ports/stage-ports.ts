import type { StageName } from '../jobs/functions.ts';
import type { ArtifactStore } from './artifact-store.ts';

export type StageState = 'running' | 'done';

/** Where the course of a job is recorded. Repeating a call changes nothing. */
export interface JobLedger {
  /** Throws once the job has been cancelled or deleted, which stops its work. */
  progress(jobId: string, stage: StageName, state: StageState): Promise<void>;
  /** Says that the job's summary has been written. */
  end(jobId: string): Promise<void>;
}

/** All that a stage knows of the runtime around it. */
export interface StagePorts {
  readonly store: ArtifactStore;
  readonly ledger: JobLedger;
}
