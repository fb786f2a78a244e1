import { z } from 'zod';
import { Decisions } from '../decisions/decisions.ts';
import { JobId } from '../jobs/job.ts';
import { CreatedLink, Link, LinkRequest, type Role, Session } from './access.ts';
import { CollectionDetails, CollectionSettings, CollectionSummary } from './collections.ts';
import { Instant, JsonObject, Name, pageOf, Paging } from './common.ts';
import { DecisionCounts, DecisionEntry, DecisionFilter, DecisionSet } from './decisions.ts';
import {
  CreatedJob,
  FileName,
  FinishedParts,
  JobDetails,
  JobRequest,
  JobSummary,
  RunRequest,
  UploadSlot,
} from './jobs.ts';

export interface Route {
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** `{path}` may hold slashes; other parameters may not. */
  readonly path: string;
  readonly summary: string;
  readonly roles: readonly Role[];
  readonly params?: z.ZodObject;
  readonly query?: z.ZodObject;
  /** JSON of this schema, or raw bytes. */
  readonly body?: z.ZodType | 'bytes';
  /** Whether it makes a job, which is limited more tightly and honours `Idempotency-Key`. */
  readonly createsJob?: true;
  readonly status: 200 | 201 | 202 | 204 | 302;
  readonly response?: z.ZodType;
}

const KEY = ['key'] as const;
const OWNER = ['key', 'owner'] as const;
const ANYONE = ['key', 'owner', 'public'] as const;

const job = z.object({ id: JobId });
const named = z.object({ name: Name });
const artifact = job.extend({ path: z.string().max(1024) });
const Accepted = z.object({ id: JobId });

