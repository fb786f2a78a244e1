import { z } from 'zod';

/** Gravest first. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;

export type Severity = (typeof SEVERITIES)[number];

export const Finding = z.object({
  code: z.string(),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  line: z.int(),
  /** The ids of the records concerned, without `@`. */
  records: z.array(z.string()),
  /** Names the finding across exports that change ids and line numbers. */
  fingerprint: z.string(),
});

export type Finding = z.output<typeof Finding>;

/** `private/findings.json`. */
export const Findings = z.object({ schemaVersion: z.literal(1), findings: z.array(Finding) });

export type Findings = z.output<typeof Findings>;
