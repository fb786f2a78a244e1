import { App, Stack } from 'aws-cdk-lib';
import { Function as LambdaFunction } from 'aws-cdk-lib/aws-lambda';
import { StateGraph } from 'aws-cdk-lib/aws-stepfunctions';
import { defineWorkflow } from './workflow.ts';

const ENVIRONMENT = { account: '000000000000', region: 'us-east-1' };

/** The workflow in the Amazon States Language, with placeholders for the functions' ARNs. */
export function workflowDefinition(): object {
  const stack = new Stack(new App(), 'Definition', { env: ENVIRONMENT });
  const workflow = defineWorkflow(stack, (name) =>
    LambdaFunction.fromFunctionArn(
      stack,
      `${name}Function`,
      `arn:aws:lambda:${ENVIRONMENT.region}:${ENVIRONMENT.account}:function:${name}`,
    ),
  );
  return stack.resolve(new StateGraph(workflow.startState, 'gedflow').toGraphJson()) as object;
}
