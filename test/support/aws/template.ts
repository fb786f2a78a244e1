import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { ROOT, scratch } from '../command.ts';
import { BUCKET } from './emulators.ts';

export const ACCOUNT = '000000000000';

/** Runs a CDK app with the project's context, and gives its template and output folder. */
export function synthesize(nodeArguments, moreEnvironment = {}) {
  const out = scratch();
  const { context } = JSON.parse(readFileSync(`${ROOT}/cdk.json`, 'utf8'));
  const env = {
    ...process.env,
    ...moreEnvironment,
    CDK_OUTDIR: out(),
    CDK_CONTEXT_JSON: JSON.stringify({ ...context, 'aws:cdk:enable-asset-metadata': true }),
  };
  execFileSync(process.execPath, nodeArguments, { cwd: ROOT, env });
  return { out, template: JSON.parse(readFileSync(out('Gedflow.template.json'), 'utf8')) };
}

/** The template's resources, with a made-up name, address or ARN for each reference. */
export function resolveResources({ Resources }, sqsUrl = 'http://127.0.0.1:9') {
  const arn = (service, rest) => `arn:aws:${service}:us-east-1:${ACCOUNT}:${rest}`;
  const namesOf = (id) => {
    const { Type, Properties } = Resources[id] ?? {};
    const queue = Properties?.FifoQueue ? `${id}.fifo` : id;
    const bucket = id.includes('Artifacts') ? BUCKET : id;
    const machine = arn('states', `stateMachine:${id}`);
    const known = {
      'AWS::S3::Bucket': { Ref: bucket, Arn: `arn:aws:s3:::${bucket}` },
      'AWS::DynamoDB::Table': { Arn: arn('dynamodb', `table/${id}`) },
      'AWS::SQS::Queue': { Ref: `${sqsUrl}/${ACCOUNT}/${queue}`, Arn: arn('sqs', queue) },
      'AWS::StepFunctions::StateMachine': { Ref: machine, Arn: machine, Name: id },
      'AWS::Lambda::Function': { Arn: arn('lambda', `function:${id}`) },
    };
    const pseudo = {
      'AWS::Partition': 'aws',
      'AWS::Region': 'us-east-1',
      'AWS::AccountId': ACCOUNT,
    };
    return { Ref: pseudo[id] ?? id, Arn: id, ...known[Type] };
  };

  const resolve = (value) => {
    if (Array.isArray(value)) return value.map(resolve);
    if (typeof value !== 'object' || value === null) return value;
    if (value.Ref) return namesOf(value.Ref).Ref;
    if (value['Fn::GetAtt']) {
      const [id, attribute] = value['Fn::GetAtt'];
      return namesOf(id)[attribute] ?? `${id}.${attribute}`;
    }
    if (value['Fn::Join']) return resolve(value['Fn::Join'][1]).join(value['Fn::Join'][0]);
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, resolve(inner)]));
  };

  const all = Object.entries(Resources).map(([id, resource]) => ({
    id,
    ...namesOf(id),
    ...resolve(resource),
  }));
  const ofType = (type) => all.filter(({ Type }) => Type === `AWS::${type}`);
  const functions = ofType('Lambda::Function')
    .filter(({ Properties }) => Properties.Runtime.startsWith('nodejs'))
    .map((lambda) => ({
      ...lambda,
      name: lambda.Properties.Handler.split('.')[1],
      statements: ofType('IAM::Policy')
        .filter(({ Properties }) => Properties.Roles.includes(lambda.Properties.Role))
        .flatMap(({ Properties }) => Properties.PolicyDocument.Statement),
    }));
  return { ofType, functions };
}
