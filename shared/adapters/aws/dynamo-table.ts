import {
  type AttributeValue,
  BatchWriteItemCommand,
  ConditionalCheckFailedException,
  type DynamoDBClient,
  GetItemCommand,
  PutItemCommand,
  QueryCommand,
  UpdateItemCommand,
  type WriteRequest,
} from '@aws-sdk/client-dynamodb';
import { setTimeout as sleep } from 'node:timers/promises';
import { TooLargeError, TransientError } from '../../errors.ts';
import { inBatches, inParallel } from '../../in-parallel.ts';
import type { Item, ItemKey, ItemRange, Page, Table } from '../../ports/table.ts';

type Attributes = Record<string, AttributeValue>;

const FORMAT = 1;
const MARK = 'mark:';
/** An item may have 400 KB, with its key and the names of its attributes. */
const MAX_DATA_BYTES = 390_000;
const WRITES_PER_BATCH = 25;
const BATCH_ATTEMPTS = 8;

export class DynamoTable implements Table {
  constructor(
    private readonly client: DynamoDBClient,
    private readonly name: string,
  ) {}

  async get(key: ItemKey): Promise<Item | undefined> {
    const { Item } = await this.client.send(
      new GetItemCommand({ TableName: this.name, Key: keyOf(key), ConsistentRead: true }),
    );
    return Item && itemOf(Item);
  }

  async query({ pk, before, descending, cursor, limit }: ItemRange): Promise<Page<Item>> {
    const { Items = [], LastEvaluatedKey } = await this.client.send(
      new QueryCommand({
        TableName: this.name,
        KeyConditionExpression: before === undefined ? 'pk = :pk' : 'pk = :pk AND sk < :before',
        ExpressionAttributeValues: {
          ':pk': { S: pk },
          ...(before !== undefined && { ':before': { S: before } }),
        },
        ExclusiveStartKey: cursor === undefined ? undefined : keyOf({ pk, sk: cursor }),
        ScanIndexForward: !descending,
        Limit: limit,
        ConsistentRead: true,
      }),
    );
    return { items: Items.map(itemOf), cursor: LastEvaluatedKey?.sk?.S };
  }

  async put(items: readonly (ItemKey & { data?: unknown })[]): Promise<void> {
    await this.write(
      items.map((item) => ({ PutRequest: { Item: attributesOf(item, item.data, 0) } })),
    );
  }

  async remove(keys: readonly ItemKey[]): Promise<void> {
    await this.write(keys.map((key) => ({ DeleteRequest: { Key: keyOf(key) } })));
  }

  async swap(key: ItemKey, data: unknown, revision?: number): Promise<boolean> {
    const condition =
      revision === undefined
        ? { ConditionExpression: 'attribute_not_exists(pk)' }
        : {
            ConditionExpression: 'revision = :read',
            ExpressionAttributeValues: { ':read': { N: String(revision) } },
          };
    const Item = attributesOf(key, data, (revision ?? 0) + 1);
    return (
      (await ifAllowed(
        this.client.send(new PutItemCommand({ TableName: this.name, Item, ...condition })),
      )) !== undefined
    );
  }

  async mark(key: ItemKey, name: string, value: string): Promise<boolean> {
    const command = new UpdateItemCommand({
      TableName: this.name,
      Key: keyOf(key),
      UpdateExpression: 'SET #mark = if_not_exists(#mark, :value)',
      ConditionExpression: 'attribute_exists(pk)',
      ExpressionAttributeNames: { '#mark': MARK + name },
      ExpressionAttributeValues: { ':value': { S: value } },
    });
    return (await ifAllowed(this.client.send(command))) !== undefined;
  }

  async count(key: ItemKey, window: number): Promise<number> {
    const attempt = async (
      UpdateExpression: string,
      ConditionExpression: string,
    ): Promise<string | undefined> => {
      const command = new UpdateItemCommand({
        TableName: this.name,
        Key: keyOf(key),
        UpdateExpression,
        ConditionExpression,
        ExpressionAttributeValues: { ':one': { N: '1' }, ':window': { N: String(window) } },
        ReturnValues: 'UPDATED_NEW',
      });
      return (await ifAllowed(this.client.send(command)))?.Attributes?.uses?.N;
    };
    const add = (): Promise<string | undefined> => attempt('ADD uses :one', 'countedIn >= :window');
    const restart = (): Promise<string | undefined> =>
      attempt(
        'SET uses = :one, countedIn = :window',
        'attribute_not_exists(countedIn) OR countedIn < :window',
      );
    return Number((await add()) ?? (await restart()) ?? (await add()) ?? 1);
  }

  /** DynamoDB answers a throttled batch with success and a list of what it left out. */
  private async write(requests: readonly WriteRequest[]): Promise<void> {
    await inParallel(inBatches(requests, WRITES_PER_BATCH), 8, async (batch) => {
      for (let left = batch, attempt = 0; left.length > 0; attempt++) {
        if (attempt === BATCH_ATTEMPTS) throw new TransientError('The table is throttling writes.');
        if (attempt > 0) await sleep(Math.random() * 25 * 2 ** attempt);
        const reply = await this.client.send(
          new BatchWriteItemCommand({ RequestItems: { [this.name]: left } }),
        );
        left = reply.UnprocessedItems?.[this.name] ?? [];
      }
    });
  }
}

async function ifAllowed<Reply>(write: Promise<Reply>): Promise<Reply | undefined> {
  try {
    return await write;
  } catch (error) {
    if (error instanceof ConditionalCheckFailedException) return undefined;
    throw error;
  }
}

function keyOf({ pk, sk }: ItemKey): Attributes {
  return { pk: { S: pk }, sk: { S: sk } };
}

function attributesOf(key: ItemKey, data: unknown, revision: number): Attributes {
  const json = JSON.stringify(data ?? null);
  if (Buffer.byteLength(json) > MAX_DATA_BYTES) {
    throw new TooLargeError(
      `One decision, or a collection's options, may have ${MAX_DATA_BYTES / 1000} KB.`,
    );
  }
  return {
    ...keyOf(key),
    format: { N: String(FORMAT) },
    revision: { N: String(revision) },
    data: { S: json },
  };
}

function itemOf(attributes: Attributes): Item {
  const format = Number(attributes.format?.N ?? FORMAT);
  if (format > FORMAT) {
    throw new Error(
      `A stored item has format ${format}, and this gedflow reads format ${FORMAT}. Upgrade gedflow.`,
    );
  }
  const marks = Object.entries(attributes).filter(([name]) => name.startsWith(MARK));
  return {
    pk: attributes.pk?.S ?? '',
    sk: attributes.sk?.S ?? '',
    revision: Number(attributes.revision?.N ?? 0),
    data: JSON.parse(attributes.data?.S ?? 'null'),
    marks: new Map(marks.map(([name, value]) => [name.slice(MARK.length), value.S ?? ''])),
  };
}
