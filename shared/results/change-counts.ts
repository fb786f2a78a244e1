import { z } from 'zod';

/** How a run differs from the one before it. `private/changes.json` has the details. */
export const ChangeCounts = z.object({
  newFindings: z.int(),
  fixedFindings: z.int(),
  newPairs: z.int(),
  lapsedProtection: z.int(),
});

export type ChangeCounts = z.output<typeof ChangeCounts>;
