// A worker thread with S3, SQS and DynamoDB emulators on loopback. It posts their addresses.
import { once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import dynalite from 'dynalite';
import { buildApp } from 'fauxqs';
import S3rver from 's3rver';

const HOST = '127.0.0.1';
const urlOf = ({ port }) => `http://${HOST}:${port}`;

const s3 = new S3rver({
  address: HOST,
  port: 0,
  silent: true,
  directory: workerData.folder,
  allowMismatchedSignatures: true,
  vhostBuckets: false,
  configureBuckets: [{ name: workerData.bucket }],
});
const dynamo = dynalite({ createTableMs: 0 }).listen(0, HOST);
await once(dynamo, 'listening');
const sqs = buildApp({ logger: false });
await sqs.listen({ host: HOST, port: 0 });

parentPort.postMessage({
  s3: urlOf(await s3.run()),
  dynamodb: urlOf(dynamo.address()),
  sqs: urlOf(sqs.server.address()),
});
