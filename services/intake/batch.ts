import type { SQSBatchResponse, SQSEvent } from 'aws-lambda';
import { attend } from './attend.ts';
import type { Intake } from './context.ts';
import { remindersOf } from './events.ts';

/** Attends to each message. Only those that failed return to the queue. */
export async function attendBatch(
  context: Intake,
  { Records }: SQSEvent,
): Promise<SQSBatchResponse> {
  const failures = await Promise.all(
    Records.map(async ({ messageId, body }) => {
      try {
        for (const reminder of remindersOf(body)) await attend(context, reminder);
        return [];
      } catch (error) {
        context.log.fault('message failed', error, { messageId });
        return [{ itemIdentifier: messageId }];
      }
    }),
  );
  return { batchItemFailures: failures.flat() };
}
