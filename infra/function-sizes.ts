import { Duration } from 'aws-cdk-lib';
import type { FunctionName } from '../shared/jobs/functions.ts';

export type LambdaName = FunctionName | 'api' | 'intake' | 'sweep';

export interface FunctionSize {
  readonly memoryMb: number;
  readonly timeout: Duration;
}

export type FunctionSizes = Readonly<Partial<Record<LambdaName, Partial<FunctionSize>>>>;

/** For a function that holds a tree. It is also the most that a new AWS account allows. */
const WHOLE_TREE: FunctionSize = { memoryMb: 3008, timeout: Duration.minutes(15) };

export const INTAKE_TIMEOUT = Duration.minutes(1);

/** docs/deploying.md has the measurements behind these. No function writes to its disk. */
const DEFAULTS: FunctionSizes = {
  // API Gateway waits 30 seconds. The memory buys CPU for a quick cold start.
  api: { memoryMb: 1024, timeout: Duration.seconds(29) },
  intake: { memoryMb: 512, timeout: INTAKE_TIMEOUT },
  sweep: { memoryMb: 256, timeout: Duration.seconds(50) },
  reuse: { memoryMb: 512 },
  scoreDuplicates: { memoryMb: 2048 },
  // It holds one public file at a time, and this much gives it a whole core to compress with.
  finish: { memoryMb: 1769 },
  fail: { memoryMb: 256, timeout: Duration.minutes(1) },
};

export function sizeOf(name: LambdaName, chosen: FunctionSizes): FunctionSize {
  return { ...WHOLE_TREE, ...DEFAULTS[name], ...chosen[name] };
}
