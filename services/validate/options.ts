import { z } from 'zod';
import { CommonOptions } from '../../shared/options/common.ts';
import { SEVERITIES } from '../../shared/results/findings.ts';
import { RULES } from './rules/index.ts';

const RuleCode = z.enum(RULES.map((rule) => rule.code));

export const ValidateOptions = CommonOptions.extend({
  validate: z
    .strictObject({
      rules: z
        .partialRecord(RuleCode, z.enum(['off', ...SEVERITIES]))
        .default({})
        .describe('Turns a rule off or changes its severity, by its code.'),
    })
    .prefault({}),
});

export type ValidateOptions = z.output<typeof ValidateOptions>;
