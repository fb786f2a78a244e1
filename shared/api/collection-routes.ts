import { CollectionDetails, CollectionSettings, CollectionSummary } from './collections.ts';
import { Named, pageOf, Paging } from './common.ts';
import { Accepted, JobSummary, RunRequest } from './jobs.ts';
import { KEY, type Route } from './route.ts';

export const COLLECTION_ROUTES = {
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
    params: Named,
    body: CollectionSettings,
    status: 200,
    response: CollectionDetails,
  },
  getCollection: {
    method: 'GET',
    path: '/v1/collections/{name}',
    summary: 'Get a collection',
    roles: KEY,
    params: Named,
    status: 200,
    response: CollectionDetails,
  },
  deleteCollection: {
    method: 'DELETE',
    path: '/v1/collections/{name}',
    summary: 'Delete a collection with its jobs and its own decision set',
    roles: KEY,
    params: Named,
    status: 204,
  },
  listVersions: {
    method: 'GET',
    path: '/v1/collections/{name}/versions',
    summary: "List a collection's uploads, newest first",
    roles: KEY,
    params: Named,
    query: Paging,
    status: 200,
    response: pageOf(JobSummary),
  },
  runCollection: {
    method: 'POST',
    path: '/v1/collections/{name}/runs',
    summary: 'Re-validate the current version now',
    roles: KEY,
    params: Named,
    body: RunRequest.pick({ today: true }),
    createsJob: true,
    status: 202,
    response: Accepted,
  },
} as const satisfies Record<string, Route>;
