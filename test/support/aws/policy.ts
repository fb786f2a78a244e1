import { ACCOUNT } from './template.ts';

const like = (patterns, text) =>
  [patterns]
    .flat()
    .some((pattern) =>
      new RegExp(
        `^${pattern.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '.*')}$`,
        's',
      ).test(text),
    );

const OPERATORS = {
  StringLike: (patterns, value) => value !== undefined && like(patterns, value),
  'ForAllValues:StringLike': (patterns, values = []) =>
    values.every((value) => like(patterns, value)),
};

/** IAM's verdict on a call, for the parts of its language that the stack uses. Others throw. */
export function allows(statements, { action, resource, context = {} }) {
  return statements.some(({ Effect, Action, Resource, Condition = {} }) => {
    if (Effect !== 'Allow') throw new Error(`A statement has the effect ${Effect}.`);
    const conditionsHold = () =>
      Object.entries(Condition).every(([operator, tests]) =>
        Object.entries(tests).every(([key, patterns]) =>
          OPERATORS[operator](patterns, context[key]),
        ),
      );
    return like(Action, action) && like(Resource, resource) && conditionsHold();
  });
}

const arn = (service, rest) => `arn:aws:${service}:us-east-1:${ACCOUNT}:${rest}`;

/** The rights that a request needs, read from what went over the wire. */
export function rightsFor({ method, url, headers, body }) {
  const [target, operation] = headers['x-amz-target']?.split('.') ?? [];
  if (target === undefined) return { service: 's3', rights: s3Rights(method, url, headers, body) };

  const input = JSON.parse(body);
  if (target === 'AmazonSQS') {
    const resource = arn('sqs', input.QueueUrl.split('/').pop());
    return {
      service: 'sqs',
      input,
      rights: [{ action: `sqs:${operation.replace('Batch', '')}`, resource }],
    };
  }
  if (target === 'AWSStepFunctions') {
    const resource = input.executionArn ?? input.stateMachineArn;
    return {
      service: 'states',
      operation,
      input,
      rights: [{ action: `states:${operation}`, resource }],
    };
  }
  const keys = [...String(body).matchAll(/":?pk":\{"S":"(.*?)"/g)].map(([, key]) => key);
  const resource = arn(
    'dynamodb',
    `table/${input.TableName ?? Object.keys(input.RequestItems)[0]}`,
  );
  return {
    service: 'dynamodb',
    rights: [
      { action: `dynamodb:${operation}`, resource, context: { 'dynamodb:LeadingKeys': keys } },
    ],
  };
}

function s3Rights(method, { pathname, searchParams }, headers, body) {
  const path = decodeURIComponent(pathname).replace(/^\/|\/$/g, '');
  const right = (action, object, context?) => ({
    action: `s3:${action}`,
    resource: `arn:aws:s3:::${object}`,
    context,
  });

  if (searchParams.has('list-type'))
    return [right('ListBucket', path, { 's3:prefix': searchParams.get('prefix') })];
  if (searchParams.has('delete')) {
    return [...String(body).matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) =>
      right('DeleteObject', `${path}/${key}`),
    );
  }
  if (!path.includes('/')) return [right('PutObject', `${path}/${formField(body, 'key')}`)];
  if (method === 'GET' || method === 'HEAD') return [right('GetObject', path)];
  if (method === 'DELETE')
    return [right(searchParams.has('uploadId') ? 'AbortMultipartUpload' : 'DeleteObject', path)];
  const source = headers['x-amz-copy-source'];
  return [
    right('PutObject', path),
    ...(source ? [right('GetObject', decodeURIComponent(source))] : []),
  ];
}

export function formField(body, name) {
  return new RegExp(`name="${name}"\r\n\r\n(.*)\r\n`).exec(String(body.subarray(0, 8192)))?.[1];
}
