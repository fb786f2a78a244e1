import { SendMessageBatchCommand, SQSClient } from '@aws-sdk/client-sqs';
import { TransientError } from '../../errors.ts';
import { inBatches, inParallel } from '../../in-parallel.ts';
import type { Queue } from '../../ports/queue.ts';

const MESSAGES_PER_BATCH = 10;

export class SqsQueue<Message> implements Queue<Message> {
  /** @param identityOf For a FIFO queue, which drops a message whose identity it has just seen. */
  constructor(
    private readonly client: SQSClient,
    private readonly url: string,
    private readonly identityOf?: (message: Message) => string,
  ) {}

  async send(messages: readonly Message[]): Promise<void> {
    await inParallel(inBatches(messages, MESSAGES_PER_BATCH), 8, async (batch) => {
      const Entries = batch.map((message, index) => ({
        Id: String(index),
        MessageBody: JSON.stringify(message),
        MessageGroupId: this.identityOf?.(message),
        MessageDeduplicationId: this.identityOf?.(message),
      }));
      // SQS answers with success even if it took only some.
      const { Failed = [] } = await this.client.send(
        new SendMessageBatchCommand({ QueueUrl: this.url, Entries }),
      );
      if (Failed.length > 0)
        throw new TransientError(`The queue refused ${Failed.length} messages.`);
    });
  }
}

export function sqsQueue<Message>(
  url: string,
  identityOf?: (message: Message) => string,
): Queue<Message> {
  return new SqsQueue(new SQSClient(), url, identityOf);
}
