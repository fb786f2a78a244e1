import { DynamoDBClient, UpdateItemCommand } from '@aws-sdk/client-dynamodb';
import {
  GetObjectCommand,
  ListObjectsV2Command,
  NoSuchKey,
  PutObjectCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import { SendMessageCommand, SQSClient } from '@aws-sdk/client-sqs';
import { mockClient } from 'aws-sdk-client-mock';
import { fail } from '../../../services/conclude/handler.ts';
import { parse } from '../../../services/parse/handler.ts';
import { S3Store } from '../../../shared/adapters/aws/s3-store.ts';
import { gedcom } from '../../support/trees.ts';

const s3 = mockClient(S3Client);
const dynamo = mockClient(DynamoDBClient);
const sqs = mockClient(SQSClient);
const job = { id: 'j1', today: '2026-06-15', fileName: 'tree.ged' };
const body = (text) => ({ Body: { transformToByteArray: async () => Buffer.from(text) } });

beforeEach(() => {
  Object.assign(process.env, {
    GEDFLOW_BUCKET: 'b',
    GEDFLOW_TABLE: 't',
    GEDFLOW_RESULTS_QUEUE: 'q',
  });
  for (const client of [s3, dynamo, sqs]) client.reset();
  s3.on(GetObjectCommand).rejects(new NoSuchKey({ message: '', $metadata: {} }));
});

test('a handler reads and writes S3 and records its progress', async () => {
  s3.on(GetObjectCommand, { Key: 'upload/j1/tree' }).resolves(body(gedcom('0 @I1@ INDI')));
  await parse({ job });
  expect(s3.commandCalls(PutObjectCommand, { Key: 'work/j1/tree.bin' })).toHaveLength(1);
  expect(dynamo.commandCalls(UpdateItemCommand)).toHaveLength(2);
});

test('throttling becomes an error that the state machine retries, bad input does not', async () => {
  s3.on(GetObjectCommand).rejects({ name: 'SlowDown' });
  await expect(parse({ job })).rejects.toMatchObject({ name: 'TransientError' });
  s3.on(GetObjectCommand).resolves(body('{}'));
  await expect(parse({ job })).rejects.toMatchObject({ name: 'InputError' });
});

test('a failure is announced with its cause and without the stack trace', async () => {
  const Cause = JSON.stringify({ errorMessage: 'The file is empty.', trace: ['at parse'] });
  await fail({ job, error: { Error: 'InputError', Cause } });
  expect(JSON.parse(sqs.commandCalls(SendMessageCommand)[0].args[0].input.MessageBody)).toEqual({
    schemaVersion: 1,
    jobId: 'j1',
    status: 'failed',
    error: { kind: 'input', message: 'The file is empty.' },
  });
});

test('a listing follows its pages, empty ones too', async () => {
  s3.on(ListObjectsV2Command)
    .resolvesOnce({ Contents: [{ Key: 'p/a' }], NextContinuationToken: '1' })
    .resolvesOnce({ NextContinuationToken: '2' })
    .resolvesOnce({ Contents: [{ Key: 'p/b' }] });
  expect(await new S3Store(new S3Client(), 'b').list('p/')).toEqual(['p/a', 'p/b']);
});
