import { z } from 'zod';

/** `private/protection.json`: who is withheld from the public results, and why. */
export const Protection = z.object({
  schemaVersion: z.literal(1),
  people: z.array(z.object({ id: z.string(), reason: z.string() })),
});

export type Protection = z.output<typeof Protection>;
