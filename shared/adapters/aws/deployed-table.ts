import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import type { Table } from '../../ports/table.ts';
import { DynamoTable } from './dynamo-table.ts';

/** A stack's table, reached with the credentials and region that the AWS CLI would use. */
export function deployedTable(name: string): Table {
  return new DynamoTable(new DynamoDBClient(), name);
}
