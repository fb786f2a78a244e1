import { SFNClient } from '@aws-sdk/client-sfn';
import type { Workflow } from '../../ports/workflow.ts';
import { setting } from './environment.ts';
import { StepFunctionsWorkflow } from './step-functions-workflow.ts';

export function awsWorkflow(): Workflow {
  return new StepFunctionsWorkflow(new SFNClient(), setting('stateMachine'));
}
