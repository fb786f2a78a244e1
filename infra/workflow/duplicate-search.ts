import { type Chain, JsonPath, Map } from 'aws-cdk-lib/aws-stepfunctions';
import type { Construct } from 'constructs';
import type { TaskFactory } from './tasks.ts';

export function duplicateSearch(scope: Construct, task: TaskFactory): Chain {
  const shards = new Map(scope, 'eachShard', {
    itemsPath: '$.plan.shards',
    itemSelector: { 'job.$': '$.job', 'shard.$': '$$.Map.Item.Value' },
    maxConcurrency: 16,
    resultPath: JsonPath.DISCARD,
  }).itemProcessor(task('scoreDuplicates'));

  return task('planDuplicates', '$.plan')
    .next(shards)
    .next(task('collectDuplicates'))
    .next(task('mergeDuplicates'));
}
