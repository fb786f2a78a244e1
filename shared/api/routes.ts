import { z } from 'zod';
import { Session } from './access.ts';
import { COLLECTION_ROUTES } from './collection-routes.ts';
import { JsonObject, pageOf } from './common.ts';
import { DECISION_ROUTES } from './decision-routes.ts';
import { JOB_ROUTES } from './job-routes.ts';
import { ANYONE, OWNER, type Route } from './route.ts';

/** The whole API. The server, its OpenAPI document and the client are all made from this table. */
export const ROUTES = {
  getSession: {
    method: 'GET',
    path: '/v1/session',
    summary: 'Say what the token gives access to',
    roles: ANYONE,
    status: 200,
    response: Session,
  },
  getOptionsSchema: {
    method: 'GET',
    path: '/v1/options/schema',
    summary: 'Get the JSON Schema of an options file',
    roles: OWNER,
    status: 200,
    response: JsonObject,
  },
  listPresets: {
    method: 'GET',
    path: '/v1/options/presets',
    summary: 'List the presets that options can extend',
    roles: OWNER,
    status: 200,
    response: pageOf(z.object({ name: z.string(), description: z.string(), options: JsonObject })),
  },
  ...JOB_ROUTES,
  ...COLLECTION_ROUTES,
  ...DECISION_ROUTES,
} as const satisfies Record<string, Route>;

export type RouteName = keyof typeof ROUTES;

type Routes = typeof ROUTES;

type Part<Spec, Key extends string, Side extends 'in' | 'out'> =
  Spec extends Record<Key, infer Schema>
    ? Record<
        Key,
        Schema extends 'bytes' ? Uint8Array : Side extends 'in' ? z.input<Schema> : z.output<Schema>
      >
    : unknown;

/** What a client gives. */
export type RouteInput<Name extends RouteName> = Part<Routes[Name], 'params', 'in'> &
  Part<Routes[Name], 'body', 'in'> &
  (Routes[Name] extends { query: infer Query } ? { query?: z.input<Query> } : unknown);

/** What the server has, once it is checked. */
export type RouteRequest<Name extends RouteName> = Part<Routes[Name], 'params', 'out'> &
  Part<Routes[Name], 'query', 'out'> &
  Part<Routes[Name], 'body', 'out'>;

export type RouteResponse<Name extends RouteName> = Routes[Name] extends { response: infer Schema }
  ? z.output<Schema>
  : undefined;
