import { STATUS_CODES } from 'node:http';
import { ApiError, type Problem } from '../../shared/api/common.ts';
import { InputError, TooLargeError } from '../../shared/errors.ts';
import type { Log } from '../../shared/ports/log.ts';

/** Turns anything thrown into a problem document. The detail of a fault stays in the log. */
export function problemResponse(error: unknown, log: Log): Response {
  const { status, code, message, retryAfterSeconds } = apiErrorOf(error, log);
  const problem: Problem = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    detail: message,
    code,
  };

  const headers = new Headers({ 'content-type': 'application/problem+json' });
  if (status === 401) headers.set('www-authenticate', 'Bearer');
  if (retryAfterSeconds !== undefined) headers.set('retry-after', String(retryAfterSeconds));
  return new Response(JSON.stringify(problem), { status, headers });
}

function apiErrorOf(error: unknown, log: Log): ApiError {
  if (error instanceof ApiError) return error;
  if (error instanceof InputError) {
    return new ApiError(error instanceof TooLargeError ? 413 : 400, error.code, error.message);
  }
  log.fault('request failed', error);
  return new ApiError(500, 'internal', 'The service failed. The request is safe to repeat.');
}
