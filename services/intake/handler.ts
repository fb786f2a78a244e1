import type { SQSBatchResponse, SQSEvent } from 'aws-lambda';
import { awsLifecycle, awsResults, awsWorkflow } from '../../shared/adapters/aws/service-ports.ts';
import { lambdaLog } from '../../shared/adapters/aws/environment.ts';
import { attendBatch } from './batch.ts';
import type { Intake } from './context.ts';
import { sweep as sweepAgenda } from './sweep.ts';

let context: Intake | undefined;

export async function intake(event: SQSEvent): Promise<SQSBatchResponse> {
  context ??= {
    ...awsLifecycle(),
    workflow: awsWorkflow(),
    results: awsResults(),
    log: lambdaLog(),
  };
  return attendBatch(context, event);
}

export async function sweep(): Promise<void> {
  await sweepAgenda(awsLifecycle());
}
