import { z } from 'zod';

/** What an operator can set, in the stack's props or by the flags of `gedflow serve`. */
export const Limits = z.object({
  /** How long a job and its artifacts are kept. */
  retentionDays: z.number().positive().max(36_500).default(30),
  /** S3 copies at most 5 GB in one call, and Node reads at most 2 GB at once. */
  maxUploadBytes: z
    .int()
    .positive()
    .max(2 ** 31 - 1)
    .default(2 ** 30),
  /** For a tenant's keys together, and for each link. */
  requestsPerMinute: z.int().positive().default(12_000),
  /** New jobs, for a tenant's keys together. */
  jobsPerMinute: z.int().positive().default(600),
  /** Scheduled runs under way at once, over all tenants. */
  scheduledRuns: z.int().positive().default(10),
});

export type Limits = z.output<typeof Limits>;
