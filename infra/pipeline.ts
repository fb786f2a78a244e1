import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import { DefinitionBody, LogLevel, StateMachine } from 'aws-cdk-lib/aws-stepfunctions';
import { Construct } from 'constructs';
import { type FunctionName, FUNCTIONS, type FunctionSpec } from '../shared/jobs/functions.ts';
import { PROGRESS_PREFIX } from '../shared/records/progress.ts';
import { acknowledge, acknowledgeWildcard } from './acknowledge.ts';
import { type Deployment, logGroup, ServiceFunction } from './service-function.ts';
import { JOB_TIMEOUT } from './workflow/tasks.ts';
import { defineWorkflow } from './workflow/workflow.ts';

/** The state machine, and a Lambda for each entry of `FUNCTIONS` with just that entry's rights. */
export class Pipeline extends Construct {
  readonly stateMachine: StateMachine;
  readonly functions = new Map<FunctionName, ServiceFunction>();

  constructor(
    scope: Construct,
    id: string,
    private readonly deployment: Deployment,
    private readonly intakeQueue: IQueue,
  ) {
    super(scope, id);
    const workflow = defineWorkflow(new Construct(this, 'States'), (name) =>
      this.addFunction(name),
    );
    this.stateMachine = new StateMachine(this, 'Workflow', {
      definitionBody: DefinitionBody.fromChainable(workflow),
      timeout: JOB_TIMEOUT,
      // The data would hold the names of files.
      logs: {
        destination: logGroup(this, 'WorkflowLog', deployment),
        level: LogLevel.ERROR,
        includeExecutionData: false,
      },
    });

    acknowledge(this.stateMachine, {
      SF1: 'Only failures are logged. The execution history has every other event.',
      SF2: 'The execution history already shows each task and its time.',
      'IAM5[Resource::*]': 'The actions that set up log delivery take no resource.',
    });
    for (const lambda of this.functions.values()) {
      acknowledgeWildcard(
        this.stateMachine,
        `${lambda.functionArn}:*`,
        'The versions of one function.',
      );
    }
  }

  private addFunction(name: FunctionName): ServiceFunction {
    const spec: FunctionSpec = FUNCTIONS[name];
    const { storage } = this.deployment;
    const lambda = new ServiceFunction(this, name, this.deployment, { service: spec.service });
    storage.grantFolders(lambda, spec);
    storage.grantItems(lambda, name === 'fail' ? ['GetItem', 'UpdateItem'] : ['UpdateItem'], [
      `${PROGRESS_PREFIX}*`,
    ]);
    if (spec.service === 'conclude') lambda.sendTo('reminderQueue', this.intakeQueue);
    this.functions.set(name, lambda);
    return lambda;
  }
}
