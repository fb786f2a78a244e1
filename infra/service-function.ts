import { join } from 'node:path';
import type { Duration } from 'aws-cdk-lib';
import { Architecture, Code, Function as LambdaFunction, Runtime } from 'aws-cdk-lib/aws-lambda';
import type { Construct } from 'constructs';

export interface ServiceFunctionProps {
  /** The folder that holds one bundle a service. */
  readonly bundles: string;
  readonly service: string;
  readonly memorySize: number;
  readonly timeout: Duration;
  readonly environment: Record<string, string>;
}

/** A Lambda with a role of its own, running the export of its service that has its name. */
export class ServiceFunction extends LambdaFunction {
  constructor(
    scope: Construct,
    name: string,
    { bundles, service, ...props }: ServiceFunctionProps,
  ) {
    super(scope, name, {
      ...props,
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      code: Code.fromAsset(join(bundles, service)),
      handler: `index.${name}`,
    });
  }
}
