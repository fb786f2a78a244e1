import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { S3Client } from '@aws-sdk/client-s3';
import { SFNClient } from '@aws-sdk/client-sfn';
import type { ResultMessage } from '../../api/jobs.ts';
import type { Lifecycle } from '../../lifecycle/context.ts';
import { Limits } from '../../lifecycle/limits.ts';
import type { Queue } from '../../ports/queue.ts';
import type { Transfers } from '../../ports/transfers.ts';
import type { Workflow } from '../../ports/workflow.ts';
import { recordsIn } from '../../records/records.ts';
import { DynamoTable } from './dynamo-table.ts';
import { setting } from './environment.ts';
import { S3Store } from './s3-store.ts';
import { S3Transfers } from './s3-transfers.ts';
import { sqsQueue } from './sqs-queue.ts';
import { StepFunctionsWorkflow } from './step-functions-workflow.ts';

export function awsLifecycle(): Lifecycle {
  return {
    ...recordsIn(new DynamoTable(new DynamoDBClient(), setting('table'))),
    store: new S3Store(new S3Client(), setting('bucket')),
    reminders: sqsQueue(setting('reminderQueue')),
    limits: Limits.parse(JSON.parse(setting('limits'))),
    now: () => new Date(),
  };
}

export function awsWorkflow(): Workflow {
  return new StepFunctionsWorkflow(new SFNClient(), setting('stateMachine'));
}

export function awsResults(): Queue<ResultMessage> {
  return sqsQueue<ResultMessage>(setting('resultsQueue'), ({ jobId }) => jobId);
}

export function awsTransfers(): Transfers {
  // By default the SDK signs the checksum of an empty body into each address, and S3 refuses the part.
  const client = new S3Client({
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  });
  return new S3Transfers(client, setting('bucket'));
}
