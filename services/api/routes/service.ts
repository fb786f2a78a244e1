import { optionsJsonSchema } from '../../../pipeline/options.ts';
import { PRESETS } from '../../../pipeline/presets.ts';
import type { Handlers } from '../context.ts';

export const serviceRoutes: Handlers<'getSession' | 'getOptionsSchema' | 'listPresets'> = {
  getSession(_request, { caller, limits: { maxUploadBytes } }) {
    const reach = caller.role === 'key' ? { tenant: caller.tenant } : { jobId: caller.jobId };
    return { role: caller.role, expiresAt: caller.expiresAt, maxUploadBytes, ...reach };
  },

  getOptionsSchema: () => ({ ...optionsJsonSchema() }),

  listPresets: () => ({
    items: Object.entries(PRESETS).map(([name, preset]) => ({ name, ...preset })),
  }),
};
