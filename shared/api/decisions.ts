import { z } from 'zod';
import { DecisionSection, Decisions } from '../decisions/decisions.ts';
import { NotAnError } from '../decisions/findings.ts';
import { Instant, Name } from './common.ts';

export const DecisionEntry = z.object({
  id: z.string().describe('The same decision always has the same id.'),
  section: DecisionSection,
  decision: z.unknown().describe('One element of that section of a decisions file.'),
  savedAt: Instant,
  position: z.int().describe('Orders the entries of a section that were saved together.'),
});

export type DecisionEntry = z.output<typeof DecisionEntry>;

/** For sorting: the order of saving, which is the order that merges apply in. */
export function bySaving(a: DecisionEntry, b: DecisionEntry): number {
  return a.savedAt.localeCompare(b.savedAt) || a.position - b.position;
}

/** The decisions file that holds these entries, in their order. */
export function documentOf(entries: readonly DecisionEntry[]): Decisions {
  const sections = DecisionSection.options.map((name) => [
    name,
    entries.filter(({ section }) => section === name).map(({ decision }) => decision),
  ]);
  return Decisions.parse(Object.fromEntries(sections));
}

export function codeOf({ section, decision }: DecisionEntry): string | undefined {
  return section === 'notErrors' ? NotAnError.parse(decision).code : undefined;
}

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
