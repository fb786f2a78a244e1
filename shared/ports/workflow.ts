import type { Job } from '../jobs/job.ts';

export type ExecutionState =
  | { readonly status: 'absent' | 'running' }
  /** `cause` explains the end to the job's owner, in case the execution left no summary. */
  | { readonly status: 'ended'; readonly cause: string };

export interface Workflow {
  /** Starts the job's execution. Starting a job again does nothing. */
  start(job: Job, urgency: 'upload' | 'scheduled'): Promise<void>;
  stateOf(jobId: string): Promise<ExecutionState>;
  /** Does nothing unless the execution is running. */
  stop(jobId: string): Promise<void>;
}
