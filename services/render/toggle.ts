import { z } from 'zod';

/** An option that is on or off. */
export function toggle(value: boolean, description: string): z.ZodDefault<z.ZodBoolean> {
  return z.boolean().default(value).describe(description);
}
