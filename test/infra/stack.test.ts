import aslValidator from 'asl-validator';
import { readFileSync } from 'node:fs';
import { FUNCTION_NAMES } from '../../shared/jobs/functions.ts';
import { allows } from '../support/aws/policy.ts';
import { resolveResources, synthesize } from '../support/aws/template.ts';
import { ROOT } from '../support/command.ts';

let out, template, ofType, functions;

beforeAll(() => {
  ({ out, template } = synthesize(['--import', 'tsx', 'infra/app.ts']));
  ({ ofType, functions } = resolveResources(template));
});

const named = (name) => functions.find((lambda) => lambda.name === name);
const may = (name, action, key) =>
  allows(named(name).statements, { action, resource: `arn:aws:s3:::artifacts/${key}` });
const mayOnItem = (name, action, pk) =>
  allows(named(name).statements, {
    action: `dynamodb:${action}`,
    resource: ofType('DynamoDB::Table')[0].Arn,
    context: { 'dynamodb:LeadingKeys': [pk] },
  });

test("cdk-nag and CloudFormation's validator have nothing to say", () => {
  const { pluginReports } = JSON.parse(readFileSync(out('validation-report.json'), 'utf8'));
  expect(pluginReports.flatMap(({ violations }) => violations)).toEqual([]);
});

test('the deployed definition is valid', () => {
  const [{ Properties }] = ofType('StepFunctions::StateMachine');
  expect(aslValidator(JSON.parse(Properties.DefinitionString)).errorsText()).toBe('');
  expect(Properties.LoggingConfiguration.IncludeExecutionData).toBe(false);
});

test('the exported construct needs no package but aws-cdk-lib and constructs', () => {
  const required = readFileSync(`${ROOT}/dist/cdk.cjs`, 'utf8').matchAll(/require\(["']([^"'/]+)/g);
  const packages = new Set(
    [...required].map(([, name]) => name).filter((name) => !name.startsWith('node:')),
  );
  expect(packages).toEqual(new Set(['aws-cdk-lib', 'constructs']));
});

describe('data', () => {
  test('outlives the stack, and the table can be restored to any second', () => {
    const [table] = ofType('DynamoDB::Table');
    expect(table).toMatchObject({
      DeletionPolicy: 'Retain',
      Properties: {
        PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true },
        SSESpecification: { SSEEnabled: true },
      },
    });
    expect(ofType('S3::Bucket').find(({ Ref }) => Ref === 'artifacts').DeletionPolicy).toBe(
      'Retain',
    );
  });

  test('is encrypted, never public, and reached only over TLS', () => {
    for (const { Properties } of ofType('S3::Bucket')) {
      expect(Properties.BucketEncryption).toBeDefined();
      expect(Object.values(Properties.PublicAccessBlockConfiguration)).toEqual([
        true,
        true,
        true,
        true,
      ]);
    }
    for (const { Properties } of ofType('SQS::Queue'))
      expect(Properties.SqsManagedSseEnabled).toBe(true);
    const policies = [...ofType('S3::BucketPolicy'), ...ofType('SQS::QueuePolicy')];
    expect(policies).toHaveLength(ofType('S3::Bucket').length + ofType('SQS::Queue').length);
    for (const { Properties } of policies) {
      expect(Properties.PolicyDocument.Statement).toContainEqual(
        expect.objectContaining({
          Effect: 'Deny',
          Condition: { Bool: { 'aws:SecureTransport': 'false' } },
        }),
      );
    }
  });
});

describe('least privilege', () => {
  test.each(['renderPublic', 'renderStartPage'])(
    '%s reads the reduced tree, and nothing that it was made from',
    (name) => {
      expect(may(name, 's3:GetObject', 'reduced/j/tree.bin')).toBe(true);
      for (const area of ['upload', 'inbox', 'request', 'work', 'private', 'summary']) {
        expect([area, may(name, 's3:GetObject', `${area}/j/x`)]).toEqual([area, false]);
        const listing = {
          action: 's3:ListBucket',
          resource: 'arn:aws:s3:::artifacts',
          context: { 's3:prefix': `${area}/` },
        };
        expect([area, allows(named(name).statements, listing)]).toEqual([area, false]);
      }
    },
  );

  test.each(FUNCTION_NAMES)('%s reaches no item but progress', (name) => {
    expect(mayOnItem(name, 'UpdateItem', 'progress#j')).toBe(true);
    for (const action of ['GetItem', 'Query', 'PutItem', 'UpdateItem']) {
      expect(mayOnItem(name, action, 'job#j') || mayOnItem(name, action, 'credential#c')).toBe(
        false,
      );
    }
  });

  test('no function may scan the table, and the API cannot write a result', () => {
    expect(functions.filter(({ name }) => mayOnItem(name, 'Scan', 'progress#j'))).toEqual([]);
    expect(may('api', 's3:PutObject', 'public/j/index.html')).toBe(false);
  });
});

test('every queue has dead letters, and an alarm on them that notifies', () => {
  const queues = ofType('SQS::Queue');
  const deadLetters = queues.flatMap(
    ({ Properties }) => Properties.RedrivePolicy?.deadLetterTargetArn ?? [],
  );
  expect(deadLetters).toHaveLength(queues.length / 2);
  const watched = ofType('CloudWatch::Alarm')
    .filter(({ Properties }) => Properties.AlarmActions.length === 1)
    .map(({ Properties }) => Properties.Dimensions[0].Value);
  for (const { id } of queues.filter(({ Arn }) => deadLetters.includes(Arn)))
    expect(watched).toContain(`${id}.QueueName`);
});

test("the portal and the API share an origin, and the portal's policy allows only itself and the bucket", () => {
  const [{ Properties }] = ofType('CloudFront::Distribution');
  expect(
    Properties.DistributionConfig.CacheBehaviors.map(({ PathPattern }) => PathPattern),
  ).toContain('/v1/*');
  const [headers] = ofType('CloudFront::ResponseHeadersPolicy');
  const policy =
    headers.Properties.ResponseHeadersPolicyConfig.SecurityHeadersConfig.ContentSecurityPolicy
      .ContentSecurityPolicy;
  expect(policy).toMatch(
    /^default-src 'none'; script-src 'self';.*connect-src 'self' https:\/\/\w*Artifacts\w*\.RegionalDomainName;/,
  );
});

test("the template keeps within CloudFormation's and Lambda's limits", () => {
  expect(Object.keys(template.Resources).length).toBeLessThan(500);
  expect(JSON.stringify(template).length).toBeLessThan(1_000_000);
  for (const { Properties, statements } of functions) {
    expect(JSON.stringify(Properties.Environment).length).toBeLessThan(4096);
    expect(JSON.stringify(statements).length).toBeLessThan(10_240);
  }
  const feeding = ofType('Lambda::EventSourceMapping').map(({ Properties }) =>
    ofType('SQS::Queue').find(({ Arn }) => Arn === Properties.EventSourceArn),
  );
  for (const { Properties } of feeding)
    expect(Properties.VisibilityTimeout).toBeGreaterThanOrEqual(
      6 * named('intake').Properties.Timeout,
    );
});
