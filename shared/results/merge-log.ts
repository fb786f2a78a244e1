import { z } from 'zod';

export const LoggedChange = z.object({
  id: z.string(),
  /** Set for a record of the second file. */
  inSecond: z.literal(true).optional(),
  /** The record as GEDCOM lines; null where it did not, or no longer does, exist. */
  before: z.string().nullable(),
  after: z.string().nullable(),
  /** Where a deleted record stood among the file's records. */
  position: z.int().optional(),
});

export type LoggedChange = z.output<typeof LoggedChange>;

const Step = z.object({
  action: z.enum(['merge', 'sync']),
  /** The record kept and the one removed, or those of the first and the second file. */
  a: z.string(),
  b: z.string(),
});

export const LogEntry = Step.extend({ changes: z.array(LoggedChange) });

export type LogEntry = z.output<typeof LogEntry>;

/** `private/merge-log.json`: what was merged or synchronised, in order. It is enough to undo it. */
export const MergeLog = z.object({
  schemaVersion: z.literal(1),
  entries: z.array(LogEntry),
  /** Decisions that had lapsed or could not be carried out. */
  skipped: z.array(Step.extend({ reason: z.string() })),
  /** The tags of the change stamps that were left out of every record. */
  droppedStamps: z.array(z.string()).optional(),
  /** The new ids of the second file's records, where two files were combined. */
  renamed: z.array(z.object({ from: z.string(), to: z.string() })).optional(),
});

export type MergeLog = z.output<typeof MergeLog>;
