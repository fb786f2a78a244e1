import { z } from 'zod';
import { type JobError, LONGEST_ERROR_MESSAGE } from '../../shared/jobs/job.ts';

/** What a Catch of the state machine passes on. */
export const Caught = z.object({ Error: z.string(), Cause: z.string().optional() });

const LambdaFailure = z.object({ errorMessage: z.string() });

const EXHAUSTION = [
  { sign: /OutOfMemory|out of memory|signal: killed/i, of: 'memory' },
  { sign: /Sandbox\.Timedout|States\.Timeout|timed out after/i, of: 'time' },
];

export function jobErrorOf(caught: z.output<typeof Caught>): JobError {
  const message = messageIn(caught.Cause ?? '').slice(0, LONGEST_ERROR_MESSAGE);
  if (caught.Error === 'InputError') return { kind: 'input', message };

  const fault = `${caught.Error}: ${message}`;
  const lack = EXHAUSTION.find(({ sign }) => sign.test(fault));
  const advice = `A stage ran out of ${lack?.of ?? ''}. Whoever runs the service can allow it more.`;
  return { kind: 'internal', message: lack ? `${advice} (${fault})` : fault };
}

/** Lambda wraps the message in JSON, with a stack trace; the embedded runtime does not. */
function messageIn(cause: string): string {
  try {
    return LambdaFailure.parse(JSON.parse(cause)).errorMessage;
  } catch {
    return cause;
  }
}
