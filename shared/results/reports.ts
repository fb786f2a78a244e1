import { z } from 'zod';

/** What became of one report that was asked for. */
export const ReportOutcome = z.object({
  name: z.string(),
  audience: z.enum(['public', 'private']),
  status: z.enum(['made', 'failed']),
  /** Why it could not be made. */
  reason: z.string().optional(),
  warnings: z.array(z.string()),
  /** The files to open first, from the report's folder `<audience>/<name>/`. */
  files: z.array(z.string()),
});

export type ReportOutcome = z.output<typeof ReportOutcome>;

/** `private/reports.json`. */
export const Reports = z.object({ schemaVersion: z.literal(1), reports: z.array(ReportOutcome) });

export type Reports = z.output<typeof Reports>;
