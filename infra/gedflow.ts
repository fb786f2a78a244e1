import { Duration } from 'aws-cdk-lib';
import { Match, Rule } from 'aws-cdk-lib/aws-events';
import { SqsQueue } from 'aws-cdk-lib/aws-events-targets';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { DefinitionBody, StateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import { ENVIRONMENT } from '../shared/adapters/aws/environment.ts';
import { type FunctionName, FUNCTIONS } from '../shared/jobs/functions.ts';
import { PATHS, storageKey } from '../shared/jobs/paths.ts';
import { QueueWithDeadLetters } from './queue-with-dead-letters.ts';
import { ServiceFunction } from './service-function.ts';
import { Storage } from './storage.ts';
import { defineWorkflow } from './workflow/workflow.ts';

export interface GedflowProps {
  /** The folder of built Lambda bundles. */
  readonly bundles: string;
}

/** The whole pipeline, from an upload in the bucket to a message on the results queue. */
export class Gedflow extends Construct {
  readonly storage: Storage;
  readonly results: QueueWithDeadLetters;
  readonly stateMachine: StateMachine;

  constructor(
    scope: Construct,
    id: string,
    private readonly props: GedflowProps,
  ) {
    super(scope, id);
    this.storage = new Storage(this, 'Storage');
    this.results = new QueueWithDeadLetters(this, 'Results', Duration.minutes(1));

    const workflow = defineWorkflow(new Construct(this, 'States'), (name) =>
      this.stageFunction(name),
    );
    this.stateMachine = new StateMachine(this, 'Workflow', {
      definitionBody: DefinitionBody.fromChainable(workflow),
    });
    this.addIntake();
  }

  private stageFunction(name: FunctionName): ServiceFunction {
    const spec = FUNCTIONS[name];
    const lambda = new ServiceFunction(this, name, {
      bundles: this.props.bundles,
      service: spec.service,
      memorySize: 3008,
      timeout: Duration.minutes(15),
      environment: {
        [ENVIRONMENT.bucket]: this.storage.bucket.bucketName,
        [ENVIRONMENT.table]: this.storage.table.tableName,
        [ENVIRONMENT.resultsQueue]: this.results.queue.queueUrl,
      },
    });
    this.storage.grantAreas(lambda, spec);
    this.storage.table.grant(lambda, 'dynamodb:UpdateItem');
    if (spec.service === 'conclude') this.results.queue.grantSendMessages(lambda);
    return lambda;
  }

  private addIntake(): void {
    const { queue } = new QueueWithDeadLetters(this, 'Intake', Duration.minutes(3));
    new Rule(this, 'Uploads', {
      eventPattern: {
        source: ['aws.s3'],
        detailType: ['Object Created'],
        detail: {
          bucket: { name: [this.storage.bucket.bucketName] },
          object: { key: Match.wildcard(storageKey('*', PATHS.upload)) },
        },
      },
      targets: [new SqsQueue(queue)],
    });

    const intake = new ServiceFunction(this, 'intake', {
      bundles: this.props.bundles,
      service: 'intake',
      memorySize: 256,
      timeout: Duration.seconds(30),
      environment: { [ENVIRONMENT.stateMachine]: this.stateMachine.stateMachineArn },
    });
    intake.addEventSource(new SqsEventSource(queue, { reportBatchItemFailures: true }));
    this.stateMachine.grantStartExecution(intake);
  }
}
