import type { Job } from '../jobs/job.ts';

export interface Workflow {
  /** Starts the job's execution. Starting a job again does nothing. */
  start(job: Job): Promise<void>;
}
