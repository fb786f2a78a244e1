import { z } from 'zod';
import { CommonOptions } from '../../shared/options/common.ts';

export const DedupeOptions = CommonOptions.extend({
  dedupe: z
    .strictObject({
      minScore: z
        .number()
        .min(0.01)
        .max(1)
        .default(0.5)
        .describe('The lowest score that is listed.'),
    })
    .prefault({}),
});

export type DedupeOptions = z.output<typeof DedupeOptions>;
