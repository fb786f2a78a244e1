import { join } from 'node:path';
import { RemovalPolicy } from 'aws-cdk-lib';
import { Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import {
  Architecture,
  Code,
  Function as LambdaFunction,
  type FunctionOptions,
  LoggingFormat,
  Runtime,
} from 'aws-cdk-lib/aws-lambda';
import { LogGroup, type RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import type { Construct } from 'constructs';
import { ENVIRONMENT } from '../shared/adapters/aws/environment.ts';
import { acknowledge } from './acknowledge.ts';
import { type FunctionSizes, type LambdaName, sizeOf } from './function-sizes.ts';
import type { Storage } from './storage.ts';

/** What the parts of one deployment share. */
export interface Deployment {
  /** The folder with the built bundles and the portal. */
  readonly built: string;
  readonly storage: Storage;
  readonly sizes: FunctionSizes;
  readonly logRetention: RetentionDays;
  readonly environment: Readonly<Record<string, string>>;
}

export function logGroup(scope: Construct, id: string, { logRetention }: Deployment): LogGroup {
  return new LogGroup(scope, id, { retention: logRetention, removalPolicy: RemovalPolicy.DESTROY });
}

/** A role that can write one log and nothing else, unlike AWS's managed policy for Lambda. */
export function roleWithLog(
  scope: Construct,
  name: string,
  deployment: Deployment,
): { role: Role; logGroup: LogGroup } {
  const role = new Role(scope, `${name}Role`, {
    assumedBy: new ServicePrincipal('lambda.amazonaws.com'),
  });
  const log = logGroup(scope, `${name}Log`, deployment);
  log.grantWrite(role);
  return { role, logGroup: log };
}

/** A Lambda with a role of its own, running the export of its service that has its name. */
export class ServiceFunction extends LambdaFunction {
  constructor(
    scope: Construct,
    name: LambdaName,
    deployment: Deployment,
    { service, ...options }: FunctionOptions & { service: string },
  ) {
    const { memoryMb, timeout } = sizeOf(name, deployment.sizes);
    super(scope, name, {
      ...options,
      ...roleWithLog(scope, name, deployment),
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      code: Code.fromAsset(join(deployment.built, 'lambda', service)),
      handler: `index.${name}`,
      memorySize: memoryMb,
      timeout,
      loggingFormat: LoggingFormat.JSON,
      environment: { ...deployment.environment, ...options.environment },
    });
    acknowledge(this, {
      L1: 'The runtime is pinned to a long-term release of Node, and changes only with gedflow.',
    });
  }

  sendTo(setting: 'reminderQueue' | 'resultsQueue', queue: IQueue): void {
    this.addEnvironment(ENVIRONMENT[setting], queue.queueUrl);
    queue.grant(this, 'sqs:SendMessage');
  }
}
