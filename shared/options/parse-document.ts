import type { z } from 'zod';
import { InputError } from '../errors.ts';

/** Checks a JSON document that a user wrote, and names each wrong key in one `InputError`. */
export function parseDocument<Value>(
  schema: z.ZodType<Value>,
  document: unknown,
  kind: 'options' | 'decisions',
): Value {
  const result = schema.safeParse(document);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) =>
    path.length === 0 ? message : `${path.join('.')}: ${message}`,
  );
  throw new InputError(`invalid-${kind}`, `The ${kind} are invalid. ${faults.join('; ')}.`);
}
