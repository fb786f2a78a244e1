import { ArnFormat, Duration, Stack } from 'aws-cdk-lib';
import { type EventPattern, Rule } from 'aws-cdk-lib/aws-events';
import { SqsQueue } from 'aws-cdk-lib/aws-events-targets';
import { PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { RecursiveLoop } from 'aws-cdk-lib/aws-lambda';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { Schedule, ScheduleExpression } from 'aws-cdk-lib/aws-scheduler';
import { LambdaInvoke } from 'aws-cdk-lib/aws-scheduler-targets';
import type { StateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import { ENVIRONMENT } from '../shared/adapters/aws/environment.ts';
import { INBOX } from '../shared/jobs/inbox.ts';
import { AREAS } from '../shared/jobs/paths.ts';
import { AGENDA_PREFIX } from '../shared/records/agenda.ts';
import { JOB_LISTS } from '../shared/records/jobs.ts';
import { acknowledgeWildcard } from './acknowledge.ts';
import { INTAKE_TIMEOUT } from './function-sizes.ts';
import type { QueueWithDeadLetters } from './queue-with-dead-letters.ts';
import { type Deployment, ServiceFunction } from './service-function.ts';

/** Six times the function's time, as AWS advises for a queue that feeds a Lambda. */
export const INTAKE_VISIBILITY = Duration.seconds(6 * INTAKE_TIMEOUT.toSeconds());

export interface IntakeProps {
  readonly stateMachine: StateMachine;
  readonly uploads: QueueWithDeadLetters;
  readonly sweeps: QueueWithDeadLetters;
  readonly results: QueueWithDeadLetters;
}

/** Starts, ends and removes jobs, on events and on a schedule. */
export class Intake extends Construct {
  readonly lambda: ServiceFunction;
  readonly sweep: ServiceFunction;

  constructor(
    scope: Construct,
    id: string,
    private readonly deployment: Deployment,
    private readonly props: IntakeProps,
  ) {
    super(scope, id);
    this.lambda = this.addIntakeFunction();
    this.sweep = this.addSweep();

    this.forward('Uploads', {
      source: ['aws.s3'],
      detailType: ['Object Created'],
      detail: {
        bucket: { name: [deployment.storage.bucket.bucketName] },
        object: { key: [{ prefix: 'upload/' }, { prefix: INBOX }] },
      },
    });
    // An execution that ends in one of these ways may not have said so itself.
    this.forward('BrokenExecutions', {
      source: ['aws.states'],
      detailType: ['Step Functions Execution Status Change'],
      detail: {
        stateMachineArn: [props.stateMachine.stateMachineArn],
        status: ['FAILED', 'TIMED_OUT', 'ABORTED'],
      },
    });
  }

  private addIntakeFunction(): ServiceFunction {
    const { stateMachine, uploads, sweeps, results } = this.props;
    const { storage } = this.deployment;
    const lambda = new ServiceFunction(this, 'intake', this.deployment, {
      service: 'intake',
      environment: { [ENVIRONMENT.stateMachine]: stateMachine.stateMachineArn },
      // Deleting a job queues the deletion of its re-runs, which Lambda would take for a loop.
      recursiveLoop: RecursiveLoop.ALLOW,
    });
    lambda.addEventSource(new SqsEventSource(uploads.queue, { reportBatchItemFailures: true }));
    // A queue and a bound of its own keep a large sweep from delaying uploads.
    lambda.addEventSource(
      new SqsEventSource(sweeps.queue, { reportBatchItemFailures: true, maxConcurrency: 4 }),
    );
    lambda.sendTo('reminderQueue', uploads.queue);
    lambda.sendTo('resultsQueue', results.queue);

    storage.grantFolders(lambda, {
      reads: ['inbox', 'upload', 'request', 'summary'],
      writes: ['upload', 'request'],
      deletes: ['inbox', ...AREAS],
    });
    storage.grantItems(lambda, ['GetItem', 'Query', 'PutItem', 'BatchWriteItem']);

    const executions = Stack.of(this).formatArn({
      service: 'states',
      resource: 'execution',
      resourceName: `${stateMachine.stateMachineName}:*`,
      arnFormat: ArnFormat.COLON_RESOURCE_NAME,
    });
    stateMachine.grantStartExecution(lambda);
    lambda.addToRolePolicy(
      new PolicyStatement({
        actions: ['states:DescribeExecution', 'states:StopExecution'],
        resources: [executions],
      }),
    );
    acknowledgeWildcard(lambda.role!, executions, 'Every execution of this one state machine.');
    return lambda;
  }

  private addSweep(): ServiceFunction {
    const lambda = new ServiceFunction(this, 'sweep', this.deployment, {
      service: 'intake',
      retryAttempts: 0,
    });
    lambda.sendTo('reminderQueue', this.props.sweeps.queue);
    this.deployment.storage.grantItems(
      lambda,
      ['Query'],
      [`${AGENDA_PREFIX}*`, JOB_LISTS.scheduled],
    );

    const role = new Role(this, 'SchedulerRole', {
      assumedBy: new ServicePrincipal('scheduler.amazonaws.com', {
        conditions: { StringEquals: { 'aws:SourceAccount': Stack.of(this).account } },
      }),
    });
    // A sweep that fails is not retried: the next one finds the same entries.
    new Schedule(this, 'EveryMinute', {
      schedule: ScheduleExpression.rate(Duration.minutes(1)),
      target: new LambdaInvoke(lambda, { role, retryAttempts: 0 }),
    });
    acknowledgeWildcard(role, `${lambda.functionArn}:*`, 'The versions of one function.');
    return lambda;
  }

  private forward(id: string, eventPattern: EventPattern): void {
    const { queue, deadLetters } = this.props.uploads;
    new Rule(this, id, {
      eventPattern,
      targets: [new SqsQueue(queue, { deadLetterQueue: deadLetters })],
    });
  }
}
