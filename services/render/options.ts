import { z } from 'zod';
import { CommonOptions } from '../../shared/options/common.ts';
import { REPORTS } from './registry.ts';

export const RenderOptions = CommonOptions.extend({
  reports: z
    .array(z.enum(REPORTS.map((report) => report.name)))
    .default([])
    .describe("The reports to make beside the owner's report and the start page."),
  render: z
    .strictObject(
      Object.fromEntries(REPORTS.map(({ name, options }) => [name, options.prefault({})])),
    )
    .prefault({}),
});

export type RenderOptions = z.output<typeof RenderOptions>;
