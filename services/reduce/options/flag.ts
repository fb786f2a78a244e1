import { z } from 'zod';

export function flag(description: string, byDefault = false): z.ZodDefault<z.ZodBoolean> {
  return z.boolean().default(byDefault).describe(description);
}
