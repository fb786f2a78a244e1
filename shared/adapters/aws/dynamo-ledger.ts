import { type DynamoDBClient, UpdateItemCommand } from '@aws-sdk/client-dynamodb';
import type { StageName } from '../../jobs/functions.ts';
import type { JobOutcome } from '../../jobs/job.ts';
import type { JobLedger, StageState } from '../../ports/stage-ports.ts';

/** Keeps one item a job, with an attribute for each stage that has started. */
export class DynamoLedger implements JobLedger {
  constructor(
    private readonly client: DynamoDBClient,
    private readonly table: string,
  ) {}

  async progress(jobId: string, stage: StageName, state: StageState): Promise<void> {
    await this.set(jobId, `stage:${stage}`, state);
  }

  async end(jobId: string, outcome: JobOutcome): Promise<void> {
    await this.set(jobId, 'status', outcome.status);
    if (outcome.status === 'failed') await this.set(jobId, 'error', outcome.error.message);
  }

  private async set(jobId: string, name: string, value: string): Promise<void> {
    await this.client.send(
      new UpdateItemCommand({
        TableName: this.table,
        Key: { pk: { S: `job#${jobId}` }, sk: { S: 'job' } },
        UpdateExpression: 'SET #name = :value',
        ExpressionAttributeNames: { '#name': name },
        ExpressionAttributeValues: { ':value': { S: value } },
      }),
    );
  }
}
