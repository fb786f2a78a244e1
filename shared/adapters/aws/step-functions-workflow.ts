import { ExecutionAlreadyExists, type SFNClient, StartExecutionCommand } from '@aws-sdk/client-sfn';
import type { Job } from '../../jobs/job.ts';
import type { Workflow } from '../../ports/workflow.ts';

export class StepFunctionsWorkflow implements Workflow {
  constructor(
    private readonly client: SFNClient,
    private readonly stateMachineArn: string,
  ) {}

  /** The execution is named after the job, and Step Functions refuses a name twice. */
  async start(job: Job): Promise<void> {
    const { stateMachineArn } = this;
    try {
      await this.client.send(
        new StartExecutionCommand({
          stateMachineArn,
          name: job.id,
          input: JSON.stringify({ job }),
        }),
      );
    } catch (error) {
      if (!(error instanceof ExecutionAlreadyExists)) throw error;
    }
  }
}
