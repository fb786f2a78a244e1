import { Duration } from 'aws-cdk-lib';
import type { IFunction } from 'aws-cdk-lib/aws-lambda';
import { JitterType, JsonPath, type TaskStateBase, Timeout } from 'aws-cdk-lib/aws-stepfunctions';
import { LambdaInvoke } from 'aws-cdk-lib/aws-stepfunctions-tasks';
import type { Construct } from 'constructs';
import type { FunctionName } from '../../shared/jobs/functions.ts';

/** Makes the state that calls a function. Its result is dropped unless a path is given for it. */
export type TaskFactory = (name: FunctionName, resultPath?: string) => TaskStateBase;

const PASSING_FAULTS = [
  'TransientError',
  'Lambda.ServiceException',
  'Lambda.AWSLambdaException',
  'Lambda.SdkClientException',
  'Lambda.ClientExecutionTimeoutException',
  'Lambda.TooManyRequestsException',
];

/** A process that died without a reason. Lack of memory or time has other names, and would recur. */
const CRASHES = ['Runtime.ExitError', 'Lambda.Unknown'];

/** How long a job may take, waiting for capacity included. */
export const JOB_TIMEOUT = Duration.hours(6);

/** A state is named after its function: the embedded runtime finds the code by that name. */
export function taskFactory(
  scope: Construct,
  lambdaOf: (name: FunctionName) => IFunction,
): TaskFactory {
  return (name, resultPath = JsonPath.DISCARD) =>
    new LambdaInvoke(scope, name, {
      lambdaFunction: lambdaOf(name),
      payloadResponseOnly: true,
      retryOnServiceExceptions: false,
      resultPath,
      // Each function has its own limit. Without one here, the embedded interpreter allows a minute.
      taskTimeout: Timeout.duration(JOB_TIMEOUT),
    })
      .addRetry({ errors: CRASHES, interval: Duration.seconds(2), maxAttempts: 2 })
      .addRetry({
        errors: PASSING_FAULTS,
        interval: Duration.seconds(2),
        maxAttempts: 6,
        backoffRate: 2,
        jitterStrategy: JitterType.FULL,
      });
}
