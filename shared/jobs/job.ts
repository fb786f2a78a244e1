import { z } from 'zod';

/** Ids become storage keys and execution names, which allow 80 such characters. */
export const JobId = z.string().regex(/^[\w-]{1,64}$/);

/** What every function is told about its job. Everything larger is an artifact. */
export const Job = z.object({
  id: JobId,
  /** The day that ages and privacy limits count from, so that a retry gives the same result. */
  today: z.iso.date(),
  fileName: z.string().max(255),
  /** The name of a second tree to compare with, if one was uploaded. */
  secondFileName: z.string().max(255).optional(),
});

export type Job = z.output<typeof Job>;

export const JobEvent = z.object({ job: Job });

export const JobError = z.object({
  /** `input`: the user can mend it. `internal`: a fault of gedflow or its platform. */
  kind: z.enum(['input', 'internal']),
  message: z.string(),
});

export type JobError = z.output<typeof JobError>;

export type JobOutcome =
  | { readonly status: 'succeeded'; readonly artifacts: string[] }
  | { readonly status: 'failed'; readonly error: JobError };

/** What the results queue announces when a job ends. */
export type ResultMessage = { readonly schemaVersion: 1; readonly jobId: string } & JobOutcome;
