import { notFound } from '../../../shared/api/common.ts';
import type { RouteRequest, RouteResponse } from '../../../shared/api/routes.ts';
import { storageKey } from '../../../shared/jobs/paths.ts';
import { later } from '../../../shared/lifecycle/times.ts';
import { reachJob } from '../access.ts';
import type { Call, Handlers } from '../context.ts';
import { storedPathOf } from '../downloadable.ts';

const DOWNLOAD_SECONDS = 300;

export const artifactRoutes: Handlers<'getArtifact' | 'getDownload'> = {
  getArtifact: async (request, call) => (await getDownload(request, call)).url,
  getDownload,
};

async function getDownload(
  { params: { id, path } }: RouteRequest<'getDownload'>,
  call: Call,
): Promise<RouteResponse<'getDownload'>> {
  const stored = storedPathOf(path, await reachJob(call, id), call.caller.role);
  if (stored === undefined) throw notFound('artifact');
  const key = storageKey(id, stored);
  const object = await call.store.describe(key);
  if (!object) throw notFound('artifact');

  const fileName = path.slice(path.lastIndexOf('/') + 1);
  const url = await call.transfers.downloadUrl({
    key,
    fileName,
    validSeconds: DOWNLOAD_SECONDS,
    origin: call.origin,
  });
  return { url, size: object.size, expiresAt: later(call.now(), DOWNLOAD_SECONDS * 1000) };
}
