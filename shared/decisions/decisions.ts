import { z } from 'zod';
import { parseDocument } from '../options/parse-document.ts';
import { DuplicateDecisions } from './duplicates.ts';
import { FindingDecisions } from './findings.ts';

const SECTIONS = { ...FindingDecisions.shape, ...DuplicateDecisions.shape };

/** A whole decisions file: what an owner settled in review. Each section is a list. */
export const Decisions = z.strictObject({
  $schema: z.string().optional().describe('Where an editor finds this schema.'),
  schemaVersion: z.literal(1).default(1),
  ...SECTIONS,
});

export type Decisions = z.output<typeof Decisions>;

export const DecisionSection = z.object(SECTIONS).keyof();

export type DecisionSection = z.output<typeof DecisionSection>;

/** Checks a decisions file. Throws an `InputError` that names each wrong key. */
export function parseDecisions(written: unknown): Decisions {
  return parseDocument(Decisions, written, 'decisions');
}
