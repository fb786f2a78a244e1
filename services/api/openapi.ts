import { z } from 'zod';
import manifest from '../../package.json' with { type: 'json' };
import { Problem } from '../../shared/api/common.ts';
import { ResultMessage } from '../../shared/api/jobs.ts';
import { groupBy } from '../../shared/group-by.ts';
import type { NamedRoute } from './context.ts';

const ROLE_NAMES = { key: 'an API key', owner: 'an owner link', public: 'a public link' };

const IDEMPOTENCY_KEY = {
  name: 'Idempotency-Key',
  in: 'header',
  description: 'A repeat with the same key gives the same job.',
  schema: { type: 'string', minLength: 1, maxLength: 255 },
};

export function openApiDocument(routes: readonly NamedRoute[]): object {
  const paths = [...groupBy(routes, ({ path }) => path)].map(([path, atPath]): [string, object] => {
    const methods = [...groupBy(atPath, ({ method }) => method.toLowerCase())];
    return [
      path,
      Object.fromEntries(methods.map(([method, variants]) => [method, operationOf(variants)])),
    ];
  });
  return {
    openapi: '3.1.0',
    info: { title: 'gedflow', description: manifest.description, version: manifest.version },
    security: [{ bearer: [] }],
    paths: Object.fromEntries(paths),
    components: {
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
      schemas: {
        Problem: schemaOf(Problem, 'output'),
        ResultMessage: schemaOf(ResultMessage, 'output'),
      },
    },
  };
}

/** Routes that differ only in the type of their body are one operation. */
function operationOf(variants: readonly NamedRoute[]): object {
  const { name, roles, params, createsJob } = variants[0]!;
  const bodies = variants.flatMap(({ body }): [string, object][] => {
    if (body === undefined) return [];
    return body === 'bytes'
      ? [['application/octet-stream', {}]]
      : [['application/json', { schema: schemaOf(body, 'input') }]];
  });
  const responses = variants.map(({ status, summary, response }): [number, object] => [
    status,
    {
      description: summary,
      content: response && { 'application/json': { schema: schemaOf(response, 'output') } },
    },
  ]);
  const problem = {
    'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } },
  };

  return {
    operationId: name,
    summary: variants.map(({ summary }) => summary).join('. Or: '),
    description: `Needs ${roles.map((role) => ROLE_NAMES[role]).join(' or ')}.`,
    parameters: [
      ...parametersOf(params, 'path', true),
      ...variants.flatMap(({ query }) => parametersOf(query, 'query', variants.length === 1)),
      ...(createsJob ? [IDEMPOTENCY_KEY] : []),
    ],
    requestBody: bodies.length > 0 ? { content: Object.fromEntries(bodies) } : undefined,
    responses: {
      ...Object.fromEntries(responses),
      default: { description: 'A problem', content: problem },
    },
  };
}

function parametersOf(
  schema: z.ZodObject | undefined,
  place: 'path' | 'query',
  binding: boolean,
): object[] {
  if (!schema) return [];
  const { properties = {}, required = [] } = schemaOf(schema, 'input');
  return Object.entries(properties).map(([name, property]) => ({
    name,
    in: place,
    required: binding && required.includes(name),
    schema: property,
  }));
}

function schemaOf(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.BaseSchema {
  return { ...z.toJSONSchema(schema, { io }), $schema: undefined };
}