/** A job's decisions are those of its set; a collection's likewise. */
const holder = z.object({
  holder: z.enum(['jobs', 'collections', 'decision-sets']),
  name: Name.describe("A job's id, or the name of a collection or set."),
});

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

  createJob: {
    method: 'POST',
    path: '/v1/jobs',
    summary: 'Create a job, which starts once its files are uploaded',
    roles: KEY,
    body: JobRequest,
    createsJob: true,
    status: 201,
    response: CreatedJob,
  },
  createJobWithFile: {
    method: 'POST',
    path: '/v1/jobs',
    summary: 'Create and start a job for a file of up to 4 MB',
    roles: KEY,
    query: z.object({
      fileName: FileName,
      collection: Name.optional(),
      decisionSet: Name.optional(),
      today: z.iso.date().optional(),
    }),
    body: 'bytes',
    createsJob: true,
    status: 202,
    response: Accepted,
  },
  completeUpload: {
    method: 'POST',
    path: '/v1/jobs/{id}/uploads/{slot}',
    summary: 'Complete an upload that came in parts',
    roles: KEY,
    params: job.extend({ slot: UploadSlot }),
    body: FinishedParts,
    status: 204,
  },
  listJobs: {
    method: 'GET',
    path: '/v1/jobs',
    summary: 'List jobs, newest first',
    roles: OWNER,
    query: Paging.extend({ collection: Name.optional() }),
    status: 200,
    response: pageOf(JobSummary),
  },
  getJob: {
    method: 'GET',
    path: '/v1/jobs/{id}',
    summary: "Get a job's status, progress and results",
    roles: ANYONE,
    params: job,
    status: 200,
    response: JobDetails,
  },
  cancelJob: {
    method: 'POST',
    path: '/v1/jobs/{id}/cancel',
    summary: 'Cancel a job that has not ended',
    roles: OWNER,
    params: job,
    status: 200,
    response: JobDetails,
  },
  rerunJob: {
    method: 'POST',
    path: '/v1/jobs/{id}/reruns',
    summary: 'Run the same upload again, with other options or decisions',
    roles: OWNER,
    params: job,
    body: RunRequest,
    createsJob: true,
    status: 202,
    response: Accepted,
  },
  deleteJob: {
    method: 'DELETE',
    path: '/v1/jobs/{id}',
    summary: 'Delete a job with its files, links, own decisions and re-runs',
    roles: KEY,
    params: job,
    query: z.object({ reruns: z.enum(['delete', 'keep']).default('delete') }),
    status: 204,
  },
  getArtifact: {
    method: 'GET',
    path: '/v1/jobs/{id}/artifacts/{path}',
    summary: 'Download an artifact, or all public ones as public.zip',
    roles: ANYONE,
    params: artifact,
    status: 302,
  },
  getDownload: {
    method: 'GET',
    path: '/v1/jobs/{id}/downloads/{path}',
    summary: 'Get a short-lived address of an artifact that needs no token',
    roles: ANYONE,
    params: artifact,
    status: 200,
    response: z.object({ url: z.string(), size: z.int(), expiresAt: Instant }),
  },

  createLink: {
    method: 'POST',
    path: '/v1/jobs/{id}/links',
    summary: 'Create an expiring link to a job',
    roles: KEY,
    params: job,
    body: LinkRequest,
    status: 201,
    response: CreatedLink,
  },
  listLinks: {
    method: 'GET',
    path: '/v1/jobs/{id}/links',
    summary: "List a job's links",
    roles: KEY,
    params: job,
    query: Paging,
    status: 200,
    response: pageOf(Link),
  },
  revokeLink: {
    method: 'DELETE',
    path: '/v1/jobs/{id}/links/{linkId}',
    summary: 'Revoke a link',
    roles: KEY,
    params: job.extend({ linkId: Name }),
    status: 204,
  },

  listCollections: {
    method: 'GET',
    path: '/v1/collections',
    summary: 'List collections by name',
    roles: KEY,
    query: Paging,
    status: 200,
    response: pageOf(CollectionSummary),
  },
  saveCollection: {
    method: 'PUT',
    path: '/v1/collections/{name}',
    summary: 'Create a collection or change its settings',
    roles: KEY,
    params: named,
    body: CollectionSettings,
    status: 200,
    response: CollectionDetails,
  },
  getCollection: {
    method: 'GET',
    path: '/v1/collections/{name}',
    summary: 'Get a collection',
    roles: KEY,
    params: named,
    status: 200,
    response: CollectionDetails,
  },
  deleteCollection: {
    method: 'DELETE',
    path: '/v1/collections/{name}',
    summary: 'Delete a collection with its jobs and its own decision set',
    roles: KEY,
    params: named,
    status: 204,
  },
  listVersions: {
    method: 'GET',
    path: '/v1/collections/{name}/versions',
    summary: "List a collection's uploads, newest first",
    roles: KEY,
    params: named,
    query: Paging,
    status: 200,
    response: pageOf(JobSummary),
  },
  runCollection: {
    method: 'POST',
    path: '/v1/collections/{name}/runs',
    summary: 'Re-validate the current version now',
    roles: KEY,
    params: named,
    body: RunRequest.pick({ today: true }),
    createsJob: true,
    status: 202,
    response: Accepted,
  },

  listDecisionSets: {
    method: 'GET',
    path: '/v1/decision-sets',
    summary: 'List decision sets by name',
    roles: KEY,
    query: Paging,
    status: 200,
    response: pageOf(DecisionSet),
  },
  createDecisionSet: {
    method: 'PUT',
    path: '/v1/decision-sets/{name}',
    summary: 'Create a decision set, unless it exists',
    roles: KEY,
    params: named,
    status: 200,
    response: DecisionSet,
  },
  deleteDecisionSet: {
    method: 'DELETE',
    path: '/v1/decision-sets/{name}',
    summary: 'Delete a decision set',
    roles: KEY,
    params: named,
    status: 204,
  },

  exportDecisions: {
    method: 'GET',
    path: '/v1/{holder}/{name}/decisions',
    summary: 'Export the decisions as a decisions file',
    roles: OWNER,
    params: holder,
    status: 200,
    response: Decisions,
  },
  saveDecisions: {
    method: 'POST',
    path: '/v1/{holder}/{name}/decisions',
    summary: 'Add the entries of a decisions file: one as it is made, or an import',
    roles: OWNER,
    params: holder,
    body: Decisions,
    status: 200,
    response: z.object({ ids: z.array(z.string()) }),
  },
  countDecisions: {
    method: 'GET',
    path: '/v1/{holder}/{name}/decisions/counts',
    summary: 'Count the decisions by section and code',
    roles: OWNER,
    params: holder,
    status: 200,
    response: DecisionCounts,
  },
  listDecisions: {
    method: 'GET',
    path: '/v1/{holder}/{name}/decisions/entries',
    summary: 'Browse the decisions',
    roles: OWNER,
    params: holder,
    query: Paging.extend(DecisionFilter.shape),
    status: 200,
    response: pageOf(DecisionEntry),
  },
  deleteDecisions: {
    method: 'DELETE',
    path: '/v1/{holder}/{name}/decisions/entries',
    summary: 'Delete all decisions, or those of a section or code',
    roles: OWNER,
    params: holder,
    query: DecisionFilter.strict(),
    status: 204,
  },
  deleteDecision: {
    method: 'DELETE',
    path: '/v1/{holder}/{name}/decisions/entries/{entryId}',
    summary: 'Delete one decision',
    roles: OWNER,
    params: holder.extend({ entryId: Name }),
    status: 204,
  },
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
