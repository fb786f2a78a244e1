import { z } from 'zod';
import { DisplayOptions } from '../../shared/language/display-options.ts';
import { CommonOptions } from '../../shared/options/common.ts';
import { InputOptions } from '../../shared/options/input.ts';
import { ConvertOptions } from './convert/options.ts';
import { InspectOptions } from './inspect/options.ts';
import { RenumberOptions } from './renumber/options.ts';
import { SortOptions } from './sort/options.ts';

/** In the order in which they run. */
export const TIDY_STEPS = ['inspect', 'convert', 'sort', 'renumber'] as const;

export type TidyStep = (typeof TIDY_STEPS)[number];

const IdOptions = z.strictObject({
  digits: z
    .int()
    .min(1)
    .max(15)
    .default(1)
    .describe('The fewest digits of a new id: 4 gives I0001.'),
  reuseFree: z
    .boolean()
    .default(false)
    .describe(
      'Whether a record that conversion adds takes the lowest free number, not one above the highest.',
    ),
});

export type IdOptions = z.output<typeof IdOptions>;

export const TidyOptions = CommonOptions.extend({
  input: InputOptions.prefault({}),
  display: DisplayOptions.prefault({}),
  tidy: z
    .strictObject({
      steps: z
        .array(z.enum(TIDY_STEPS))
        .default([])
        .describe(
          'What a job does with the whole, unfiltered tree. The results go under private/tidy/.',
        ),
      inspect: InspectOptions.prefault({}),
      convert: ConvertOptions.prefault({}),
      sort: SortOptions.prefault({}),
      renumber: RenumberOptions.prefault({}),
      ids: IdOptions.prefault({}),
    })
    .prefault({}),
});

export type TidyOptions = z.output<typeof TidyOptions>;
