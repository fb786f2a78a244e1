import { z } from 'zod';
import { JobError } from '../jobs/job.ts';
import { ChangeCounts } from './change-counts.ts';
import { ReportOutcome } from './reports.ts';

/** What a file is. */
export const Overview = z.object({
  input: z.object({
    encoding: z.string(),
    version: z.string().nullable(),
    program: z.string().nullable(),
  }),
  counts: z.object({ individuals: z.int(), families: z.int() }),
});

export type Overview = z.output<typeof Overview>;

/** `summary.json`. Only `succeeded` means that the results beside it are complete. */
export const Summary = Overview.partial().extend({
  schemaVersion: z.literal(1),
  status: z.enum(['running', 'succeeded', 'failed']),
  error: JobError.optional(),
  changes: ChangeCounts.optional(),
  reports: z.array(ReportOutcome).optional(),
  artifacts: z.array(z.string()),
});

export type Summary = z.output<typeof Summary>;
