import { z } from 'zod';
import { FilterSchema } from '../../../shared/filter/schema.ts';
import { STATISTICS_LABELS } from '../../../shared/statistics/labels.ts';
import { StatisticsOptions } from '../../../shared/statistics/options.ts';
import { STATISTIC_NOTES, STATISTIC_TITLES } from '../../../shared/statistics/titles.ts';
import { personOption } from '../person-option.ts';
import { defineReport } from '../report.ts';

const Options = StatisticsOptions.extend({
  people: FilterSchema.optional().describe('Count only the people who match this filter.'),
  root: personOption('Count only the lineage of this person.'),
  lineage: z
    .enum(['ancestors', 'descendants'])
    .optional()
    .describe("Which of the root's lineages to count. Unset: the ancestors, if there is a root."),
});

export type StatisticsReportOptions = z.output<typeof Options>;

export const statistics = defineReport({
  name: 'statistics',
  description: 'Births, names, marriages and deaths through time, in tables and charts.',
  audience: 'public',
  labels: [STATISTICS_LABELS, STATISTIC_TITLES, STATISTIC_NOTES],
  formats: ['html', 'pdf', 'docx', 'csv', 'xlsx', 'svg'],
  defaultFormats: ['html', 'csv'],
  options: Options,
  build: async (context, options) => [
    (await import('./document.ts')).statisticsDocument(context, options),
  ],
});
