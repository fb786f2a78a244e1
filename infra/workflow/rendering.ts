import {
  type Chain,
  Choice,
  Condition,
  JsonPath,
  Map,
  Parallel,
  Pass,
  type TaskStateBase,
} from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import type { FunctionName } from '../../shared/jobs/functions.ts';
import type { TaskFactory } from './tasks.ts';

/** How Lambda reports a function that ran out of memory or time. */
const KILLED = ['Runtime.OutOfMemory', 'Runtime.ExitError', 'Sandbox.Timedout', 'Lambda.Unknown'];

/** Public reports go to a function of their own, which has no access to the original tree. */
export function rendering(scope: Construct, task: TaskFactory): Chain {
  // A function that is killed leaves no outcome, which the owner's report then tells.
  const givenUp = new Pass(scope, 'reportGivenUp');
  const report = (name: FunctionName): TaskStateBase =>
    task(name).addCatch(givenUp, { errors: KILLED, resultPath: JsonPath.DISCARD });

  const byAudience = new Choice(scope, 'byAudience')
    .when(Condition.stringEquals('$.report.audience', 'private'), report('renderPrivate'))
    .otherwise(report('renderPublic'));

  const reports = new Map(scope, 'eachReport', {
    itemsPath: '$.plan.reports',
    itemSelector: { 'job.$': '$.job', 'report.$': '$$.Map.Item.Value' },
    maxConcurrency: 8,
    resultPath: JsonPath.DISCARD,
  }).itemProcessor(byAudience);

  // These two come last, as they tell which reports were made.
  const frontPages = new Parallel(scope, 'frontPages', { resultPath: JsonPath.DISCARD })
    .branch(task('renderStartPage'))
    .branch(task('renderOwnerReport'));

  return task('planReports', '$.plan').next(reports).next(frontPages);
}
