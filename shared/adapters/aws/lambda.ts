import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { S3Client } from '@aws-sdk/client-s3';
import { SQSClient } from '@aws-sdk/client-sqs';
import { z } from 'zod';
import { messageOf, systemCodeOf, TransientError } from '../../errors.ts';
import type { Stage } from '../../jobs/stage.ts';
import type { StagePorts } from '../../ports/stage-ports.ts';
import { DynamoLedger } from './dynamo-ledger.ts';
import { setting } from './environment.ts';
import { S3Store } from './s3-store.ts';
import { SqsQueue } from './sqs-queue.ts';

export type LambdaHandler = (event: unknown) => Promise<object>;

let ports: StagePorts | undefined;

/** Runs a stage as a Lambda. Clients are made on the first call and kept for warm starts. */
export function lambdaHandler(stage: Stage): LambdaHandler {
  return async (event) => {
    ports ??= {
      store: new S3Store(new S3Client(), setting('bucket')),
      ledger: new DynamoLedger(new DynamoDBClient(), setting('table')),
      results: new SqsQueue(new SQSClient(), setting('resultsQueue')),
    };
    try {
      return await stage.run(event, ports);
    } catch (error) {
      throw isPassing(error) ? new TransientError(messageOf(error), { cause: error }) : error;
    }
  };
}

const NETWORK_CODES = new Set(['ECONNRESET', 'ECONNREFUSED', 'EPIPE', 'ETIMEDOUT', 'EAI_AGAIN']);
const PASSING_NAMES = /Throttl|SlowDown|Throughput|LimitExceeded|Timeout/;
const SdkError = z.object({ name: z.string(), $fault: z.string().optional() });

/** Whether a fault that outlasted the SDK's own retries is worth another run of the function. */
function isPassing(error: unknown): boolean {
  const sdkError = SdkError.safeParse(error).data;
  return (
    sdkError?.$fault === 'server' ||
    PASSING_NAMES.test(sdkError?.name ?? '') ||
    NETWORK_CODES.has(systemCodeOf(error) ?? '')
  );
}
