import { z } from 'zod';
import { JobId } from '../jobs/job.ts';
import { Instant, Name } from './common.ts';

export const LinkScope = z
  .enum(['public', 'owner'])
  .describe('`public`: the public results. `owner`: all results, decisions and re-runs.');

/** A tenant's key, or a link to one job. */
export type Role = 'key' | z.output<typeof LinkScope>;

export const LinkRequest = z.strictObject({
  scope: LinkScope,
  validSeconds: z
    .int()
    .min(1)
    .max(366 * 86_400)
    .default(7 * 86_400),
});

export const Link = z.object({
  id: z.string(),
  scope: LinkScope,
  createdAt: Instant,
  expiresAt: Instant,
});

export type Link = z.output<typeof Link>;

export const CreatedLink = Link.extend({
  token: z.string().describe('Used like a key. It is shown only now.'),
  url: z.string().describe('Opens the portal with the token.'),
});

export const Session = z.object({
  role: z.enum(['key', 'owner', 'public']),
  tenant: Name.optional().describe('For a key.'),
  jobId: JobId.optional().describe('For a link.'),
  expiresAt: Instant.optional(),
  maxUploadBytes: z.int(),
});

export type Session = z.output<typeof Session>;

/** A fragment is never sent to a server, so the token stays out of logs and referrers. */
export function portalUrl(origin: string, token: string): string {
  return `${origin}/#token=${encodeURIComponent(token)}`;
}
