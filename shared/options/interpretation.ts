import { z } from 'zod';

/** How the lines of a file become people, families and dates. Every stage reads them alike. */
export const InterpretationOptions = z.strictObject({
  approximateYears: z
    .int()
    .min(0)
    .max(50)
    .default(2)
    .describe('How many years an ABT, CAL or EST date may be off, either way.'),
});

export type InterpretationOptions = z.output<typeof InterpretationOptions>;
