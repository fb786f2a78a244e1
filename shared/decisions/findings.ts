import { z } from 'zod';

export const NotAnError = z.strictObject({
  code: z.string().describe('The code of the finding.'),
  fingerprint: z.string().describe('The fingerprint that the finding had when it was reviewed.'),
  people: z
    .array(z.array(z.string()).min(1))
    .default([])
    .describe('For each person involved, the keys that recognise them; any one is enough.'),
  subject: z.string().optional().describe('The subject of the finding: the dates concerned.'),
  message: z.string().optional().describe('What the finding said, for browsing the decisions.'),
  note: z.string().optional().describe('Why it is not an error.'),
});

export type NotAnError = z.output<typeof NotAnError>;

/** The section of a decisions document that validation reads. */
export const FindingDecisions = z.object({
  notErrors: z.array(NotAnError).default([]).describe('Findings to leave out of later runs.'),
});

export type FindingDecisions = z.output<typeof FindingDecisions>;
