import { z } from 'zod';

/** The largest request body. Lambda takes 6 MB, which must hold the body as base64. */
export const MAX_BODY_BYTES = 4 * 1024 * 1024;

export const Name = z
  .string()
  .regex(
    /^[A-Za-z0-9][\w.-]{0,63}$/,
    'must be up to 64 letters, digits, dots, dashes or underscores',
  );

export const Named = z.object({ name: Name });

export const Instant = z.iso.datetime();

export const JsonObject = z.record(z.string(), z.unknown());

export type JsonObject = z.output<typeof JsonObject>;

export const Paging = z.object({
  limit: z.coerce.number<number>().int().min(1).max(200).default(50),
  cursor: z.string().min(1).max(200).optional().describe('From the page before.'),
});

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; cursor: z.ZodOptional<z.ZodString> }> {
  return z.object({
    items: z.array(item),
    cursor: z
      .string()
      .optional()
      .describe('Present if there may be more, even after a short page.'),
  });
}

/** An RFC 9457 problem document. */
export const Problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  code: z.string().describe('A stable name for programs, such as `invalid-options`.'),
});

export type Problem = z.output<typeof Problem>;

/** An answer other than success: thrown by the routes, and again by the client that gets it. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly retryAfterSeconds?: number,
  ) {
    super(message);
  }
}

/** Also the answer for what belongs to someone else, so that its existence stays unknown. */
export function notFound(what: string): ApiError {
  return new ApiError(404, 'not-found', `There is no such ${what}.`);
}
