import {
  CreateTableCommand,
  DynamoDBClient,
  ResourceInUseException,
  waitUntilTableExists,
} from '@aws-sdk/client-dynamodb';
import dynalite from 'dynalite';
import { Level } from 'level';
import { EventEmitter } from 'node:events';
import type { Server } from 'node:http';
import { InputError, systemCodeOf } from '../../errors.ts';
import type { Table } from '../../ports/table.ts';
import { DynamoTable } from '../aws/dynamo-table.ts';

const TABLE = 'gedflow';

interface WireRequest {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body: string | Uint8Array;
}

/**
 * The DynamoDB adapter on dynalite, which never listens: requests are handed to it in process, so
 * nothing else on the machine can reach the table.
 * @param folder Where LevelDB keeps the items.
 */
export async function openLocalTable(folder: string): Promise<Table> {
  await prepare(folder);
  const server = dynalite({ path: folder, createTableMs: 0 });

  // Every setting that the SDK would otherwise look up in the machine's AWS configuration.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
  const client = new DynamoDBClient({
    region: 'local',
    endpoint: 'http://127.0.0.1',
    credentials: { accessKeyId: 'local', secretAccessKey: 'local' },
    defaultsMode: 'legacy',
    retryMode: 'standard',
    maxAttempts: 1,
    useFipsEndpoint: false,
    useDualstackEndpoint: false,
    requestHandler: { handle: (request: WireRequest) => exchange(server, request) },
  });
  await createTable(client, TABLE);
  return new DynamoTable(client, TABLE);
}

/** Makes the table that the stack makes on AWS, unless it is there. */
export async function createTable(client: DynamoDBClient, TableName: string): Promise<void> {
  try {
    await client.send(
      new CreateTableCommand({
        TableName,
        BillingMode: 'PAY_PER_REQUEST',
        AttributeDefinitions: ['pk', 'sk'].map((AttributeName) => ({
          AttributeName,
          AttributeType: 'S',
        })),
        KeySchema: [
          { AttributeName: 'pk', KeyType: 'HASH' },
          { AttributeName: 'sk', KeyType: 'RANGE' },
        ],
      }),
    );
  } catch (error) {
    if (!(error instanceof ResourceInUseException)) throw error;
  }
  await waitUntilTableExists(
    { client, minDelay: 0.01, maxDelay: 0.05, maxWaitTime: 30 },
    { TableName },
  );
}

/** Sees to what dynalite does not: it would report a held lock by an uncaught exception. */
async function prepare(folder: string): Promise<void> {
  const database = new Level<string, { TableStatus: string } | undefined>(folder, {
    valueEncoding: 'json',
  });
  try {
    await database.open();
  } catch (error) {
    if (systemCodeOf((error as Error).cause) !== 'LEVEL_LOCKED') throw error;
    throw new InputError(
      'data-in-use',
      'Another gedflow is using this data folder. Stop it, or choose another --data.',
    );
  }
  // A process that was killed while it created the table leaves it in that state for ever.
  const description = `table~${TABLE}`;
  if ((await database.get(description))?.TableStatus === 'CREATING')
    await database.del(description);
  makeReturnable(database.values());
  await database.close();
}

/**
 * dynalite ends a query by its iterator's `return`, which Level's iterators lack. Each would stay
 * open, holding its memory and the files of its moment, deleted items included.
 */
function makeReturnable(iterator: object): void {
  Object.assign(Object.getPrototypeOf(iterator) as object, {
    return(this: { close(): Promise<void> }): Promise<void> {
      return this.close();
    },
  });
}

/** Plays the little of Node's request and response that dynalite uses. */
function exchange(server: Server, { method, headers, body }: WireRequest): Promise<object> {
  return new Promise((resolve) => {
    const request = Object.assign(new EventEmitter(), { method, url: '/', headers });
    const response = {
      statusCode: 200,
      setHeader: () => undefined,
      end(text = '') {
        resolve({
          response: { statusCode: this.statusCode, headers: {}, body: Buffer.from(text) },
        });
      },
    };
    server.emit('request', request, response);
    request.emit('data', typeof body === 'string' ? Buffer.from(body) : Buffer.copyBytesFrom(body));
    request.emit('end');
  });
}
