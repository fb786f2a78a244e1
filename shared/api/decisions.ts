import { z } from 'zod';
import { DecisionSection } from '../decisions/decisions.ts';
import { Instant, Name } from './common.ts';

export const DecisionEntry = z.object({
  id: z.string().describe('The same decision always has the same id.'),
  section: DecisionSection,
  decision: z.unknown().describe('One element of that section of a decisions file.'),
  savedAt: Instant,
});

export type DecisionEntry = z.output<typeof DecisionEntry>;

export const DecisionFilter = z.object({
  section: DecisionSection.optional(),
  code: z.string().optional().describe('Only decisions on findings with this code.'),
});

export type DecisionFilter = z.output<typeof DecisionFilter>;

export const DecisionSet = z.object({ name: Name, createdAt: Instant });

export type DecisionSet = z.output<typeof DecisionSet>;

export const DecisionCounts = z.object({
  total: z.int(),
  sections: z.record(z.string(), z.int()),
  codes: z.record(z.string(), z.int()),
});

export type DecisionCounts = z.output<typeof DecisionCounts>;
