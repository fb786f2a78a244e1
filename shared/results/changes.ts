import { z } from 'zod';
import { JobId } from '../jobs/job.ts';
import { ChangeCounts } from './change-counts.ts';
import { DuplicatePair } from './duplicates.ts';
import { Finding } from './findings.ts';

/** `private/changes.json`: what differs from the earlier run. */
export const Changes = z.object({
  schemaVersion: z.literal(1),
  baseline: JobId,
  counts: ChangeCounts,
  newFindings: z.array(Finding),
  /** No longer reported: mended or dismissed. Ids and lines are those of the earlier run. */
  fixedFindings: z.array(Finding),
  newPairs: z.array(DuplicatePair),
  /** People who were protected and no longer are. */
  lapsedProtection: z.array(z.object({ id: z.string(), label: z.string() })),
});

export type Changes = z.output<typeof Changes>;
