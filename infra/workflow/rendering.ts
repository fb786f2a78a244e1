import {
  type Chain,
  Choice,
  Condition,
  JsonPath,
  Map,
  Parallel,
} from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import type { TaskFactory } from './tasks.ts';

/** Public reports go to a function of their own, which has no access to the original tree. */
export function rendering(scope: Construct, task: TaskFactory): Chain {
  const byAudience = new Choice(scope, 'byAudience')
    .when(Condition.stringEquals('$.report.audience', 'private'), task('renderPrivate'))
    .otherwise(task('renderPublic'));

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
