import { z } from 'zod';

export const Evidence = z.object({
  text: z.string(),
  /** Bits of evidence: positive for a match, negative against. */
  weight: z.number(),
});

export type Evidence = z.output<typeof Evidence>;

export const DuplicatePair = z.object({
  /** Record ids without `@`. When two files are compared, `b` is in the second. */
  a: z.string(),
  b: z.string(),
  /** The estimated probability that the two are one person. */
  score: z.number(),
  evidence: z.array(Evidence),
});

export type DuplicatePair = z.output<typeof DuplicatePair>;

/** `private/duplicates.json`, best pair first. */
export const Duplicates = z.object({ schemaVersion: z.literal(1), pairs: z.array(DuplicatePair) });

export type Duplicates = z.output<typeof Duplicates>;
