import { type Link, portalUrl } from '../../../shared/api/access.ts';
import { notFound } from '../../../shared/api/common.ts';
import { later } from '../../../shared/lifecycle/times.ts';
import { CREDENTIAL_LISTS } from '../../../shared/records/credentials.ts';
import { reachJob } from '../access.ts';
import type { Handlers } from '../context.ts';

export const linkRoutes: Handlers<'createLink' | 'listLinks' | 'revokeLink'> = {
  async createLink({ params, body: { scope, validSeconds } }, call) {
    const { id: jobId, tenant } = await reachJob(call, params.id);
    const now = call.now();
    const expiresAt = later(now, validSeconds * 1000);
    const { id, token } = await call.credentials.issue(
      { role: scope, tenant, jobId, expiresAt },
      now,
    );
    return {
      id,
      scope,
      token,
      expiresAt,
      createdAt: now.toISOString(),
      url: portalUrl(call.origin, token),
    };
  },

  async listLinks({ params, query }, call) {
    const { id } = await reachJob(call, params.id);
    const { items, cursor } = await call.credentials.page(CREDENTIAL_LISTS.links(id), query);
    return {
      items: items.flatMap((link): Link[] =>
        link.role === 'key' ? [] : [{ ...link, scope: link.role }],
      ),
      cursor,
    };
  },

  async revokeLink({ params }, call) {
    const { id } = await reachJob(call, params.id);
    const link = await call.credentials.get(params.linkId);
    if (!link || link.role === 'key' || link.jobId !== id) throw notFound('link');
    await call.credentials.revoke(link);
  },
};
