import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { S3Client } from '@aws-sdk/client-s3';
import { SQSClient } from '@aws-sdk/client-sqs';
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { scratch } from '../command.ts';

export const BUCKET = 'artifacts';

/** s3rver knows this one key. */
export const settingsFor = (endpoint) => ({
  endpoint,
  region: 'us-east-1',
  credentials: { accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' },
});

export async function startEmulators() {
  const workerData = { folder: scratch()(), bucket: BUCKET };
  const worker = new Worker(join(__dirname, 'emulators.mjs'), {
    workerData,
    env: { ...process.env },
  });
  const [urls] = await once(worker, 'message');
  return {
    urls,
    s3: new S3Client({ ...settingsFor(urls.s3), requestChecksumCalculation: 'WHEN_REQUIRED' }),
    dynamodb: new DynamoDBClient(settingsFor(urls.dynamodb)),
    sqs: new SQSClient({ ...settingsFor(urls.sqs), useQueueUrlAsEndpoint: false }),
    stop: () => worker.terminate(),
  };
}
