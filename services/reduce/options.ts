import { z } from 'zod';
import { CommonOptions } from '../../shared/options/common.ts';

export const ReduceOptions = CommonOptions.extend({
  privacy: z
    .strictObject({
      birthYears: z
        .int()
        .min(1)
        .max(200)
        .default(110)
        .describe('Someone who may have been born within this many years may be alive.'),
    })
    .prefault({}),
});

export type ReduceOptions = z.output<typeof ReduceOptions>;
