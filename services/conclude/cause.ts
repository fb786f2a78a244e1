import { z } from 'zod';
import type { JobError } from '../../shared/jobs/job.ts';

/** What a Catch of the state machine passes on. */
export const Caught = z.object({ Error: z.string(), Cause: z.string().optional() });

const LambdaFailure = z.object({ errorMessage: z.string() });

export function jobErrorOf(caught: z.output<typeof Caught>): JobError {
  const message = messageIn(caught.Cause ?? '');
  return caught.Error === 'InputError'
    ? { kind: 'input', message }
    : { kind: 'internal', message: `${caught.Error}: ${message}` };
}

/** Lambda wraps the message in JSON, with a stack trace; the embedded runtime does not. */
function messageIn(cause: string): string {
  try {
    return LambdaFailure.parse(JSON.parse(cause)).errorMessage;
  } catch {
    return cause;
  }
}
