import { z } from 'zod';
import { InputError } from '../errors.ts';
import { DATE_READINGS, type Filter, MAX_FILTER_DEPTH } from './expression.ts';
import { compileFilter } from './filter.ts';
import { parseTagPath } from './tag-path.ts';

const MAX_TEXT_LENGTH = 100_000;

const field = z.string().describe('A field such as surname or birth.place, or a tag path.');
const patterns = z.union([z.string(), z.array(z.string()).min(1)]);
const bound = z.union([z.string(), z.int()]).optional();

const text = {
  field,
  parts: z.int().min(0).optional().describe('Compare only this many comma-separated parts.'),
  matchCase: z.boolean().optional().describe('Tell capitals from small letters.'),
};

const Shape: z.ZodType<Filter, Filter> = z
  .lazy(() =>
    z.union(
      [
        z.string().max(MAX_TEXT_LENGTH).describe('The text form.'),
        z.strictObject({ all: z.array(Shape).describe('Every one of these holds.') }),
        z.strictObject({ any: z.array(Shape).describe('At least one of these holds.') }),
        z.strictObject({ not: Shape }),
        z.strictObject({ partner: Shape }),
        z.strictObject({ parent: Shape }),
        z.strictObject({ child: Shape }),
        z.strictObject({ has: field }),
        z.strictObject({ ...text, is: patterns.describe('Patterns for the whole value.') }),
        z.strictObject({ ...text, contains: patterns.describe('Patterns for a part of it.') }),
        z.strictObject({
          field,
          from: bound.describe('The first day or the lowest number.'),
          to: bound.describe('The last day or the highest number.'),
          reading: z.enum(DATE_READINGS).optional().describe('How an inexact date must fit.'),
        }),
      ],
      {
        error:
          'must be a filter text, or an object with all, any, not, partner, parent, child or has, or with field and is, contains, from or to',
      },
    ),
  )
  .meta({ id: 'Filter' });

/** A filter in an options file. It is checked in full and stays as it was written. */
export const FilterSchema: z.ZodType<Filter> = z
  .preprocess((value, context) => {
    if (!isShallow(value, MAX_FILTER_DEPTH * 2)) context.addIssue('is nested too deeply');
    return value;
  }, Shape)
  .superRefine((filter, context) => {
    try {
      compileFilter(filter);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue(error.message);
    }
  });

export const TagPathSchema = z.string().refine((path) => parseTagPath(path) !== undefined, {
  error:
    'must be a tag path such as INDI.OCCU, EVEN[Military] or _FLAG(Hide*), without CONC or CONT',
});

function isShallow(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth > 0 && Object.values(value).every((inner) => isShallow(inner, depth - 1));
}
