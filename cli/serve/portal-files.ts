import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { MiddlewareHandler } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { INERT_HEADERS, portalPolicy } from '../../shared/api/browser-policy.ts';
import { isSafePath } from '../../shared/jobs/paths.ts';

/** Serves the portal's built files, and passes every other request on. */
export function portalFiles(folder: string): MiddlewareHandler {
  return async (c, next) => {
    const path = c.req.path.slice(1) || 'index.html';
    const type = getMimeType(path) ?? 'application/octet-stream';
    const wanted = isSafePath(path) && !/^(v1|storage)\//.test(path);
    const content = wanted ? await readFile(join(folder, path)).catch(() => undefined) : undefined;
    if (!content) return next();

    const headers = {
      ...INERT_HEADERS,
      'content-type': type,
      'content-security-policy': portalPolicy(),
      'cache-control': 'no-cache',
    };
    return new Response(content, { headers });
  };
}
