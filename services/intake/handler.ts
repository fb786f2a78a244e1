import type { SQSBatchResponse, SQSEvent } from 'aws-lambda';
import { awsWorkflow } from '../../shared/adapters/aws/intake-ports.ts';
import { messageOf } from '../../shared/errors.ts';
import type { Workflow } from '../../shared/ports/workflow.ts';
import { jobOfUpload } from './upload-event.ts';

let workflow: Workflow | undefined;

/** Starts a job for each upload. Only the messages that failed return to the queue. */
export async function intake({ Records }: SQSEvent): Promise<SQSBatchResponse> {
  workflow ??= awsWorkflow();
  const batchItemFailures = [];
  for (const { messageId, body } of Records) {
    try {
      await workflow.start(jobOfUpload(body));
    } catch (error) {
      console.error(JSON.stringify({ messageId, error: messageOf(error) }));
      batchItemFailures.push({ itemIdentifier: messageId });
    }
  }
  return { batchItemFailures };
}
