import { fileURLToPath } from 'node:url';
import { App, CfnOutput, Stack } from 'aws-cdk-lib';
import { Gedflow } from './gedflow.ts';

const app = new App();
const stack = new Stack(app, 'Gedflow');
const gedflow = new Gedflow(stack, 'Pipeline', {
  bundles: fileURLToPath(new URL('../dist/lambda', import.meta.url)),
});

new CfnOutput(stack, 'Bucket', { value: gedflow.storage.bucket.bucketName });
new CfnOutput(stack, 'ResultsQueue', { value: gedflow.results.queue.queueUrl });
app.synth();
