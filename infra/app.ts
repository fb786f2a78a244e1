import { App, CfnOutput, Stack, Validations } from 'aws-cdk-lib';
import { AwsSolutionsChecks } from 'cdk-nag';
import { Gedflow } from './gedflow.ts';

const app = new App();
const stack = new Stack(app, 'Gedflow', {
  description: 'gedflow: a GEDCOM pipeline with its API and portal',
});
const gedflow = new Gedflow(stack, 'Service');

const outputs = {
  Url: gedflow.url,
  Table: gedflow.table.tableName,
  Bucket: gedflow.bucket.bucketName,
  ResultsQueue: gedflow.resultsQueue.queueUrl,
  AlarmTopic: gedflow.alarmTopic.topicArn,
};
for (const [name, value] of Object.entries(outputs)) new CfnOutput(stack, name, { value });

Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
app.synth();
