import {
  BatchWriteItemCommand,
  DynamoDBClient,
  GetItemCommand,
  QueryCommand,
} from '@aws-sdk/client-dynamodb';
import {
  DeleteObjectsCommand,
  GetObjectCommand,
  ListObjectsV2Command,
  S3Client,
  S3ServiceException,
} from '@aws-sdk/client-s3';
import { SendMessageBatchCommand, SQSClient } from '@aws-sdk/client-sqs';
import { mockClient } from 'aws-sdk-client-mock';
import { DynamoTable } from '../../../shared/adapters/aws/dynamo-table.ts';
import { lambdaHandler } from '../../../shared/adapters/aws/lambda.ts';
import { S3Store } from '../../../shared/adapters/aws/s3-store.ts';
import { awsTransfers } from '../../../shared/adapters/aws/service-ports.ts';
import { sqsQueue } from '../../../shared/adapters/aws/sqs-queue.ts';
import { PART_BYTES } from '../../../shared/api/upload.ts';
import { InputError } from '../../../shared/errors.ts';
import { allItems } from '../../../shared/records/documents.ts';

Object.assign(process.env, { GEDFLOW_BUCKET: 'bucket', GEDFLOW_TABLE: 't' });

const s3 = mockClient(S3Client);
const dynamo = mockClient(DynamoDBClient);
const sqs = mockClient(SQSClient);
const store = new S3Store(new S3Client(), 'bucket');
const table = new DynamoTable(new DynamoDBClient(), 't');
const inputsOf = (client, command) => client.commandCalls(command).map(({ args }) => args[0].input);
const numbers = (length) => Array.from({ length }, (_, at) => String(at));

beforeEach(() => [s3, dynamo, sqs].forEach((client) => client.reset()));

describe('S3', () => {
  test('a listing follows its pages, empty ones too', async () => {
    s3.on(ListObjectsV2Command)
      .resolvesOnce({ Contents: [{ Key: 'p/a' }], NextContinuationToken: '1' })
      .resolvesOnce({ NextContinuationToken: '2' })
      .resolvesOnce({ Contents: [{ Key: 'p/b' }] });
    expect(await store.list('p/')).toEqual(['p/a', 'p/b']);
  });

  test('a refusal means "missing" only if the object is not there', async () => {
    s3.on(GetObjectCommand).rejects(
      new S3ServiceException({ name: 'AccessDenied', $metadata: { httpStatusCode: 403 } }),
    );
    s3.on(ListObjectsV2Command).resolves({ Contents: [{ Key: 'p/ab' }] });
    expect(await store.get('p/a')).toBeUndefined();
    await expect(store.get('p/ab')).rejects.toMatchObject({ name: 'AccessDenied' });
  });

  test('deletes a thousand keys a call, and notices those that were kept', async () => {
    s3.on(ListObjectsV2Command).resolves({ Contents: numbers(1001).map((Key) => ({ Key })) });
    s3.on(DeleteObjectsCommand)
      .resolvesOnce({})
      .resolvesOnce({ Errors: [{ Code: 'InternalError' }] });
    await expect(store.removeAll('p/')).rejects.toMatchObject({ name: 'TransientError' });
    expect(inputsOf(s3, DeleteObjectsCommand).map(({ Delete }) => Delete.Objects.length)).toEqual([
      1000, 1,
    ]);
  });

  // s3rver checks neither, so they are read from the signature.
  test("an upload's size is signed: in a form's policy, or in each part's address", async () => {
    const offer = (size?) =>
      awsTransfers().offerUpload({ key: 'k', size, maxBytes: 99, validSeconds: 60 });
    expect(JSON.parse(atob((await offer()).fields.Policy)).conditions).toContainEqual([
      'content-length-range',
      0,
      99,
    ]);

    s3.resolves({ UploadId: 'u' });
    for (const url of (await offer(PART_BYTES + 1)).urls) {
      expect(new URL(url).searchParams.get('X-Amz-SignedHeaders')).toBe('content-length;host');
      expect(url).not.toMatch(/checksum/i);
    }
  });
});

describe('DynamoDB', () => {
  test('a query follows its pages, empty ones too', async () => {
    const key = (sk) => ({ pk: { S: 'p' }, sk: { S: sk } });
    dynamo
      .on(QueryCommand)
      .resolvesOnce({ Items: [key('a')], LastEvaluatedKey: key('a') })
      .resolvesOnce({ LastEvaluatedKey: key('b') })
      .resolvesOnce({ Items: [key('c')] });
    expect((await allItems(table, { pk: 'p' })).map(({ sk }) => sk)).toEqual(['a', 'c']);
    expect(inputsOf(dynamo, QueryCommand).every(({ ConsistentRead }) => ConsistentRead)).toBe(true);
  });

  test('writes 25 items a call, and again those that throttling left out', async () => {
    const written = [];
    dynamo.on(BatchWriteItemCommand).callsFake(({ RequestItems: { t } }) => {
      expect(t.length).toBeLessThanOrEqual(25);
      written.push(...t.slice(0, 20).map(({ PutRequest }) => PutRequest.Item.sk.S));
      return { UnprocessedItems: { t: t.slice(20) } };
    });
    await table.put(numbers(60).map((sk) => ({ pk: 'p', sk })));
    expect(written.sort()).toEqual(numbers(60).sort());
  });

  test('refuses an item over the size limit before it writes any', async () => {
    const items = [
      { pk: 'p', sk: 'a' },
      { pk: 'p', sk: 'b', data: 'ä'.repeat(200_000) },
    ];
    await expect(table.put(items)).rejects.toMatchObject({ code: 'too-large' });
    expect(dynamo.calls()).toEqual([]);
  });

  test('refuses an item of a later format', async () => {
    dynamo.on(GetItemCommand).resolves({ Item: { format: { N: '2' } } });
    await expect(table.get({ pk: 'p', sk: 'a' })).rejects.toThrow('Upgrade gedflow');
  });
});

test('SQS gets ten messages a call, and a partial failure is a failure', async () => {
  sqs
    .on(SendMessageBatchCommand)
    .resolvesOnce({})
    .resolvesOnce({ Failed: [{ Id: '0' }] });
  await expect(sqsQueue('q').send(numbers(11))).rejects.toMatchObject({ name: 'TransientError' });
  expect(inputsOf(sqs, SendMessageBatchCommand).map(({ Entries }) => Entries.length)).toEqual([
    10, 1,
  ]);
});

test.each([
  ['throttling by S3', { name: 'SlowDown' }, 'TransientError'],
  ['throttling by DynamoDB', { name: 'ProvisionedThroughputExceededException' }, 'TransientError'],
  ["a server's fault", { name: 'InternalError', $fault: 'server' }, 'TransientError'],
  ['a lost connection', { code: 'ECONNRESET' }, 'TransientError'],
  ['bad input', new InputError('x', 'Rosalind\n    at Ashgrove'), 'InputError'],
  ['a bug', new TypeError('Rosalind'), 'TypeError'],
])('a stage that meets %s ends with an error that quotes nothing', async (_case, error, name) => {
  dynamo.resolves({});
  const logged = jest.spyOn(process.stdout, 'write').mockReturnValue(true);
  const handler = lambdaHandler({ name: 'parse', run: () => Promise.reject(error) });
  const thrown = await handler({ job: { id: 'j', today: '2026-06-15', fileName: 'a' } }).catch(
    (caught) => caught,
  );
  const everything = logged.mock.calls.join() + thrown.stack;
  logged.mockRestore();
  expect(thrown.name).toBe(name);
  expect(everything).not.toMatch(/Rosalind|Ashgrove/);
});
