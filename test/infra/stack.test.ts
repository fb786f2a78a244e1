import aslValidator from 'asl-validator';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { FUNCTION_NAMES } from '../../shared/jobs/functions.ts';
import { ROOT, scratch } from '../support/command.ts';

const out = scratch();
let resources;

beforeAll(() => {
  const { context } = JSON.parse(readFileSync(`${ROOT}/cdk.json`, 'utf8'));
  const env = {
    ...process.env,
    CDK_OUTDIR: out(),
    CDK_CONTEXT_JSON: JSON.stringify({ ...context, 'aws:cdk:enable-asset-metadata': true }),
  };
  execFileSync(process.execPath, ['--import', 'tsx', 'infra/app.ts'], { cwd: ROOT, env });
  resources = JSON.parse(readFileSync(out('Gedflow.template.json'), 'utf8')).Resources;
});

const ofType = (type) => Object.values(resources).filter(({ Type }) => Type === type);

test.each([...FUNCTION_NAMES, 'intake'])('the bundle of %s exports its handler', (name) => {
  const lambda = ofType('AWS::Lambda::Function').find(
    ({ Properties }) => Properties.Handler === `index.${name}`,
  );
  const bundle = out(`${lambda.Metadata['aws:asset:path']}/index.mjs`);
  const script = `console.log(typeof (await import(${JSON.stringify(bundle)})).${name})`;
  expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', script]))).toBe(
    'function\n',
  );
});

test('the deployed definition is valid', () => {
  const [machine] = ofType('AWS::StepFunctions::StateMachine');
  const parts = machine.Properties.DefinitionString['Fn::Join'][1];
  const arn = 'arn:aws:lambda:us-east-1:000000000000:function:f';
  const definition = JSON.parse(
    parts.map((part) => (typeof part === 'string' ? part : arn)).join(''),
  );
  expect(aslValidator(definition).errorsText()).toBe('');
});

test('the intake and results queues have dead-letter queues', () => {
  const redriven = ofType('AWS::SQS::Queue').filter(({ Properties }) => Properties.RedrivePolicy);
  expect(redriven).toHaveLength(2);
});

test('the function that renders public reports reaches only the reduced tree and public/', () => {
  const policy = ofType('AWS::IAM::Policy').find(({ Properties }) =>
    Properties.PolicyName.includes('renderPublic'),
  );
  const areas = new Set(JSON.stringify(policy).match(/\/\w+\/\*/g));
  expect(areas).toEqual(new Set(['/reduced/*', '/public/*']));
});
