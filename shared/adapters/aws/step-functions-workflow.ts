import {
  DescribeExecutionCommand,
  ExecutionAlreadyExists,
  ExecutionDoesNotExist,
  type ExecutionStatus,
  type SFNClient,
  StartExecutionCommand,
  StopExecutionCommand,
} from '@aws-sdk/client-sfn';
import type { Job } from '../../jobs/job.ts';
import type { ExecutionState, Workflow } from '../../ports/workflow.ts';

const CAUSES: Partial<Record<ExecutionStatus, string>> = {
  TIMED_OUT: 'The job ran out of time.',
  ABORTED: 'The job was stopped by an operator.',
};

/** An execution is named after its job, and Step Functions refuses a name twice. */
export class StepFunctionsWorkflow implements Workflow {
  constructor(
    private readonly client: SFNClient,
    private readonly stateMachineArn: string,
  ) {}

  async start(job: Job): Promise<void> {
    const request = {
      stateMachineArn: this.stateMachineArn,
      name: job.id,
      input: JSON.stringify({ job }),
    };
    try {
      await this.client.send(new StartExecutionCommand(request));
    } catch (error) {
      if (!(error instanceof ExecutionAlreadyExists)) throw error;
    }
  }

  /** The answer can lag. That errs towards `absent` or `running`, and both are safe to act on. */
  async stateOf(jobId: string): Promise<ExecutionState> {
    try {
      const { status = 'RUNNING', error } = await this.client.send(
        new DescribeExecutionCommand(this.executionOf(jobId)),
      );
      if (status === 'RUNNING' || status === 'PENDING_REDRIVE') return { status: 'running' };
      return {
        status: 'ended',
        cause: CAUSES[status] ?? `The workflow broke off: ${error ?? status}.`,
      };
    } catch (error) {
      if (error instanceof ExecutionDoesNotExist) return { status: 'absent' };
      throw error;
    }
  }

  async stop(jobId: string): Promise<void> {
    try {
      await this.client.send(new StopExecutionCommand(this.executionOf(jobId)));
    } catch (error) {
      if (!(error instanceof ExecutionDoesNotExist)) throw error;
    }
  }

  private executionOf(jobId: string): { executionArn: string } {
    return {
      executionArn: `${this.stateMachineArn.replace(':stateMachine:', ':execution:')}:${jobId}`,
    };
  }
}
